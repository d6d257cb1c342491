package org.hubwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.engine.Hubwright;
import org.hubwright.io.Cases;
import org.hubwright.matrix.Attribution;
import org.hubwright.matrix.Delivery;
import org.hubwright.matrix.DispatchFactors;
import org.hubwright.matrix.HubMatrices;
import org.hubwright.matrix.MultiStepModel;
import org.junit.jupiter.api.Test;

/** What Sadiqi et al. claim, on the example with made-up loads. */
class WeEnergyExampleTest {
    private static final Path FOLDER = Run.example("we-energy");
    private static final Hubwright LINEAR =
            Hubwright.create().gap(1e-7).threads(1).prices(false).formulation("multi-step");
    private static final List<Result> SCENARIOS = IntStream.rangeClosed(1, 4)
            .mapToObj(number -> LINEAR.solve(Cases.read(FOLDER.resolve("scenario-" + number + ".yaml"))))
            .toList();

    @Test
    void storesAndLoadShiftingEachLowerTheCostAndTogetherLowerItMost() {
        double[] cost = SCENARIOS.stream().mapToDouble(Result::objective).toArray();

        assertThat(SCENARIOS).allMatch(result -> result.status() == Status.OPTIMAL);
        assertThat(Math.max(cost[1], cost[2])).isLessThan(0.99 * cost[0]);
        assertThat(cost[3]).isLessThan(0.99 * Math.min(cost[1], cost[2]));
    }

    @Test
    void theUnitBuysOneCarrierWhileItSellsAnother() {
        double[] gas = SCENARIOS.get(0).schedule().output("site", "gas_net", "gas");
        double[] heatSold = SCENARIOS.get(0).schedule().input("site", "heat_net", "heat");

        assertThat(IntStream.range(0, 24)).anyMatch(hour -> gas[hour] > 1 && heatSold[hour] > 1);
    }

    @Test
    void theLinearAndTheNonlinearFormReachOneOptimum() {
        // Two hours keep the global search short.
        Case night = Cases.read(FOLDER.resolve("scenario-1.yaml"), Map.of("time.steps", "2"));
        Result nonlinear =
                LINEAR.formulation("dispatch-factor").solver("scip").gap(1e-5).solve(night);

        assertThat(nonlinear.status()).isEqualTo(Status.OPTIMAL);
        assertThat(nonlinear.objective()).isCloseTo(LINEAR.solve(night).objective(), withinPercentage(0.002));
    }

    @Test
    void fiveRegionsHaveTheOptimumOfTheLeanestFormulation() {
        Case regions = Cases.read(FOLDER.resolve("five-regions.yaml"));
        Hubwright quick = LINEAR.gap(1e-4);

        assertThat(quick.solve(regions).objective())
                .isCloseTo(quick.formulation("auto").solve(regions).objective(), withinPercentage(0.01));
    }

    @Test
    void inEveryHourTheProductOfTheStepsMapsTheInputsToTheOutputs() {
        for (Result result : List.of(
                SCENARIOS.get(3),
                LINEAR.formulation("auto").solve(SCENARIOS.get(3).input()))) {
            HubMatrices site = HubMatrices.of(result.input(), "site");
            MultiStepModel model = MultiStepModel.of(site);
            for (int hour = 0; hour < 24; hour++) {
                DispatchFactors factors = site.at(hour).factors(result.schedule());
                double[] inputs = flows(result, Side.OUT, hour);
                double[] outputs = flows(result, Side.IN, hour);

                assertThat(model.product(factors).times(inputs)).containsExactly(outputs, within(1e-4));
                assertThat(site.coupling(factors).times(inputs)).containsExactly(outputs, within(1e-4));
            }
        }
    }

    @Test
    void theAttributionAddsUpToWhatWasBoughtAndUsed() {
        Result result = SCENARIOS.get(3);
        List<Delivery> deliveries =
                Attribution.of(result.input(), "site", result.schedule()).deliveries();

        for (Delivery delivery : deliveries) {
            assertThat(deliveries.stream()
                            .filter(other -> other.source().equals(delivery.source()))
                            .mapToDouble(Delivery::input)
                            .sum())
                    .isCloseTo(total(result, Key.flow(Place.hub("site"), delivery.source())), within(1e-4));
            assertThat(deliveries.stream()
                            .filter(other -> other.sink().equals(delivery.sink()))
                            .mapToDouble(Delivery::delivered)
                            .sum())
                    .isCloseTo(total(result, Key.flow(Place.hub("site"), delivery.sink())), within(1e-4));
        }
        assertThat(deliveries).hasSizeGreaterThan(10);
    }

    private static double total(Result result, Key key) {
        return Arrays.stream(result.schedule().get(key)).sum();
    }

    private static double[] flows(Result result, Side side, int hour) {
        List<Component> ends = result.input().hubs().get(0).components().stream()
                .filter(component -> !(component instanceof Converter))
                .toList();
        return Wiring.terminals(result.input(), ends).stream()
                .filter(terminal -> terminal.side() == side)
                .mapToDouble(terminal -> result.schedule().get(Key.flow(Place.hub("site"), terminal))[hour])
                .toArray();
    }
}
