package org.hubwright.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubwright.engine.Solves.EXACT;
import static org.hubwright.engine.Solves.assertValues;
import static org.hubwright.engine.Solves.site;
import static org.hubwright.engine.Solves.solve;

import org.hubwright.core.result.Result;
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

    @Test
    void atAPointOfACurveTheNextSegmentSetsThePrice() {
        Result result = solve(3, """
                supplies: {gas: {carrier: gas, price: 1}}
                converters: {boiler: {in: {gas: {points: [0, 2000, 3000]}}, out: {heat: {points: [0, 1000, 2000]}}}}
                demands: {rooms: {carrier: heat, load: [0, 1000, 1500]}}
                """);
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
}
