package org.hubwright.core.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Finance;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.TimeAxis;
import org.junit.jupiter.api.Test;

/** Covers what only Java can build, and the warnings. The reader's table of mistakes covers the other rules. */
class ValidatorTest {
    private static final Supply GAS = Supply.builder("gas", "gas").build();
    private static final Demand STOVE = Demand.builder("stove", "gas").load(1).build();

    private static Case.Builder hub(Component... components) {
        return Case.builder(TimeAxis.builder(2).build()).hub(new Hub("site", List.of(components), null, List.of()));
    }

    private static List<String> problems(Case.Builder input) {
        return Validator.problems(input.build()).stream().map(Problem::toString).toList();
    }

    private static Converter converter(String in, String out, double efficiency) {
        return Converter.builder("unit")
                .input(in, Port.FREE)
                .output(out, Port.efficiency(efficiency))
                .build();
    }

    @Test
    void aSoundCaseHasNeitherProblemsNorWarnings() {
        assertThat(problems(hub(GAS, STOVE))).isEmpty();
        assertThat(Validator.warnings(hub(GAS, STOVE).build())).isEmpty();
    }

    @Test
    void anUnknownSeriesIsNamedOnce() {
        assertThat(problems(
                        hub(GAS, STOVE.toBuilder().load(Profile.series("laod")).build())
                                .series("load", Series.of(1, 2))))
                .containsExactly("hubs.site.demands.stove.load: there is no series 'laod'; did you mean 'load'?");
    }

    @Test
    void aShortSeriesIsBlamedInsteadOfItsUses() {
        assertThat(problems(
                        hub(GAS, STOVE.toBuilder().load(Profile.series("load")).build())
                                .series("load", Series.of(1))))
                .singleElement()
                .asString()
                .startsWith("series.load: has 1 value");
    }

    @Test
    void namesMustNotRepeat() {
        assertThat(problems(hub(GAS, GAS))).singleElement().asString().contains("already used");
        assertThat(problems(hub(GAS).hub(Hub.builder("site").build())))
                .singleElement()
                .asString()
                .contains("two hubs");
        Scenario day = Scenario.builder("day").build();
        assertThat(problems(hub(GAS).scenario(day).scenario(day)))
                .singleElement()
                .asString()
                .contains("two scenarios");
    }

    @Test
    void valuesThatWouldBeIgnoredAreRefused() {
        assertThat(problems(hub(GAS.toBuilder().port(Port.efficiency(0.9)).build())))
                .singleElement()
                .asString()
                .contains("gas.efficiency");
        Network network = new Network(
                "net",
                "gas",
                Network.Physics.TRANSPORT,
                List.of(
                        new Node("a", List.of(converter("gas", "heat", 1)), Profile.ZERO, Profile.UNLIMITED),
                        Node.builder("b").build()),
                List.of(Line.builder("ab", "a", "b").reactance(0.1).build()),
                5e-4);
        assertThat(problems(hub(GAS).network(network)))
                .satisfiesExactly(
                        first -> assertThat(first).contains("a node holds only"),
                        second -> assertThat(second).contains("ab.reactance", "physics: dc"));
    }

    @Test
    void aDemandAndANodeMustNotShareAPriceColumn() {
        Network network = Network.builder("site", "gas")
                .nodes(List.of(Node.builder("stove").build()))
                .build();
        assertThat(problems(hub(GAS, STOVE).network(network)))
                .singleElement()
                .asString()
                .contains("'site.stove'");
    }

    @Test
    void aBrokenTimeAxisStopsTheChecksThatNeedIt() {
        assertThat(problems(hub(GAS, STOVE)
                        .time(TimeAxis.builder(-1).step(Duration.ZERO).build())))
                .hasSize(2);
        assertThat(problems(
                        hub(GAS, STOVE).time(TimeAxis.builder(Integer.MAX_VALUE).build())))
                .first()
                .asString()
                .contains("limit");
    }

    @Test
    void investmentsWantAYear() {
        Supply candidate = GAS.toBuilder()
                .invest(Investment.builder().yearlyCost(1).build())
                .build();
        assertThat(Validator.warnings(hub(candidate, STOVE).build()))
                .singleElement()
                .asString()
                .contains("year", "4380");
        assertThat(Validator.warnings(hub(candidate, STOVE)
                        .time(TimeAxis.builder(2).weight(4392).build())
                        .build()))
                .isEmpty();
    }

    @Test
    void flowsThatCanGoNowhereAreNamed() {
        assertThat(Validator.warnings(
                        hub(GAS, STOVE, converter("gaz", "heat", 1)).build()))
                .satisfiesExactly(
                        first -> assertThat(first).contains("gives 'gaz'", "did you mean 'gas'?"),
                        second -> assertThat(second).contains("takes 'heat'", "vent"));
        Case unwired = hub().hubs(List.of(new Hub("site", List.of(GAS, STOVE), List.of(), List.of())))
                .build();
        assertThat(Validator.warnings(unwired)).hasSize(2).allMatch(warning -> warning.contains("no branch"));
    }

    @Test
    void whatComesForNothingIsNamed() {
        assertThat(Validator.warnings(hub(
                                GAS.toBuilder().emissions(1).build(),
                                STOVE.toBuilder().unservedCost(9).build())
                        .objective(Objective.EMISSIONS)
                        .build()))
                .singleElement()
                .asString()
                .contains("shortfall is free");
        assertThat(Validator.warnings(
                        hub(GAS, STOVE).objective(Objective.EMISSIONS).build()))
                .singleElement()
                .asString()
                .contains("no supply has 'emissions'");
        assertThat(Validator.warnings(hub(
                                GAS,
                                STOVE,
                                Storage.builder("tank", "gas")
                                        .end(EndState.FREE)
                                        .build())
                        .build()))
                .singleElement()
                .asString()
                .contains("starts full");
    }

    @Test
    void percentagesWithoutTheirSignAreNamed() {
        assertThat(Validator.warnings(hub(GAS, STOVE, converter("gas", "gas", 90))
                        .finance(new Finance(5, 20))
                        .build()))
                .satisfiesExactly(
                        first -> assertThat(first).contains("did you mean 90%?"),
                        second -> assertThat(second).contains("did you mean 5%?"));
    }
}
