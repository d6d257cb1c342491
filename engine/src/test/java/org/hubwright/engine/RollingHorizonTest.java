package org.hubwright.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.engine.Solves.EXACT;
import static org.hubwright.engine.Solves.assertValues;
import static org.hubwright.engine.Solves.site;

import java.time.Duration;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.core.validation.InvalidInputException;
import org.junit.jupiter.api.Test;

class RollingHorizonTest {
    private static final String BATTERY = """
            supplies: {grid: {carrier: p, price: [4, 3, 2, 1]}}
            storages: {battery: {carrier: p, capacity: 10, initial: 10, %s}}
            demands: {load: {carrier: p, load: 4}}
            """;
    private static final String ENGINE = """
            supplies:
              fuel: {carrier: fuel, price: 2}
              market: {carrier: p, price: 100, max: 0, sell: {price: %s}}
            converters: {engine: {in: fuel, out: {p: {min: 5, max: 10%s}}, %s}}
            """;

    private static Result roll(String sections, int window, int lookahead) {
        return roll(site("time: {steps: 4}", sections), window, lookahead);
    }

    private static Result roll(Case input, int window, int lookahead) {
        return EXACT.solveRolling(input, Duration.ofHours(window), Duration.ofHours(lookahead));
    }

    @Test
    void theLevelAtTheWindowsEndIsHandedOverAndNoBoundIsClaimed() {
        Result result = roll(BATTERY.formatted("final: free, charge: {max: 0}"), 2, 1);
        assertValues(result.schedule().level("site", "battery"), 6, 2, 0, 0);
        assertValues(result.schedule().price("site", "load"), 2, 2, 2, 1);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void aFirstWindowThatSeesTheEndIsThePlainSolve() {
        Solves.assertOptimum(roll(BATTERY.formatted("final: free, charge: {max: 0}"), 1, 3), 8);
    }

    @Test
    void theEndConditionBindsOnlyAtTheTrueEnd() {
        assertValues(
                roll(BATTERY.formatted("loss_per_hour: 0"), 1, 0).schedule().level("site", "battery"), 6, 2, 0, 10);
    }

    @Test
    void aSlowStoreKeepsItsFinalLevelInReach() {
        assertValues(
                roll(BATTERY.formatted("charge: {max: 2}"), 1, 0).schedule().level("site", "battery"), 6, 6, 8, 10);
    }

    @Test
    void aStoreKeepsWhatALaterPeakNeeds() {
        Result result = roll("""
                supplies: {grid: {carrier: p, price: 1, max: 5}}
                storages: {battery: {carrier: p, capacity: 10, initial: 4, final: free}}
                demands: {load: {carrier: p, load: [4, 4, 5, 8]}}
                """, 2, 0);
        assertThat(result.schedule().level("site", "battery")[1]).isCloseTo(3, within(1e-6));
    }

    @Test
    void aStoreThatCanOnlyJustHoldItsLevelStaysFeasibleOverALongHorizon() {
        Case input = site("time: {steps: 600}", """
                supplies: {grid: {carrier: p, price: 1}}
                storages: {tank: {carrier: p, capacity: 9, initial: 3, min_level: 3, loss_per_hour: 0.1, charge: {max: 0.3}}}
                """);
        assertThat(roll(input, 100, 0).objective()).isCloseTo(180, within(1e-5));
    }

    @Test
    void aBuildingIsWarmedInTimeForALaterLimit() {
        // Half of the heat is lost in an hour: indoor = before / 2 + flow / 2.
        Result result = roll("""
                supplies: {gas: {carrier: heat, price: 1}}
                buildings:
                  house: {carrier: heat, capacitance: %s, resistance: 1, outdoor: 0, max: 24,
                          indoor: {min: [0, 0, 0, 20], max: 30, initial: 0, final: free}}
                """.formatted(1 / Math.log(2)), 1, 0);
        assertValues(result.schedule().level("site", "house"), 0, 8, 16, 20);
    }

    @Test
    void aStartBindsTheNextWindow() {
        Result result = roll(ENGINE.formatted("[1, 5, 1, 1]", "", "commitment: {min_up: 3h, start_cost: 4}"), 2, 0);
        assertValues(result.schedule().output("site", "engine", "p"), 0, 10, 5, 5);
    }

    @Test
    void aUnitDoesNotStartARunThatAKnownOutageWouldBreak() {
        String rules = "commitment: {min_up: 3h}, available: [1, 1, 1, 0]";
        assertValues(
                roll(ENGINE.formatted("[1, 5, 5, 5]", "", rules), 1, 0)
                        .schedule()
                        .output("site", "engine", "p"),
                0,
                0,
                0,
                0);
        assertValues(
                roll(ENGINE.formatted("5", "", rules), 1, 0).schedule().output("site", "engine", "p"), 10, 10, 10, 0);
    }

    @Test
    void rampsRunAcrossWindowsAndDownToAnOutage() {
        Result result = roll(ENGINE.formatted("5", ", ramp_down: 2", "available: [1, 1, 1, 0]"), 1, 0);
        assertValues(result.schedule().output("site", "engine", "p"), 9, 7, 5, 0);
    }

    @Test
    void loadThatOneWindowMovedIsMadeUpByTheNext() {
        Result result = roll("""
                supplies: {grid: {carrier: p, price: [9, 5, 1, 7]}}
                demands: {load: {carrier: p, load: 4, shift: {max: 2}}}
                """, 1, 1);
        assertValues(result.schedule().output("site", "grid", "p"), 2, 4, 6, 4);
    }

    @Test
    void eachScenarioHandsOverItsOwnState() {
        Case input = site(
                "time: {steps: 3}\nscenarios: {a: {weight: 1, series: {use: [1, 1, 1]}}, b: {weight: 1, series: {use: [3, 3, 3]}}}",
                """
                supplies: {grid: {carrier: p, price: 1}}
                storages: {battery: {carrier: p, capacity: 5, initial: 5, final: free}}
                demands: {load: {carrier: p, load: use}}
                """);
        assertValues(roll(input, 1, 0).schedule().level("site", "battery"), 4, 3, 2, 2, 0, 0);
    }

    @Test
    void anInfeasibleWindowIsNamedAndExplained() {
        // The engine stops in step 2, and may not start again for the load in step 3.
        Case input = site("time: {steps: 4}", """
                supplies: {fuel: {carrier: fuel, price: 1}}
                converters: {engine: {in: fuel, out: {p: {min: 5, max: 10}}, commitment: {min_down: 2h}}}
                demands: {load: {carrier: p, load: [5, 0, 5, 5], surplus_cost: 0}}
                """);
        Result result = roll(input, 2, 0);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(result.findings().get(0).message()).contains("steps 3 to 4", "earlier windows", "longer look-ahead");
        assertThat(result.findings().get(1).message()).contains("site.load lacks 5 kW", "step 3");
        assertValues(result.findings().get(1).amounts().toArray(), 0, 0, 5, 0);
        assertThat(roll(input, 2, 1).objective()).isCloseTo(20, within(1e-6));
    }

    @Test
    void aFixedDesignRollsWithTheLevelsOfAllItsUnits() {
        Result result = roll("""
                supplies: {grid: {carrier: p, price: 1}}
                storages:
                  battery: {carrier: p, capacity: 5, initial: 5, charge: {max: 1},
                    invest: {yearly_cost: 7, min_units: 2, max_units: 2}}
                demands: {load: {carrier: p, load: 4}}
                """, 1, 0);
        assertValues(result.schedule().level("site", "battery"), 6, 6, 8, 10);
        assertThat(result.objective()).isCloseTo(2 * 7 + 16, within(1e-6));
    }

    @Test
    void aFixedDesignRollsWithTheRampsOfAllItsUnits() {
        Result result = roll("""
                supplies:
                  plant: {carrier: p, price: 1, max: [5, 5, 5, 0], ramp_down: 1, invest: {min_units: 2, max_units: 2}}
                  grid: {carrier: p, price: 2}
                demands: {load: {carrier: p, load: 10}}
                """, 1, 0);
        assertThat(result.objective()).isCloseTo(2 * 40 - (6 + 4 + 2), within(1e-6));
    }

    @Test
    void fixedUnitsThatRunOnTheirOwnHandOverTheirStates() {
        Result result = roll(ENGINE.formatted("[3, 1, 3, 3]", "", """
                        available: [1, 1, 1, 0], commitment: {min_up: 2h}, invest: {min_units: 2, max_units: 2}"""), 1, 0);
        assertThat(result.objective()).isCloseTo(-20 + 10 - 20, within(1e-6));
    }

    @Test
    void allThatCannotBeRolledIsRefusedAtOnce() {
        Case input =
                site("time: {steps: 4, step: 2h}\nlimits: {emissions: 5}\nfinance: {interest: 0, lifetime: 1}", """
                supplies: {grid: {carrier: p, price: 1, max: 9, invest: {cost: 1}}}
                storages: {battery: {carrier: p, capacity: 5}}
                buildings: {house: {carrier: p, capacitance: 1, resistance: 1, outdoor: 20, indoor: {min: 19, max: 22}}}
                """);
        assertThatThrownBy(() -> roll(input, 3, 1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(
                        "window of 3h is not a whole number of steps of 2h; try 4h",
                        "look-ahead of 1h",
                        "limits.emissions",
                        "site.grid is an investment",
                        "site.battery needs 'initial'",
                        "site.house needs 'indoor.initial'");
    }
}
