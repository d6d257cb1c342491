package org.hubwright.io.internal.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hubwright.io.internal.foreign.Samples.EHN;
import static org.hubwright.io.internal.foreign.Samples.component;
import static org.hubwright.io.internal.foreign.Samples.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Compressor;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EhnTest {
    private static final String GAS = """
            IC 1 1 3 2 2 2 1
            1 2 3 Inf
            2 3 4 100
            Generators
            1 lim(0,Inf) (10,0.5,7) ramp(4,5)
            2 lim(-3,-1) (2,1)
            Loads
            3 lim(1,2)
            3 lim(150) shed(1000) spill(0)
            Pressures
            1 lim(40,70)
            2 lim(40,70)
            3 lim(50,60)
            Compressors
            2 1.5 0.02 65
            IC 2 5 2 1 0 0 0 hydrogen
            1 2 0.9 5 oneway
            """;

    @Test
    void readsTheHubOfThePapersListing() {
        Case input = read(EHN);
        assertThat(Samples.links(input))
                .containsExactlyInAnyOrder(
                        "p1>c1", "p1>c2", "p2>c3", "p2>store_p2", "store_p2>c3", "c1>l1", "c2>l1", "c2>l2", "c3>l2");
        assertThat(component(input, "c2", Converter.class).outputs())
                .isEqualTo(Map.of("heat", Port.efficiency(0.3), "electricity", Port.efficiency(0.35)));
        assertThat(component(input, "p2", Connection.class))
                .isEqualTo(new Connection("p2", "power", "n5", Connection.Direction.IN, Port.FREE));
        assertThat(component(input, "store_p2", Storage.class))
                .isEqualTo(Storage.builder("store_p2", "electricity")
                        .charge(Port.efficiency(0.8))
                        .discharge(Port.efficiency(0.7))
                        .capacity(6)
                        .initial(0.0)
                        .end(EndState.FREE)
                        .build());
        assertThat(component(input, "load1", Demand.class).load()).isEqualTo(Profile.series("lights"));
        assertThat(input.series().get("lights")).isEqualTo(Series.of(1, 3, 2));
    }

    @Test
    void anOutputStoreServesEveryConverterOfItsOutput() {
        Case input = read(EHN, "0.35)", "0.35) s(0.9,0.9,1,4) f(0,1)");
        assertThat(Samples.links(input))
                .contains("c2>store_l2", "c3>store_l2", "store_l2>l2", "c2>l2")
                .noneMatch(link -> link.contains("store_l1"));
        assertThat(Samples.rewritten(input, EHN).hubs()).isEqualTo(input.hubs());
    }

    @Test
    void aConverterMayFeedOneNetworkTwice() {
        Case input = read(EHN, "0.35) (3,1) (2,1)", "0.35) (2,2) (2,1)", "H 1 3 2 2", "H 1 3 2 3");
        assertThat(component(input, "c2", Converter.class).outputs().values())
                .containsExactly(Port.efficiency(0.3), Port.efficiency(0.35));
        assertThat(Samples.links(input)).contains("c2>l2", "c2>c2_out2", "c2_out2>l3");
    }

    @Test
    void networksOfOneTypeGetCarriersOfTheirOwn() {
        assertThat(read(EHN, "IC 1 1", "IC 1 2", "IC 3 3", "IC 3 2").networks())
                .extracting(Network::carrier)
                .containsExactly("electricity", "electricity_2", "electricity_3");
    }

    @Test
    void readsGasAndTransportNetworks() {
        Case input = Samples.parse(EHN, GAS);
        assertThat(input.time()).isEqualTo(TimeAxis.builder(1).build());
        assertThat(input.network("gas").lines().get(1))
                .isEqualTo(Line.builder("l2", "n2", "n3")
                        .k(4)
                        .max(100)
                        .compressor(new Compressor(1.5, Profile.of(65), 0.02))
                        .build());
        assertThat(input.network("gas").nodes().get(2).minPressure()).isEqualTo(Profile.of(50));
        assertThat(component(input, "gen1", Supply.class))
                .isEqualTo(Supply.builder("gen1", "gas")
                        .price(10)
                        .quadraticCost(0.5)
                        .standingCost(7)
                        .port(Port.builder().rampUp(4).rampDown(5).build())
                        .build());
        assertThat(component(input, "load1", Supply.class).sell().port())
                .isEqualTo(Port.builder().min(1).max(2).build());
        assertThat(component(input, "load2", Demand.class).unservedCost()).isEqualTo(Profile.of(1000));
        assertThat(input.network("hydrogen").lines())
                .containsExactly(Line.builder("l1", "n1", "n2")
                        .efficiency(0.9)
                        .max(5)
                        .oneWay(true)
                        .build());
        assertThat(Samples.rewritten(input, EHN)).isEqualTo(input);
    }

    @Test
    void takesSeriesFromATable(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("my loads.csv"), "Pd\n4\n6\n");
        Path file = Files.writeString(
                folder.resolve("a.ehn"),
                "Data my loads.csv\nIC 1 2 1 0 1 1 0\nGenerators\n1 lim(0,9)\nLoads\n1 lim(Pd * 0.5)");
        Case input = Cases.read(file);
        assertThat(Cases.open(file).dataFiles()).containsExactly(folder.resolve("my loads.csv"));
        assertThat(Timeline.of(input)
                        .values(component(input, "load1", Demand.class).load()))
                .containsExactly(2, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            df(2,2) c(2,0.3,0.35) (3,1) (2,1) ~ DF (2, 2)C ( 2, .3, 0.35 )(3,1),(2,1); # the CHP
            SYS 1 3 3 ~ % no header
            [1 3 2] ~ [1, % first | 3; | 2]';
            lim(lights) ~ LIM (Lights, Lights)
            Loads ~ loads:
            4 5 0.05 10 ~ 4, 5, 5e-2, 10.0;
            """)
    void otherSpellingsGiveTheSameCase(String old, String replacement) {
        assertThat(read(EHN, old, replacement)).isEqualTo(read(EHN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            SYS 1 3 3 ~ SYS 2 3 3 ~ 2 ~ announces 2 hubs
            SYS 1 3 3 ~ Units mW EUR ~ 2 ~ not a unit of power
            SYS 1 3 3 ~ 1 3 3 ~ 2 ~ starts with SYS
            [1 3 2] ~ [1 3] ~ 5 ~ lights has 2 values
            [3 2.5 2] ~ [3 2,5] ~ 6 ~ comma between digits
            [3 2.5 2] ~ [3 2.5 2 ~ 6 ~ never closed
            H 1 3 2 2 ~ H 1 4 2 2 ~ 8 ~ announces 4 dispatch factors
            df(2,2) ~ df(1,2) ~ 10 ~ dispatch factor 1 twice
            df(1,1) ~ df(1,2) ~ 8 ~ input (2,5) of hub 1 announces 2
            c(1,0.6) ~ c(1,0,6) ~ 9 ~ has 2 efficiencies
            c(1,0.6) ~ c(1,-0.6) ~ 9 ~ -0.6
            0.35) ~ 0.35) s(1,1,0,4) ~ 10 ~ flags
            (2,5) ~ (2,6) ~ 11 ~ from 1 to 5
            (2,5) ~ (7,5) ~ 11 ~ no network 7
            0,6) ~ 7,6) ~ 11 ~ capacity
            IC 1 1 3 0 1 0 0 ~ IC 1 1 3 1 1 0 0|1 2 3 4 ~ 13 ~ Pressures
            IC 2 2 5 2 ~ IC 2 2 5 3 ~ 17 ~ announces 3 arcs
            IC 2 2 5 2 ~ IC 2 2 2000000000 2 ~ 17 ~ number of nodes
            4 5 0.05 ~ 4 5 0 ~ 18 ~ reactance
            4 5 0.05 ~ 4 5 0,05 ~ 18 ~ comma between digits
            4 5 0.05 10 ~ 4 5 0.05 10 7 ~ 18 ~ '7' is not expected
            (tariff,0) ~ (tarif,0) ~ 21 ~ did you mean 'tariff'
            Loads ~ Lods ~ 22 ~ did you mean 'Loads'
            """)
    void namesEachMistakeWithItsLine(String old, String replacement, int line, String words) {
        Samples.assertMistake(EHN, old, replacement, line, words);
    }

    @Test
    void writingNamesWhatTheFormatCannotHold() {
        Case input = read(EHN);
        Hub hub = input.hubs().get(0);
        Storage store = component(input, "store_p2", Storage.class);
        assertRefused(input.toBuilder().limit(Objective.EMISSIONS, 5).build(), "limits");
        assertRefused(Samples.read(Samples.MATPOWER), "gen2: the .ehn format cannot hold this cost_curve");
        assertRefused(Samples.read(Samples.EHC), "without networks");
        assertRefused(with(input, hub.toBuilder().branches(null)), "the branch p2 -> l2");
        assertRefused(
                with(input, hub.toBuilder().add(Supply.builder("pv", "heat").build())), "supplies.pv");
        assertRefused(
                with(
                        input,
                        hub.toBuilder()
                                .components(hub.components().stream()
                                        .map(c -> c.equals(store)
                                                ? store.toBuilder()
                                                        .end(EndState.INITIAL)
                                                        .minLevel(1)
                                                        .build()
                                                : c)
                                        .toList())),
                "this min_level, final.cyclic");
    }

    private static Case with(Case input, Hub.Builder hub) {
        return input.toBuilder().hubs(List.of(hub.build())).build();
    }

    private static void assertRefused(Case input, String words) {
        assertThatThrownBy(() -> ForeignFormats.text(input, Path.of(EHN)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }
}
