package org.hubwright.io.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Commitment;
import org.hubwright.core.model.Compressor;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Finance;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Shift;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.TemperatureBand;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.model.Units;
import org.hubwright.core.validation.Validator;
import org.hubwright.io.Cases;
import org.hubwright.io.internal.yaml.field.Amounts;
import org.hubwright.io.internal.yaml.field.Dimension;
import org.hubwright.io.internal.yaml.field.Field;
import org.hubwright.io.internal.yaml.field.Mistakes;
import org.hubwright.io.internal.yaml.tree.Document;
import org.hubwright.io.internal.yaml.tree.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeaningTest {
    private static final Case EVERY_KEY = Cases.parse(Samples.everyKey());

    @ParameterizedTest
    @CsvSource({
        "POWER, 2 MW, 2000",
        "POWER, 1.5e3kw, 1500",
        "POWER, 500 W, 0.5",
        "POWER, 3 MW_th, 3000",
        "POWER, 0x10, 16",
        "ENERGY, 3 MWh, 3000",
        "ENERGY, 3.6 GJ, 1000",
        "RAMP, 2 MW/min, 120000",
        "PRICE, 45 EUR/MWh, 0.045",
        "PRICE, 28.1 ct/kWh, 0.281",
        "PRICE, −5 €/MWh, -0.005",
        "PRICE, 7 EUR per kWh, 7",
        "QUADRATIC_COST, 2 EUR/(MW² h), 0.000002",
        "HOURLY_COST, 48 EUR/d, 2",
        "YEARLY_COST, 3 kEUR/year, 3000",
        "UNIT_COST, 1.2 M€, 1200000",
        "FACTOR, 95%, 0.95",
        "FACTOR, 7.1 %, 0.071",
        "HOURLY_SHARE, 0.5 %/h, 0.005",
        "LENGTH, 300 mm, 0.3",
        "PIPE_LOSS, 0.3 W/(m K), 0.3",
        "PIPE_LOSS, 0.3 W/mK, 0.3",
        "CAPACITANCE, 2 MWh/K, 2000",
        "RESISTANCE, 35 K/MW, 0.035",
        "TEMPERATURE, -5 °C, -5",
        "ANGLE, 180 deg, 3.141592653589793",
        "EMISSION_FACTOR, 400 g/kWh, 0.4",
        "MASS, 9 t, 9000",
        "YEARS, 20 years, 20",
        "PRESSURE, 70 bar, 70"
    })
    void unitsAreConvertedExactly(Dimension dimension, String text, double expected) {
        Value value = new Value.Scalar(1, text, true);
        Field field = Field.root(new Mistakes(new Document("", value, List.of())), value);
        assertThat(new Amounts(Units.DEFAULT).optional(field, dimension)).isEqualTo(expected);
    }

    @Test
    void aSeriesTakesAUnitOrAScaleWithOne() {
        Supply grid = Samples.grid(Cases.parse(Samples.supply(
                        "price: {series: s, offset: 5, unit: EUR/MWh}, max: {series: s, scale: 2 MW, offset: 1}, min: [1 kW, 2000 W]")
                + "series: {s: [1, 2]}"));
        assertThat(grid.price()).isEqualTo(new Profile.Reference("s", 0.001, 0.005));
        assertThat(grid.port().max()).isEqualTo(new Profile.Reference("s", 2000, 1));
        assertThat(grid.port().min()).isEqualTo(Series.of(1, 2));
    }

    @Test
    void aDataSheetBecomesPoints() {
        Converter chp = Samples.component(Cases.parse(Samples.hub("""
                converters: {chp: {in: gas, out: {power: {max: 100}, heat: {}},
                      part_load: {of: power, load: [0, 50%, 100%], efficiency: {power: [0, 25%, 40%], heat: [0, 0.6, 0.5]}}}}""")), "chp", Converter.class);
        assertThat(chp.outputs().get("power").points()).containsExactly(0.0, 50.0, 100.0);
        assertThat(chp.inputs().get("gas").points()).containsExactly(0.0, 200.0, 250.0);
        assertThat(chp.outputs().get("heat").points()).containsExactly(0.0, 120.0, 125.0);
    }

    @Test
    void aDataSheetMayRateTheInput() {
        Converter pump = Samples.component(
                Cases.parse(
                        Samples.hub(
                                "converters: {pump: {in: gas, out: heat, part_load: {of: gas, rated: 10, load: [0.5, 1], efficiency: [4, 3]}}}")),
                "pump",
                Converter.class);
        assertThat(pump.inputs().get("gas").points()).containsExactly(5.0, 10.0);
        assertThat(pump.outputs().get("heat").points()).containsExactly(20.0, 30.0);
    }

    @Test
    void theTopKeysReachTheirFields() {
        assertThat(EVERY_KEY.time())
                .isEqualTo(new TimeAxis(
                        2,
                        Duration.ofMinutes(30),
                        Instant.parse("2025-01-15T05:00:00Z"),
                        ZoneId.of("Europe/Berlin"),
                        2920));
        assertThat(EVERY_KEY.finance()).isEqualTo(new Finance(0.05, 20));
        assertThat(EVERY_KEY.limits())
                .isEqualTo(Map.of(Objective.COST, 1e6, Objective.EMISSIONS, 900.0, Objective.PRIMARY_ENERGY, 800.0));
        assertThat(EVERY_KEY.scenarios())
                .containsExactly(
                        new Scenario("cold", 2, Map.of("spot", Series.of(3, 4)), Instant.parse("2025-01-31T23:00:00Z")),
                        new Scenario("warm", 1, Map.of("spot", Series.of(5, 6)), null));
    }

    @Test
    void theComponentsKeysReachTheirFields() {
        Supply grid = Samples.grid(EVERY_KEY);
        assertThat(grid.port())
                .isEqualTo(Port.builder()
                        .min(Series.of(0.5, 0))
                        .max(11)
                        .rampUp(12)
                        .rampDown(13)
                        .cost(0.4)
                        .build());
        assertThat(List.of(
                        grid.price(),
                        grid.quadraticCost(),
                        grid.standingCost(),
                        grid.emissions(),
                        grid.primaryEnergy(),
                        grid.sell().price(),
                        grid.sell().quadraticCost()))
                .containsExactly(
                        new Profile.Reference("spot", 2000, 1000),
                        Profile.of(0.1),
                        Profile.of(0.2),
                        Profile.of(0.3),
                        Profile.of(2.5),
                        Profile.of(0.5),
                        Profile.of(0.6));
        assertThat(Samples.component(EVERY_KEY, "pv", Supply.class).invest())
                .isEqualTo(new Investment(100, 0.5, 4.0, false, 7, 8, 25.0));
        assertThat(Samples.component(EVERY_KEY, "lights", Demand.class))
                .isEqualTo(new Demand(
                        "lights",
                        "electricity",
                        Profile.ONE,
                        Profile.of(99),
                        Profile.of(9),
                        new Shift(Profile.of(2), Duration.ofHours(1), Profile.of(3))));
        assertThat(Samples.component(EVERY_KEY, "chp", Converter.class).commitment())
                .isEqualTo(new Commitment(
                        Profile.of(5),
                        Profile.of(6),
                        Duration.ofHours(1),
                        Duration.ofHours(2),
                        true,
                        Duration.ofHours(3)));
        assertThat(Samples.component(EVERY_KEY, "office", Building.class))
                .isEqualTo(new Building(
                        "office",
                        "cold",
                        0.9,
                        35,
                        Series.of(30, 31),
                        Profile.of(2),
                        true,
                        new TemperatureBand(Profile.of(20), Profile.of(24), 21.0, EndState.FREE)));
        Pipe pipe = Samples.component(EVERY_KEY, "main", Pipe.class);
        assertThat(List.of(
                        pipe.inCarrier(),
                        pipe.outCarrier(),
                        pipe.length(),
                        pipe.diameter(),
                        pipe.loss(),
                        pipe.temperature().end()))
                .isEqualTo(List.of("cold", "far cold", 2000.0, 0.3, 0.3, EndState.between(7, 7)));
        assertThat(EVERY_KEY.hubs().get(0).branchRules())
                .containsExactly(
                        new Branch("chp", "tank", "electricity", Profile.ONE, Profile.of(2), 3, Branch.Use.FORCED));
    }

    @Test
    void theLinesKeysReachTheirFields() {
        assertThat(EVERY_KEY.network("gas").lines())
                .containsExactly(Line.builder("ab", "a", "b")
                        .max(50)
                        .k(3)
                        .compressor(new Compressor(1.5, Profile.of(80), 0.01))
                        .build());
        Line dc = EVERY_KEY.network("power").lines().get(0);
        assertThat(List.of(dc.reactance(), dc.shift(), dc.minAngle(), dc.maxAngle()))
                .containsExactly(0.1, 0.02, -0.5, 0.6);
        assertThat(Samples.component(EVERY_KEY, "well", Supply.class).carrier()).isEqualTo("gas");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-01-15T00:00Z",
                "2025-01-15",
                "15.01.2025 00:00",
                "2025/01/15",
                "2025-01-15 01:00:00+01:00",
                "2025-01-15T01:00+0100",
                "2025-01-15 01:00 +01",
                "2025-01-15 00:00 UTC"
            })
    void aStartMayBeSpeltInTheUsualWays(String start) {
        String text = Samples.supply("price: 1").replace("steps: 2", "steps: 2, start: " + start);
        assertThat(Cases.parse(text).time().start()).isEqualTo(Instant.parse("2025-01-15T00:00:00Z"));
    }

    @Test
    void theStarterIsValidAndGivesNoWarning() {
        Case starter = Cases.parse(Cases.starter());
        assertThat(starter.time().steps()).isEqualTo(8);
        assertThat(Validator.warnings(starter)).isEmpty();
    }
}
