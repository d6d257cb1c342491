package org.hubwright.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.engine.Solves.EXACT;
import static org.hubwright.engine.Solves.assertOptimum;
import static org.hubwright.engine.Solves.assertValues;
import static org.hubwright.engine.Solves.site;
import static org.hubwright.engine.Solves.solve;

import java.util.List;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Result;
import org.junit.jupiter.api.Test;

/** Tiny cases whose optima are worked out in their names and numbers. */
class ArithmeticTest {
    @Test
    void anAdjustableConverterTakesTheCheaperInputAndSplitsItsOutput() {
        Result result = solve(1, """
                supplies: {gas: {carrier: gas, price: 2, max: 50}, oil: {carrier: oil, price: 3}}
                converters: {plant: {in: {gas: 0.8, oil: 0.5}, out: {heat: 0.9, power: 0.4}, adjustable: both}}
                demands: {heat: {carrier: heat, load: 27}, power: {carrier: power, load: 8}}
                """);
        assertOptimum(result, 50 * 2 + (27 / 0.9 + 8 / 0.4 - 40) / 0.5 * 3);
    }

    @Test
    void anEfficiencyOfZeroGivesNothingInThatStep() {
        Result result = solve(2, """
                supplies: {grid: {carrier: power, price: 1}, backup: {carrier: heat, price: 5}}
                converters: {pump: {in: power, out: {heat: {efficiency: [2, 0]}}}}
                demands: {heat: {carrier: heat, load: 10}}
                """);
        assertOptimum(result, 5 + 50);
    }

    @Test
    void aReversibleDeviceCannotBurnPowerByRunningBothWays() {
        Result result = solve(1, """
                supplies: {grid: {carrier: power, price: -1}}
                converters:
                  forth: {in: {power: {max: 10}}, out: {hydrogen: 0.5}, excludes: back}
                  back: {in: hydrogen, out: {power: 0.5}}
                demands: {load: {carrier: power, load: 2}}
                """);
        assertOptimum(result, -2);
    }

    @Test
    void unservedLoadCannotBeSold() {
        Result result = solve(1, """
                supplies: {grid: {carrier: power, price: 9, sell: {price: 8, max: 100}}}
                demands: {load: {carrier: power, load: 5, unserved_cost: 1}}
                """);
        assertOptimum(result, 5);
        assertValues(result.schedule().price("site", "load"), 1);
    }

    @Test
    void aNegativeLoadFeedsTheHub() {
        Result result = solve(2, """
                supplies: {grid: {carrier: power, price: 2}}
                storages: {store: {carrier: power, capacity: 3}}
                demands: {roof: {carrier: power, load: [-5, 4], surplus_cost: 0.5}}
                """);
        assertOptimum(result, 2 * 0.5 + 1 * 2);
        assertValues(result.schedule().output("site", "roof", "power"), 3, 0);
    }

    @Test
    void aBranchLimitsAndCostsItsOwnFlow() {
        Result result = solve(1, """
                supplies: {cheap: {carrier: power, price: 1}, dear: {carrier: power, price: 4}}
                demands: {a: {carrier: power, load: 5}, b: {carrier: power, load: 2}}
                branches: [{from: cheap, to: a, max: 3, cost: 0.5}, dear -> a, dear -> b]
                """);
        assertOptimum(result, 3 * 1.5 + 4 * 4);
        assertValues(result.schedule().price("site", "b"), 4);
    }

    @Test
    void aStartJumpsToTheMinimumAndThenRamps() {
        Result result = solve(5, """
                supplies: {fuel: {carrier: fuel}, grid: {carrier: power, price: 1}}
                converters:
                  unit: {in: fuel, out: {power: {min: 6, max: 20, ramp_up: 4, ramp_down: 4}}, commitment: {}}
                demands: {load: {carrier: power, load: [0, 20, 20, 20, 0]}}
                """);
        assertValues(result.schedule().output("site", "unit", "power"), 0, 6, 10, 6, 0);
    }

    @Test
    void anOutageStopsAUnitThatIsOtherwiseAlwaysOnItsCurve() {
        Result result = solve(3, """
                supplies: {fuel: {carrier: fuel, price: 1}, backup: {carrier: heat, price: 0.1}}
                converters:
                  boiler: {in: {fuel: {points: [4, 9]}}, out: {heat: {points: [2, 8]}}, available: [1, 0, 1]}
                demands: {load: {carrier: heat, load: 5}}
                """);
        assertValues(result.schedule().input("site", "boiler", "fuel"), 4, 0, 4);
    }

    @Test
    void aCurveNeedsNoBinaryWhileItsRelaxationStaysOnIt() {
        Result result = solve(2, """
                supplies: {fuel: {carrier: fuel, price: 1}}
                converters: {boiler: {in: {fuel: {points: [0, 5, 15]}}, out: {heat: {points: [0, 5, 10]}}}}
                demands: {load: {carrier: heat, load: [3, 7]}}
                """);
        assertOptimum(result, 3 + 9);
        assertThat(result.run().size().integers()).isZero();
        assertValues(result.schedule().price("site", "load"), 1, 2);
    }

    @Test
    void thePriceOnANonConvexCurveIsItsSegmentsSlope() {
        Result result = solve(2, """
                supplies: {fuel: {carrier: fuel, price: 1}}
                converters: {boiler: {in: {fuel: {points: [0, 10, 15]}}, out: {heat: {points: [0, 5, 10]}}}}
                demands: {load: {carrier: heat, load: [2, 8]}}
                """);
        assertValues(result.schedule().price("site", "load"), 2, 1);
    }

    @Test
    void thePriceOfALoadOfZeroIsThatOfItsFirstUnit() {
        Result result = solve(3, """
                supplies: {cheap: {carrier: power, price: 3, max: 5}, dear: {carrier: power, price: 7}}
                converters: {chiller: {in: power, out: {cold: 2}}}
                demands: {load: {carrier: cold, load: [0, 10, 4]}}
                """);
        assertValues(result.schedule().price("site", "load"), 1.5, 3.5, 1.5);
    }

    @Test
    void aCooledBuildingSitsAtTheTopOfItsBand() {
        Result result = solve(3, """
                supplies: {plant: {carrier: cold, price: 1}}
                buildings:
                  office: {carrier: cold, mode: cooling, capacitance: 4, resistance: 0.5, outdoor: 30, indoor: {min: 20, max: 24}}
                """);
        assertOptimum(result, 3 * (30 - 24) / 0.5);
        assertValues(result.schedule().level("site", "office"), 24, 24, 24);
    }

    @Test
    void aPipeLosesHeatAlongBothItsRuns() {
        Result result = solve(2, """
                supplies: {plant: {carrier: hot, price: 1}}
                pipes:
                  main: {in: {carrier: hot}, out: {carrier: heat}, length: 1000, diameter: 0.2, loss: 0.25, ambient: 10,
                         temperature: {min: 70, max: 90}}
                demands: {load: {carrier: heat, load: 100}}
                """);
        assertOptimum(result, 2 * (100 + 2 * 0.25 * (70 - 10)));
    }

    @Test
    void aPipeWithoutLossStoresItsWatersHeat() {
        Result result = solve(1, """
                supplies: {plant: {carrier: hot, price: 1}}
                pipes:
                  main: {in: {carrier: hot}, out: {carrier: heat}, length: 100, diameter: 0.2,
                         temperature: {min: 70, max: 90, initial: 80, final: free}}
                demands: {load: {carrier: heat, load: 100}}
                """);
        assertOptimum(result, 100 - 2 * Math.PI * 0.01 * 100 * 4186 / 3600 * 10);
    }

    @Test
    void quadraticCostsMeetAtOneMarginalCostOnEverySolver() {
        Case input = site("time: {steps: 1}", """
                supplies: {a: {carrier: power, price: 10, quadratic_cost: 0.1}, b: {carrier: power, price: 10, quadratic_cost: 0.2}}
                demands: {load: {carrier: power, load: 30}}
                """);
        for (String solver : List.of("highs", "ojalgo", "scip")) {
            Result result = EXACT.solver(solver).solve(input);
            assertOptimum(result, 360);
            assertThat(result.schedule().output("site", "a", "power")[0])
                    .as(solver)
                    .isCloseTo(20, within(1e-4));
            assertThat(result.schedule().price("site", "load")[0]).as(solver).isCloseTo(14, within(1e-4));
        }
    }

    @Test
    void aQuadraticCostIsOnTheFlowOfAllUnitsTogether() {
        Result result = EXACT.solve(site("time: {steps: 1, step: 30min, weight: 6}", """
                supplies: {plant: {carrier: power, max: 4, quadratic_cost: 1, invest: {yearly_cost: 7, max_units: 5}}}
                demands: {load: {carrier: power, load: 10}}
                """));
        assertOptimum(result, 3 * 7 + 0.5 * 6 * 10 * 10);
    }

    @Test
    void aQuadraticCostBoundsSalesThatNothingElseDoes() {
        Result result = solve(1, """
                supplies:
                  plant: {carrier: power, quadratic_cost: 0.0001}
                  market: {carrier: power, max: 0, sell: {price: 4}}
                demands: {load: {carrier: power, load: 1}}
                """);
        assertOptimum(result, 0.0001 * 20_000 * 20_000 - 4 * 19_999);
    }

    @Test
    void aCapOnAQuadraticCostHoldsForTheTrueCost() {
        Result result = EXACT.solve(site("time: {steps: 1}\nobjective: emissions\nlimits: {cost: 50}", """
                supplies: {green: {carrier: power, quadratic_cost: 2}, coal: {carrier: power, emissions: 1}}
                demands: {load: {carrier: power, load: 8}}
                """));
        assertOptimum(result, 8 - 5);
    }
}
