package org.hubwright.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.result.Key;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.RawStore;

@PropertyDefaults(tries = 100)
class SimulatedHubTest {
    @Property(seed = "1")
    void theStepsMultiplyToTheEliminatedMatrixAndBothMapInputsToOutputs(@ForAll long seed) {
        SimulatedHub random = SimulatedHub.of(seed);
        HubMatrices hub = HubMatrices.of(random.input(), "site");
        DispatchFactors factors = hub.factors(random.schedule());
        Matrix eliminated = hub.coupling(factors);
        Matrix product = MultiStepModel.of(hub).product(factors);

        assertThat(product.rows()).isEqualTo(eliminated.rows());
        assertThat(product.columns()).isEqualTo(eliminated.columns());
        Hubs.assertEntries(product, eliminated.toArray());
        assertThat(product.times(random.flows(Side.OUT))).containsExactly(random.flows(Side.IN), within(1e-7));
        assertThat(eliminated.times(random.flows(Side.OUT))).containsExactly(random.flows(Side.IN), within(1e-7));
    }

    @Property(seed = "2")
    void theSymbolicProductHasTheValuesOfTheStepsMultiplied(@ForAll long seed) {
        SimulatedHub random = SimulatedHub.of(seed);
        HubMatrices hub = HubMatrices.of(random.input(), "site");
        DispatchFactors factors = hub.factors(random.schedule());
        MultiStepModel model = MultiStepModel.of(hub);
        Matrix multiplied = model.symbolicSteps().stream()
                .map(step -> step.evaluate(factors::value))
                .reduce((first, next) -> next.times(first))
                .orElseThrow();

        Hubs.assertEntries(model.symbolicProduct().orElseThrow().evaluate(factors::value), multiplied.toArray());
    }

    @Property(seed = "3")
    void theDegreesOfFreedomAreThoseOfASingularValueDecomposition(@ForAll long seed) {
        HubMatrices hub = HubMatrices.of(SimulatedHub.of(seed).input(), "site");
        double[][] stacked = Stream.of(hub.x(), hub.z())
                .flatMap(matrix -> Arrays.stream(matrix.toArray()))
                .toArray(double[][]::new);
        SingularValue<Double> decomposition = SingularValue.R064.make();
        decomposition.decompose(RawStore.wrap(stacked));
        int rank = decomposition.countSignificant(1e-9);

        assertThat(hub.freedom().total()).isEqualTo(hub.links().size() - rank);
        assertThat(hub.freedom().dependent()).isEqualTo(stacked.length - rank);
    }

    @Property(seed = "4")
    void theCouplingWithStatesMapsInputsRatesAndStatesToOutputs(@ForAll long seed) {
        SimulatedHub random = SimulatedHub.of(seed);
        HubMatrices hub = HubMatrices.of(random.input(), "site");
        double[] v = hub.links().stream()
                .mapToDouble(link -> random.schedule().get(Key.branch(Place.hub("site"), link))[0])
                .toArray();
        Matrix coupling = hub.coupling().matrix();
        List<String> names = Stream.concat(hub.r().columns().stream(), hub.q().columns().stream())
                .toList();
        double[] values = DoubleStream.concat(
                        Arrays.stream(hub.q().times(v)).limit(hub.r().columns().size()), Arrays.stream(v))
                .toArray();
        double[] free = coupling.columns().stream()
                .mapToDouble(name -> values[names.indexOf(name)])
                .toArray();

        assertThat(coupling.times(free)).containsExactly(hub.y().times(v), within(1e-7));
        hub.symbolicCoupling(List.of())
                .ifPresent(symbols -> Hubs.assertEntries(
                        symbols.evaluate(symbol -> hub.efficiency(symbol.index())), coupling.toArray()));
    }

    @Property(seed = "5")
    void theAttributionAccountsForEveryPurchaseAndEveryLoad(@ForAll long seed) {
        SimulatedHub random = SimulatedHub.of(seed);
        List<Delivery> deliveries =
                Attribution.of(random.input(), "site", random.schedule()).deliveries();
        // A store that gives without having taken is no schedule of a cyclic store.
        boolean stores = HubMatrices.of(random.input(), "site").freedom().storage() > 0;

        assertThat(deliveries.stream()
                        .filter(delivery -> delivery.source().component().equals("net0"))
                        .mapToDouble(Delivery::input)
                        .sum())
                .isCloseTo(random.schedule().output("site", "net0", "c0")[0], within(1e-6));
        if (!stores) {
            assertThat(deliveries.stream()
                            .filter(delivery -> delivery.sink().component().equals("load1"))
                            .mapToDouble(Delivery::delivered)
                            .sum())
                    .isCloseTo(random.schedule().input("site", "load1", "c1")[0], within(1e-6));
        }
    }
}
