package org.hubwright.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubwright.engine.Solves.EXACT;
import static org.hubwright.engine.Solves.assertValues;
import static org.hubwright.engine.Solves.site;
import static org.hubwright.engine.Solves.solve;

import org.hubwright.core.model.Place;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.hubwright.io.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prices where many duals are optimal, and only one is the price of a further unit. */
class CornerPricesTest {
    @Test
    void aLoadThatCannotRiseLeavesTheOtherPricesRight() {
        Result result = solve(2, """
                supplies: {collector: {carrier: heat, max: [5, 0]}, grid: {carrier: power, price: 3}}
                demands: {water: {carrier: heat, load: [1, 0]}, lights: {carrier: power, load: [0, 1]}}
                """);
        assertValues(result.schedule().price("site", "lights"), 3, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "wang", "tian"})
    void aUnitThatIsOffLeavesTheOtherPricesRight(String formulation) {
        Result result = EXACT.formulation(formulation).solve(site("time: {steps: 2}", """
                supplies:
                  gas: {carrier: gas, price: 1}
                  cheap: {carrier: power, max: 5, price: 1}
                  dear: {carrier: power, price: 5}
                converters: {boiler: {in: gas, out: {heat: {min: 5, max: 20}}, commitment: {}}}
                demands: {rooms: {carrier: heat, load: [10, 0]}, lights: {carrier: power, load: 5}}
                """));
        assertValues(result.schedule().price("site", "lights"), 5, 5);
    }

    @Test
    void dispatchFactorsWithNothingToSplitGiveThePriceOfTheSupplyInUse() {
        Result result = EXACT.formulation("dispatch-factor").solve(site("time: {steps: 2}", """
                supplies: {cheap: {carrier: power, price: 1}, dear: {carrier: power, price: 4}}
                demands: {lights: {carrier: power, load: [5, 0]}}
                """));
        assertValues(result.schedule().price("site", "lights"), 1, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "tian"})
    void atAPointOfACurveTheNextSegmentSetsThePrice(String formulation) {
        Result result = EXACT.formulation(formulation).solve(site("time: {steps: 3}", """
                supplies: {gas: {carrier: gas, price: 1}}
                converters: {boiler: {in: {gas: {points: [0, 2000, 3000]}}, out: {heat: {points: [0, 1000, 2000]}}}}
                demands: {rooms: {carrier: heat, load: [0, 1000, 1500]}}
                """));
        assertValues(result.schedule().price("site", "rooms"), 2, 1, 1);
    }

    @Test
    void aBigMTakesNoShareOfThePrice() {
        Result result = solve(2, """
                supplies: {grid: {carrier: power, price: 1, max: 50, sell: {price: 5, max: 50}}}
                demands: {load: {carrier: power, load: [13, -1]}}
                """);
        assertValues(result.schedule().price("site", "load"), 1, 5);
    }

    @Test
    void aScenarioWithoutWeightIsWarnedOf() {
        Result result = EXACT.solve(site("time: {steps: 1}\nscenarios: {usual: {weight: 2}, storm: {weight: 0}}", """
                supplies: {grid: {carrier: power, price: 3}}
                demands: {load: {carrier: power, load: 1}}
                """));
        assertValues(result.schedule().price("site", "load"), 3, 0);
        assertThat(result.warnings()).singleElement().asString().contains("storm", "prices are 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void aLoadOfZeroThatMayShiftHasThePriceOfTheCheapestStep(String solver) {
        Result result = EXACT.solver(solver).solve(site("time: {steps: 2}", """
                supplies: {grid: {carrier: power, price: [3, 5]}, spare: {carrier: heat, max: 1, invest: {}}}
                demands: {washer: {carrier: power, load: 0, shift: {}}, lights: {carrier: power, load: 5}}
                """));
        assertValues(result.schedule().price("site", "washer"), 3, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void aLoadOfZeroThatNothingCanServeCostsItsPenalty(String solver) {
        Result result = EXACT.solver(solver).solve(site("time: {steps: 1}", """
                supplies: {pv: {carrier: power, max: 0}, collector: {carrier: heat, max: 0}}
                demands: {lights: {carrier: power, load: 0, unserved_cost: 30}, water: {carrier: heat, load: 0}}
                """));
        assertValues(result.schedule().price("site", "lights"), 30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "wang", "tian", "multi-step", "almassalkhi"})
    void theCostOfABranchIsPartOfThePriceBehindIt(String formulation) {
        String hub = """
                supplies: {grid: {carrier: power, price: 1}}
                demands: {near: {carrier: power, load: 3}, far: {carrier: power, load: 2}}
                branch_rules: [{from: grid, to: far, cost: 2}]
                """;
        Hubwright engine = EXACT.formulation(formulation);
        assertValues(engine.solve(site("time: {steps: 1}", hub)).schedule().price("site", "far"), 1 + 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "almassalkhi"})
    void theCostOfABranchCountsTowardsACapOnCost(String formulation) {
        Result result = EXACT.formulation(formulation)
                .solve(site("time: {steps: 1}\nobjective: emissions\nlimits: {cost: 20}", """
                supplies: {dirty: {carrier: heat, price: 1, emissions: 1}, clean: {carrier: heat, price: 5}, pv: {carrier: power}}
                demands: {rooms: {carrier: heat, load: 5}, near: {carrier: power, load: 3}, far: {carrier: power, load: 2}}
                branch_rules: [{from: pv, to: far, cost: 2}]
                """));
        // Each unit of money that the branch takes moves a quarter of a unit to the dirty supply.
        assertValues(result.schedule().price("site", "far"), 2 * 0.25);
    }

    @Test
    void anIdleStoreMayGoEitherWayForAFurtherUnit() {
        Result result = EXACT.solve(Cases.parse("""
                format: 1
                time: {steps: 3}
                scenarios:
                  s0: {series: {v0: [14, 9, 5]}}
                  s1: {series: {v0: [13, 3, 9]}}
                networks:
                  net:
                    carrier: e
                    physics: dc
                    nodes:
                      n0: {storages: {b: {charge: {efficiency: 0.77}}}}
                      n1: {supplies: {g: {price: v0}}}
                      n2: {storages: {b: {charge: {max: 5}}}}
                    lines: {l0: {from: n1, to: n0, reactance: 0.08}, l1: {from: n2, to: n0, reactance: 0.02}}
                """));
        assertValues(result.schedule().get(Key.of(Quantity.PRICE, Place.node("net", "n0"))), 5, 5, 5, 3, 3, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "wang"})
    void aFreeBranchThatAPlanLeavesUnusedStillCarriesAFurtherUnit(String formulation) {
        Result result = EXACT.formulation(formulation).solve(site("time: {steps: 2}", """
                supplies: {sun: {carrier: heat, max: 10, invest: {whole: false}}}
                demands: {works: {carrier: heat, load: [0, -4], surplus_cost: 4}, rooms: {carrier: heat, load: [5, 0]}}
                """));
        assertValues(result.schedule().price("site", "rooms"), 0, -4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "almassalkhi"})
    void theBinaryOfAnIdleStoreDoesNotCloseIt(String formulation) {
        Result result = EXACT.formulation(formulation).solve(site("time: {steps: 2}", """
                supplies: {grid: {carrier: power, price: [1, 10]}}
                storages: {battery: {carrier: power, charge: {max: 3}, discharge: {max: 3}}}
                demands: {lights: {carrier: power, load: [1, 0]}}
                """));
        assertValues(result.schedule().price("site", "lights"), 1, 1);
    }
}
