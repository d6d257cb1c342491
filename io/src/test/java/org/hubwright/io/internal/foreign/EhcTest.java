package org.hubwright.io.internal.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hubwright.io.internal.foreign.Samples.EHC;
import static org.hubwright.io.internal.foreign.Samples.component;
import static org.hubwright.io.internal.foreign.Samples.read;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EhcTest {
    private static final String WIDER = """
            ehc.name = 'the owner''s plant'; ehc.unit = 'MW'; ehc.hours = 0.25;
            ehc.carrier = [5 hydrogen];
            ehc.node = [-2 PV -1; 1 mixer 8 0.5 0.9 2; 2 tank 5 0.9 0.8 40 0.01; 3 'heat shift' 6 2];
            ehc.branch = [1 1 -2 1; 2 5 -1 1; 3 3 1 2 7; 4 3 2 0; 5 1 -2 3; 6 3 3 0];
            ehc.max_out = [-2 1 3 4];
            ehc.max_in = [2 3 5];
            ehc.level = [2 10 free];
            """;

    @Test
    void readsThePapersTables() {
        Case input = read(EHC);
        assertThat(Samples.links(input))
                .containsExactly(
                        "input_gas>CHP",
                        "CHP>WARG",
                        "CHP>output_heat",
                        "CHP>output_electricity",
                        "WARG>output_cooling");
        assertThat(component(input, "CHP", Converter.class).outputs())
                .isEqualTo(Map.of("heat", Port.efficiency(0.4), "electricity", Port.efficiency(0.3)));
        assertThat(input.hubs().get(0).branches())
                .extracting(Branch::max)
                .containsExactly(
                        Profile.UNLIMITED, Profile.UNLIMITED, Profile.of(300), Profile.UNLIMITED, Profile.UNLIMITED);
        assertThat(component(input, "output_cooling", Demand.class).load()).isEqualTo(Series.of(70, 140));
        assertThat(component(input, "input_gas", Supply.class).price()).isEqualTo(Profile.of(0.04));
        assertThat(input.time().steps()).isEqualTo(2);
    }

    @Test
    void anExtractionUnitMixesItsOutputsFreely() {
        assertThat(component(read(EHC, "CHP 3", "CHP 2"), "CHP", Converter.class)
                        .adjustable())
                .isEqualTo(Converter.Adjustable.OUT);
    }

    @Test
    void readsAMatlabFunctionWithNumbersOnly() {
        Case input = Samples.parse(
                "hub.m", "function s = hub\ns.node = [1 4 0.6];\ns.branch = [2 4 1 0 0; 1 1 -1 1 0];\nend");
        assertThat(Samples.links(input)).containsExactly("input_electricity>node1", "node1>output_gas");
    }

    @Test
    void readsAndWritesTheFurtherTypesAndTables() {
        Case input = Samples.parse(EHC, WIDER);
        assertThat(input.time().step()).isEqualTo(Duration.ofMinutes(15));
        assertThat(component(input, "PV", Supply.class).port().max()).isEqualTo(Series.of(3, 4));
        assertThat(component(input, "mixer", Converter.class))
                .isEqualTo(Converter.builder("mixer")
                        .adjustable(Converter.Adjustable.IN)
                        .input("electricity", Port.efficiency(0.5))
                        .input("hydrogen", Port.efficiency(0.9))
                        .output("heat", Port.efficiency(2))
                        .build());
        assertThat(component(input, "tank", Storage.class))
                .isEqualTo(Storage.builder("tank", "heat")
                        .capacity(40)
                        .lossPerHour(0.01)
                        .charge(Port.builder().efficiency(0.9).max(5).build())
                        .discharge(Port.efficiency(0.8))
                        .initial(10.0)
                        .end(EndState.FREE)
                        .build());
        assertThat(component(input, "heat shift", Converter.class).demandResponse())
                .isTrue();
        Case again = Samples.rewritten(input, EHC);
        assertThat(again.hubs().get(0).name()).isEqualTo("the owner's plant");
        assertThat(again.time()).isEqualTo(input.time());
        assertThat(again.hubs().get(0).components())
                .containsAll(input.hubs().get(0).components().stream()
                        .filter(c -> !c.name().equals("PV"))
                        .toList());
        assertThat(component(again, "input_electricity", Supply.class).port().max())
                .isEqualTo(Series.of(3, 4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            CHP 3 ~ CHP 11 ~ 6 ~ node type is 11
            CHP 3 ~ CHP 1 ~ 6 ~ type 7 has any ports
            0.4 0.3 ~ 0.4 ~ 6 ~ lacks parameter 2
            0.4 0.3 ~ 0.4 eta_W ~ 6 ~ 'eta_W', not a number
            0.4 0.3 ~ 0,4 0,3 ~ 6 ~ decimal commas
            0.4 0.3 ~ 0.4 -0.3 ~ 6 ~ -0.3
            0.7 0 ~ 0.7 0.2 ~ 7 ~ must be 0
            2 WARG ~ 2 CHP ~ 7 ~ second node is named
            2 WARG ~ 1 WARG ~ 7 ~ listed twice
            v_FCHP 4 -1 1 ~ v_FCHP 4 1 -1 ~ 11 ~ swapped
            v_FCHP 4 ~ v_FCHP 5 ~ 11 ~ ehc.carrier
            v_QWARG 3 1 2 ~ v_QWARG 3 1 8 ~ 12 ~ sink is 8
            v_QWARG 3 1 2 ~ v_QWARG 3 1 0 ~ 13 ~ same type, source and sink
            ehc.price ~ ehc.prices ~ 18 ~ did you mean 'price'
            0 2 70 140 ~ % ~ 5 ~ lacks a row '0 2 value'
            0 2 70 140 ~ 0 2 70 140 9 ~ 21 ~ 3 values for 2 steps
            0 2 70 140 ~ 0 4 70 140 ~ 21 ~ no branch of type 4
            """)
    void namesEachMistakeWithItsLine(String old, String replacement, int line, String words) {
        Samples.assertMistake(EHC, old, replacement, line, words);
    }

    @Test
    void writingNamesWhatTheFormatCannotHold() {
        Hub hub = Hub.builder("site")
                .add(Supply.builder("grid", "electricity")
                        .emissions(1)
                        .sell(Sale.builder().build())
                        .build())
                .add(Converter.builder("pump")
                        .input("electricity", Port.FREE)
                        .output(
                                "heat",
                                Port.builder().efficiency(Series.of(3, 4)).build())
                        .build())
                .add(Demand.builder("rooms", "heat").load(Series.of(1, -1)).build())
                .build();
        Case input =
                Case.builder(TimeAxis.builder(2).weight(2).build()).hub(hub).build();
        assertThatThrownBy(() -> ForeignFormats.text(input, Path.of(EHC)))
                .hasMessageContainingAll(
                        "time.weight", "emissions, sell", "out.heat.efficiency", "negative load", ".yaml");
        assertThatThrownBy(() -> ForeignFormats.text(Samples.read(Samples.EHN), Path.of(EHC)))
                .hasMessageContaining("networks");
    }
}
