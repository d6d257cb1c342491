package org.hubwright.engine.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubwright.engine.networks.Runs.ENGINE;
import static org.hubwright.engine.networks.Runs.assertNear;
import static org.hubwright.engine.networks.Runs.ofNode;
import static org.hubwright.engine.networks.Runs.optimum;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.hubwright.engine.Hubwright;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On random networks, nothing but the plant decides the optimum. Raise {@code -Dhubwright.seeds} for a longer search. */
class RandomGridsTest {
    private static final Hubwright USUAL = ENGINE.gap(1e-4);

    /** Two gaps, and what a gas schedule may gain from its tolerance. */
    private static final double SAME = 2.2e-4;

    record Draw(Network.Physics physics, int seed) {
        Case input(int steps, double unit) {
            return new RandomGrids(seed, physics, steps, unit).draw();
        }
    }

    static Stream<Draw> draws() {
        return Stream.of(Network.Physics.values())
                .flatMap(physics -> IntStream.range(0, Integer.getInteger("hubwright.seeds", 2))
                        .mapToObj(seed -> new Draw(physics, seed)));
    }

    @ParameterizedTest
    @MethodSource("draws")
    void formulationsSolversAndStrategiesAgree(Draw draw) {
        Case input = draw.input(draw.physics == Network.Physics.GAS ? 1 : 2, 1);
        double expected = optimum(USUAL, input).objective();
        for (Hubwright other : List.of(
                USUAL.formulation("wang"),
                USUAL.formulation("multi-step"),
                USUAL.formulation("almassalkhi"),
                USUAL.formulation("dispatch-factor").solver("scip"),
                USUAL.solver("scip"),
                USUAL.solver("ojalgo"),
                USUAL.strategy("direct"))) {
            Result result = optimum(other, input);
            assertNear(result.objective(), expected, SAME);
            assertThat(result.bound()).as("%s", result.run()).isLessThan(expected * (1 + 2e-5));
        }
    }

    /** The solver's own gap and the tangents' understatement add up to just over the gap here. */
    @Test
    void aBilinearProgramWithoutIntegersIsProven() {
        Case input = new Draw(Network.Physics.DC, 7).input(2, 1);
        Result result = optimum(USUAL.formulation("dispatch-factor").solver("scip"), input);
        assertNear(result.objective(), optimum(USUAL, input).objective(), SAME);
    }

    @ParameterizedTest
    @MethodSource("draws")
    void theUnitOfPowerChangesNothing(Draw draw) {
        double expected = optimum(USUAL, draw.input(2, 1)).objective();
        for (double unit : new double[] {1e-4, 1e3, 1e6}) {
            assertNear(optimum(USUAL, draw.input(2, unit)).objective(), expected, SAME);
        }
    }

    @ParameterizedTest
    @MethodSource("draws")
    void aPriceIsWhatMoreLoadCosts(Draw draw) {
        Case input = draw.input(1, 1);
        Hubwright exact = ENGINE.gap(draw.physics == Network.Physics.GAS ? 3e-5 : 1e-6);
        Result result = optimum(USUAL.prices(true), input);
        double middle = optimum(exact, input).objective();
        // Where a pipe's flow turns round, the cost has an inflection, and only short secants come close to its slope.
        double[] loads =
                draw.physics == Network.Physics.GAS ? new double[] {-0.5, -0.1, 0.1, 0.5} : new double[] {-0.5, 0.5};
        for (int node = 0; node < RandomGrids.NODES; node++) {
            DoubleSummaryStatistics secants = new DoubleSummaryStatistics();
            for (double load : loads) {
                secants.accept((optimum(exact, withLoad(input, node, load)).objective() - middle) / load);
            }
            double room = 0.02 * Math.abs(secants.getMax()) + 0.1;
            assertThat(ofNode(result, Quantity.PRICE, "n" + node)[0])
                    .isBetween(secants.getMin() - room, secants.getMax() + room);
        }
    }

    /** The load is as good as firm: it goes unserved only where nothing can reach it. */
    private static Case withLoad(Case input, int index, double load) {
        List<Node> nodes = new ArrayList<>(input.network("net").nodes());
        Demand extra =
                Demand.builder("extra", "fuel").load(load).unservedCost(1e4).build();
        nodes.set(index, nodes.get(index).toBuilder().add(extra).build());
        return with(input, input.network("net").toBuilder().nodes(nodes).build());
    }

    /** The first line may be the only way to its node, and the last closes a loop. */
    @ParameterizedTest
    @MethodSource("draws")
    void candidatesReachTheBestOfAllDesigns(Draw draw) {
        Case input = draw.input(1, 1);
        List<Line> lines = input.network("net").lines();
        List<Line> given = lines.subList(1, lines.size() - 1);
        List<Line> choices = List.of(lines.get(0), lines.get(lines.size() - 1));
        double best = Double.POSITIVE_INFINITY;
        for (int design = 0; design < 9; design++) {
            List<Line> built = new ArrayList<>(given);
            for (int unit = 0; unit < design % 3 + design / 3; unit++) {
                built.add(choices.get(unit < design % 3 ? 0 : 1).toBuilder()
                        .name("unit" + unit)
                        .build());
            }
            best = Math.min(
                    best, optimum(USUAL, withLines(input, built)).objective() + 25 * (built.size() - given.size()));
        }
        List<Line> planned = new ArrayList<>(given);
        Investment invest = Investment.builder().yearlyCost(25).maxUnits(2.0).build();
        choices.forEach(line -> planned.add(line.toBuilder().invest(invest).build()));
        assertNear(optimum(USUAL, withLines(input, planned)).objective(), best, SAME);
    }

    private static Case withLines(Case input, List<Line> lines) {
        return with(input, input.network("net").toBuilder().lines(lines).build());
    }

    private static Case with(Case input, Network net) {
        return input.toBuilder().networks(List.of(net, input.network("heat"))).build();
    }
}
