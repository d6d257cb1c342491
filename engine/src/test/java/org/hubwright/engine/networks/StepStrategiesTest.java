package org.hubwright.engine.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.engine.networks.Runs.ENGINE;
import static org.hubwright.engine.networks.Runs.optimum;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Storage;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.engine.Hubwright;
import org.hubwright.engine.internal.design.CaseEdits;
import org.hubwright.io.Cases;
import org.hubwright.networks.generator.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The strategies for networks against the direct solve. */
class StepStrategiesTest {
    private static final Hubwright USUAL = ENGINE.gap(1e-4);

    private static Case generated(int seed, UnaryOperator<Storage.Builder> stores) {
        return CaseEdits.map(
                new RandomNetworks(seed, 40, 12, true).generate(),
                (place, each) -> each instanceof Storage store
                        ? stores.apply(store.toBuilder()).build()
                        : each);
    }

    private static void assertSweptToTheOptimum(Hubwright engine, Case input) {
        Result swept = optimum(engine, input);
        Result direct = optimum(ENGINE.strategy("direct"), input);
        assertThat(swept.run().strategy()).isEqualTo("step sweep");
        assertThat(direct.run().strategy()).isEqualTo("direct");
        assertThat(swept.bound()).isLessThanOrEqualTo(direct.objective());
        assertThat(swept.objective()).isBetween(direct.bound(), direct.objective() * (1 + 1e-4));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theSweepFindsTheOptimumHoweverStoresEnd(int seed) {
        assertSweptToTheOptimum(USUAL, generated(seed, store -> switch (seed) {
            case 1 -> store;
            case 2 -> store.initial(null).end(EndState.INITIAL);
            default -> store.initial(1.5).end(EndState.INITIAL);
        }));
    }

    @Test
    void theStepsStayOutOfTheLog() {
        List<String> log = new CopyOnWriteArrayList<>();
        Result result = optimum(USUAL.log(log::add), generated(1, store -> store));

        assertThat(result.run().strategy()).isEqualTo("step sweep");
        assertThat(log).isEmpty();
    }

    @Test
    void theSweepTakesThePapersBinaries() {
        assertSweptToTheOptimum(USUAL.formulation("almassalkhi"), generated(4, store -> store));
    }

    @Test
    void theSweepKeepsACapOverAllSteps() {
        Case free = Cases.parse(Cases.toYaml(generated(5, store -> store))
                .replaceAll("quadratic_cost: (0\\.[123])", "emissions: 1, quadratic_cost: $1"));
        double emitted = optimum(USUAL, free).totals().emissions();
        assertThat(emitted).isPositive();
        assertSweptToTheOptimum(
                USUAL,
                free.toBuilder().limit(Objective.EMISSIONS, 0.9 * emitted).build());
    }

    @Test
    void theSweepsPricesAreThoseOfTheWholeProgramOnAnyNumberOfThreads() {
        Case input = generated(6, store -> store);
        Result one = optimum(USUAL.prices(true).threads(1), input);
        Result two = optimum(USUAL.prices(true).threads(2), input);
        Result direct = optimum(ENGINE.prices(true).strategy("direct"), input);
        assertThat(one.schedule().keys()).anyMatch(key -> key.quantity() == Quantity.PRICE);
        for (Key key : one.schedule().keys()) {
            assertThat(two.schedule().get(key)).isEqualTo(one.schedule().get(key));
            if (key.quantity() == Quantity.PRICE) {
                assertThat(one.schedule().get(key))
                        .as(key.column())
                        .containsExactly(direct.schedule().get(key), within(0.2));
            }
        }
    }

    @Test
    void anInfeasibleLargeNetworkIsStillExplained() {
        Case input = generated(7, store -> store);
        List<Network> networks = new ArrayList<>(input.networks());
        Node island = Node.builder("island")
                .add(Demand.builder("town", "electricity").load(3).build())
                .build();
        networks.set(0, networks.get(0).toBuilder().node(island).build());
        Result result = USUAL.solve(input.toBuilder().networks(networks).build());
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.findings().get(0).message()).contains("nothing feeds the island of node island");
    }

    @Test
    void aDayOfAMeshedGasNetworkIsProvenStepByStep() {
        Case input = new RandomGrids(3, Network.Physics.GAS, 24, 1).draw();
        Result result = optimum(USUAL, input);
        assertThat(result.run().strategy()).isEqualTo("gas by steps");
        assertThat(result.run().size().integers()).isZero();
        assertThat(result.verification().largestGasResidual()).isLessThan(5e-4);
        Case withoutPressures = Cases.parse(Cases.toYaml(input).replace("max: 70", "max: 7000"));
        assertThat(optimum(USUAL, withoutPressures).objective()).isLessThan(0.99 * result.objective());
    }
}
