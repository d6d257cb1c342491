package org.hubwright.engine;

import static org.hubwright.engine.Solves.EXACT;
import static org.hubwright.engine.Solves.assertOptimum;
import static org.hubwright.engine.Solves.assertValues;
import static org.hubwright.engine.Solves.site;

import org.hubwright.core.model.Case;
import org.hubwright.core.result.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A connection, or a demand with a negative load, both takes and gives, and has no branch to itself. */
class TwoWayTerminalsTest {
    @ParameterizedTest
    @ValueSource(strings = {"auto", "wang", "almassalkhi"})
    void aConnectionIsNoWayFromOnePartOfAHubToAnother(String formulation) {
        Case input = site("""
                time: {steps: 1}
                networks: {net: {carrier: power, nodes: {a: {supplies: {plant: {price: 10}}}}}}""", """
                connections: {feed: {network: net, node: a}}
                supplies: {pv: {carrier: power, max: 3, price: 1}}
                demands: {load: {carrier: power, load: 5}}
                branches: [feed -> load, pv -> feed]
                """);
        assertOptimum(EXACT.formulation(formulation).solve(input), 5 * 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "wang", "almassalkhi"})
    void aDemandTakesItsSurplusFromOnePartOfAHubWhileItFeedsAnother(String formulation) {
        Result result = EXACT.formulation(formulation).solve(site("time: {steps: 1}", """
                supplies: {sun: {carrier: heat, min: 3, max: 3}, backup: {carrier: heat, price: 50}}
                demands: {works: {carrier: heat, load: -5, surplus_cost: 1}, rooms: {carrier: heat, load: 5}}
                branches: [sun -> works, works -> rooms, backup -> rooms]
                """));
        assertOptimum(result, 3 * 1);
        assertValues(result.schedule().output("site", "works", "heat"), 5);
        // More load leaves the surplus as it is, and the rooms short.
        assertValues(result.schedule().price("site", "works"), 50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "wang", "almassalkhi"})
    void aDemandThatVentsItsOwnGainDoesNotFeedItself(String formulation) {
        Result result = EXACT.formulation(formulation).solve(site("time: {steps: 2}", """
                supplies: {main: {carrier: heat, price: 8}, grid: {carrier: power, price: 3}}
                converters: {turbine: {in: heat, out: {power: 0.5}, commitment: {running_cost: 9}, invest: {min_units: 1}}}
                demands: {works: {carrier: heat, load: [4, -2], surplus_cost: 0.5}, lights: {carrier: power, load: 1}}
                """));
        assertOptimum(result, 4 * 8 + 2 * 0.5 + 2 * 3);
        assertValues(result.schedule().output("site", "works", "heat"), 0, 0);
    }
}
