package org.hubwright.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hubwright.engine.Solves.EXACT;
import static org.hubwright.engine.Solves.assertOptimum;
import static org.hubwright.engine.Solves.assertValues;
import static org.hubwright.engine.Solves.site;

import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Place;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.Hubwright;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans whose optimum follows by arithmetic. */
class InvestmentTest {
    private static final String ONE_YEAR = "finance: {interest: 0, lifetime: 1}\n";

    /** A load of 2.5 for two hours, which costs 500 from the grid and 5 from plants of size 1. */
    private static Case plant(String top, String invest) {
        return site("time: {steps: 2}\n" + top, """
                supplies:
                  grid: {carrier: power, price: 100}
                  plant: {carrier: power, price: 1, max: 1, invest: {%s}}
                demands: {load: {carrier: power, load: 2.5}}
                """.formatted(invest));
    }

    private static Result solveBothWays(Case input, double optimum) {
        assertOptimum(EXACT.formulation("wang").solve(input), optimum);
        Result result = EXACT.solve(input);
        assertOptimum(result, optimum);
        return result;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cost: 50                                              | 1   | 352
            cost: 50, max_units: 9                                | 3   | 155
            cost: 150, max_units: 9                               | 2   | 404
            cost: 150, whole: false                               | 2.5 | 380
            cost: 100, yearly_cost: 10, lifetime: 4, max_units: 9 | 3   | 110
            cost: 900, min_units: 1, fixed_cost: 7                | 1   | 1209
            cost: 10, min_units: 4, max_units: 4, fixed_cost: 7   | 4   | 52
            cost: 10, max_units: 0, fixed_cost: 7                 | 0   | 500
            cost: 10, whole: false, fixed_cost: 469               | 2.5 | 499
            cost: 10, whole: false, fixed_cost: 471               | 0   | 500
            cost: 10, max_units: 1e9, fixed_cost: 464             | 3   | 499
            cost: 10, max_units: 1e15, fixed_cost: 466            | 0   | 500
            cost: 10, max_units: 1e15, whole: false, fixed_cost: 471 | 0 | 500
            """)
    void buildsWhatPays(String invest, double units, double cost) {
        Result result = solveBothWays(plant(ONE_YEAR, invest), cost);

        assertValues(new double[] {result.schedule().units("site", "plant")}, units);
    }

    @Test
    void interestMakesAnAnnuity() {
        // 121 twice repays 210 at 10%.
        solveBothWays(plant("finance: {interest: 0.1, lifetime: 2}", "cost: 210"), 121 + 302);
    }

    @Test
    void onlyWeightsThatAreNotAYearGetAWarning() {
        String year = ONE_YEAR + "scenarios: {a: {weight: 4000}, b: {weight: 380}}";

        assertThat(EXACT.solve(plant(ONE_YEAR, "cost: 1")).warnings())
                .singleElement()
                .asString()
                .contains("2 h, not a year", "4380");
        assertThat(EXACT.solve(plant(year, "cost: 1")).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", max_units: 1e4", ", max_units: 1e12"})
    void aTinyStoreStillPaysItsFixedCost(String limit) {
        String sections = """
                supplies: {grid: {carrier: power, price: [1, 101]}}
                storages: {store: {carrier: power, capacity: 1000, invest: {cost: 1000, fixed_cost: %s, whole: false%s}}}
                demands: {load: {carrier: power, load: [0, 1]}}
                """;

        solveBothWays(site(ONE_YEAR + "time: {}", sections.formatted(98, limit)), 100);
        solveBothWays(site(ONE_YEAR + "time: {}", sections.formatted(100, limit)), 101);
    }

    @Test
    void aStoreThatIsNotBuiltBurnsNoEnergyAlthoughItsPortsHaveNoLimit() {
        solveBothWays(site(ONE_YEAR + "time: {steps: 2}", """
                supplies: {grid: {carrier: power, price: -1, max: 10}}
                storages:
                  store: {carrier: power, capacity: 1, charge: {efficiency: 0.5}, invest: {cost: 50, whole: false}}
                demands: {load: {carrier: power, load: 1}}
                """), -2);
    }

    @Test
    void aFixedCostLeavesRoomForTheUnitsThatAJumpAfterAnOutageNeeds() {
        // With no ramp, each unit comes back at its min of 1, so the load of 6 takes 6 units, not 6 ÷ max.
        solveBothWays(site(ONE_YEAR + "time: {}", """
                supplies: {gas: {carrier: gas}, district: {carrier: heat, price: 100}}
                converters:
                  boiler:
                    in: gas
                    out: {heat: {min: 1, max: 3, ramp_up: 0}}
                    available: [0, 1]
                    invest: {cost: 1, fixed_cost: 10, max_units: 9}
                demands: {load: {carrier: heat, load: [0, 6]}}
                """), 16);
    }

    @Test
    void aFreeSizeOfNoStatedPowerIsRefused() {
        Case input = site(ONE_YEAR + "time: {steps: 1}", """
                supplies: {grid: {carrier: power, price: 9}, plant: {carrier: power, invest: {cost: 1, whole: false}}}
                demands: {load: {carrier: power, load: 1}}
                """);

        assertThatThrownBy(() -> EXACT.solve(input))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("site.plant", "set max");
    }

    @Test
    void aCatalogueThatMissesThePeakNamesTheDemandTheDayAndTheAmount() {
        Result result = EXACT.solve(site(ONE_YEAR + """
                time: {step: 12h}
                scenarios: {mild: {series: {heat: [1, 2]}}, frost: {series: {heat: [3, 9]}}}""", """
                supplies: {plant: {carrier: heat, max: 2, invest: {cost: 1, max_units: 3}}}
                demands: {radiators: {carrier: heat, load: heat}}
                """));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.findings().get(0).message()).contains("site.radiators lacks 3 kW", "step 2 of frost");
    }

    @Test
    void aCalendarCarriesALevelFromPeriodToPeriodWithinTheCapacity() {
        // Three cheap periods could buy 6 for the two dear ones, but a store costs 5 a unit and only 4 can be built.
        Result result = solveBothWays(site(ONE_YEAR + """
                time: {}
                scenarios: {cheap: {series: {price: [1], load: [0]}}, dear: {series: {price: [10], load: [3]}}}
                calendar: [cheap, cheap, cheap, dear, dear]""", """
                supplies: {grid: {carrier: power, price: price}}
                storages: {store: {carrier: power, capacity: 1, invest: {cost: 5, max_units: 4}}}
                demands: {load: {carrier: power, load: load}}
                """), 4 * 5 + 4 + 2 * 10);

        double[] starts = result.schedule().get(Key.of(Quantity.CALENDAR_LEVEL, Place.hub("site"), "store"));
        assertValues(starts, 0, 4.0 / 3, 8.0 / 3, 4, 2);
    }

    @Test
    void theDesignHasOnlyWhatIsBuiltAndPaidFor() {
        Result plan = solveBothWays(site(ONE_YEAR + "time: {steps: 1}", """
                supplies:
                  near: {carrier: heat, price: 1, max: 1, invest: {cost: 1, max_units: 5}}
                  far: {carrier: heat}
                  dear: {carrier: heat, max: 9, invest: {cost: 99}}
                demands: {load: {carrier: heat, load: 2}}
                branch_rules:
                  - {from: near, to: load, yearly_cost: 3}
                  - {from: far, to: load, yearly_cost: 8}
                  - {from: dear, to: load, cost: 1}
                """), 2 + 2 + 3);

        Case design = Hubwright.design(plan);

        Hub hub = design.hubs().get(0);
        assertThat(hub.components()).extracting(Component::name).containsExactly("near", "far", "load");
        assertThat(hub.branchRules()).extracting(Branch::use).containsExactly(Branch.Use.FORCED, Branch.Use.FORBIDDEN);
        assertThat(solveBothWays(design, 7).run().size().integers()).isZero();
    }

    @Test
    void theDesignKeepsAnUnbuiltSourceThatADemandCannotBeWithout() {
        Result plan = EXACT.solve(site(ONE_YEAR + "time: {steps: 1}", """
                supplies: {plant: {carrier: heat, max: 1, invest: {cost: 99}}}
                demands: {load: {carrier: heat, load: 1, unserved_cost: 5}}
                """));

        solveBothWays(Hubwright.design(plan), 5);
    }
}
