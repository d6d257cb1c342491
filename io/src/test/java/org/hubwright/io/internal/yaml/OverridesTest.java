package org.hubwright.io.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.validation.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverridesTest {
    private static final CaseSource SOURCE = new CaseSource(Path.of("case.yaml"), """
            format: 1
            time: {steps: 2}
            series: {spot: [1, 2]}
            hubs:
              st. mary:
                supplies:
                  grid: &grid {carrier: gas, price: spot}
                  grid.2: *grid
                converters:
                  boiler: {in: gas, out: {heat: 0.9}}
                branches: [grid -> boiler]
            """);

    private static Case with(String path, String value) {
        return SOURCE.read(Map.of(path, value)).input();
    }

    @Test
    void anOverrideChangesOneValueAndNeitherItsAliasNorTheSource() {
        Case changed = with("hubs.st. mary.supplies.grid.2.price", "45 EUR/MWh");
        assertThat(Samples.component(changed, "grid.2", Supply.class).price()).isEqualTo(Profile.of(0.045));
        assertThat(Samples.grid(changed).price()).isEqualTo(Profile.series("spot"));
        assertThat(Samples.component(SOURCE.read(Map.of()).input(), "grid.2", Supply.class)
                        .price())
                .isEqualTo(Profile.series("spot"));
    }

    @Test
    void pathsReachIntoShortFormsAndAbsentKeys() {
        assertThat(Samples.grid(with("hubs.st. mary.supplies.grid.price.scale", "3"))
                        .price())
                .isEqualTo(new Profile.Reference("spot", 3, 0));
        assertThat(Samples.component(with("hubs.st. mary.converters.boiler.in.gas.max", "7"), "boiler", Converter.class)
                        .inputs())
                .isEqualTo(Map.of("gas", Port.upTo(7)));
        assertThat(Samples.component(
                                with("hubs.st. mary.converters.boiler.out.heat.max", "7"), "boiler", Converter.class)
                        .outputs())
                .isEqualTo(Map.of("heat", Port.builder().efficiency(0.9).max(7).build()));
        assertThat(with("hubs.st. mary.branches.1.max", "4").hubs().get(0).branches())
                .containsExactly(Branch.builder("grid", "boiler").max(4).build());
        assertThat(with("limits.emissions", "900").limits()).isEqualTo(Map.of(Objective.EMISSIONS, 900.0));
        assertThat(with("series.spot.2", "9").series().get("spot")).isEqualTo(Series.of(1, 9));
    }

    @Test
    void componentsCanBeAddedAndRemoved() {
        assertThat(with("hubs.st. mary.supplies.grid.2", "null").hubs().get(0).components())
                .extracting(Component::name)
                .containsExactly("grid", "boiler");
        assertThat(with("hubs.st. mary.storages.tank", "{carrier: heat}")
                        .hubs()
                        .get(0)
                        .components())
                .last()
                .isEqualTo(Storage.builder("tank", "heat").build());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "hubs.st. mary.supplies.gird.price | 1 | has no 'gird'; did you mean 'grid'?",
                "hubs.st. mary.supplies.grid.prize | 1 | did you mean 'price'? (set by an override)",
                "hubs.st. mary.suplies.grid.price | 1 | did you mean 'supplies'?",
                "hubs.st. mary.converters.boiler.out.haet | 1 | did you mean 'heat'?",
                "hubs.st. mary.supplies.grid.max | -1 | is -1",
                "hubs.st. mary.supplies.grid.max | [1 | not valid YAML",
                "hubs.st. mary.supplies.grid.carrier.x | 1 | single value 'gas'",
                "hubs.st. mary.supplies.grid.prize | null | did you mean 'price'?",
                "series.sopt | [1, 2] | did you mean 'spot'?",
                "series.spot.3 | 1 | from 1 to 2",
                "x-defaults.price | 1 | aliases would not follow"
            })
    void aWrongOverrideIsNamed(String path, String value, String message) {
        assertThatThrownBy(() -> with(path, value))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("\n");
    }
}
