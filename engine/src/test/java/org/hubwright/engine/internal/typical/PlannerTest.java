package org.hubwright.engine.internal.typical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hubwright.engine.Solves.EXACT;
import static org.hubwright.engine.internal.typical.Years.list;
import static org.hubwright.engine.internal.typical.Years.noise;
import static org.hubwright.engine.internal.typical.Years.winter;
import static org.hubwright.engine.internal.typical.Years.year;

import java.util.Arrays;
import java.util.Objects;
import org.hubwright.core.check.Checker;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Estimate;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.engine.Solves;
import org.hubwright.engine.TypicalDays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlannerTest {
    private static final Case SEASONS = year("", """
            supplies:
              sun: {carrier: heat, max: %s, invest: {yearly_cost: 300, whole: false}}
              district: {carrier: heat, price: 1}
            storages:
              pit: {carrier: heat, capacity: 100, loss_per_hour: 1e-4, invest: {yearly_cost: 60, whole: false}}
            demands: {radiators: {carrier: heat, load: %s}}
            """.formatted(
                    list(step -> step % 4 == 2 ? Math.max(0, 1 - 2 * winter(step)) : 0),
                    list(step -> 4 * winter(step) + noise(step))));

    private static Estimate estimate(Result result) {
        return Objects.requireNonNull(result.estimate());
    }

    private static Result plan(Case input, int days) {
        Result result = EXACT.solve(input, TypicalDays.of(days));
        assertThat(result.input()).isSameAs(input);
        if (result.checked() != null) {
            assertThat(Checker.check(input, result.schedule()).violations()).isEmpty();
        }
        return result;
    }

    @ParameterizedTest
    @EnumSource
    void aSeasonalStoreIsSizedAsOverTheWholeYear(TypicalDays.Method method) {
        Result exact = EXACT.solve(SEASONS);
        Result result = EXACT.solve(SEASONS, new TypicalDays(8, method, 1));

        double capacity = 100 * result.schedule().units("site", "pit");
        assertThat(capacity).as("many days of load").isGreaterThan(10 * 24 * 5);
        assertThat(capacity).isCloseTo(100 * exact.schedule().units("site", "pit"), withinPercentage(10));
        assertThat(Arrays.stream(result.schedule().level("site", "pit"))).hasSize(Years.STEPS);
        assertThat(result.objective()).isBetween(exact.objective(), 1.02 * exact.objective());
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(estimate(result).full().cost()).isEqualTo(result.objective());
    }

    @Test
    void asManyDaysAsThereAreGiveTheProvenOptimum() {
        Result result = plan(SEASONS, Years.DAYS);

        Solves.assertSame(result, EXACT.solve(SEASONS), "all days");
        assertThat(estimate(result).estimated()).isEqualTo(estimate(result).full());
    }

    @Test
    void theCalendarLosesNothingWhereEachDayStandsForItself() {
        Result result = plan(SEASONS, Years.DAYS - 1);

        assertThat(estimate(result).estimated().cost())
                .isCloseTo(EXACT.solve(SEASONS).objective(), withinPercentage(1e-4));
    }

    @Test
    void aDayOnWhichADesignFailsIsKeptAndTheDesignChosenAgain() {
        Result result = plan(year("", """
                supplies:
                  grid: {carrier: power, price: 1, max: %s}
                  diesel: {carrier: power, price: 2, max: 1, invest: {yearly_cost: 9, max_units: 9}}
                demands: {load: {carrier: power, load: 5}}
                """.formatted(list(step -> step == 101 ? 2 : 5))), 1);

        assertThat(result.schedule().units("site", "diesel")).isEqualTo(3);
        assertThat(estimate(result).extremeDays()).containsExactly(26);
    }

    @Test
    void aCapThatTheMeansMakeTooEasyIsStillKept() {
        Case input = year("limits: {emissions: 3000}", """
                supplies:
                  grid: {carrier: power, price: 0.01, emissions: 1}
                  wind: {carrier: power, max: %s, invest: {yearly_cost: 900, whole: false}}
                demands: {load: {carrier: power, load: 1}}
                """.formatted(list(Years::noise)));

        Result result = plan(input, 2);

        assertThat(result.totals().emissions()).isLessThanOrEqualTo(3000.001);
        assertThat(result.objective()).isLessThan(1.1 * EXACT.solve(input).objective());
    }

    @Test
    void aDesignThatCannotServeTheYearHasNoScheduleButItsUnservedEnergy() {
        // Each round learns of one weak day, and sizes the one candidate that helps on it. There are more than rounds.
        StringBuilder supplies = new StringBuilder();
        for (int weak = 0; weak < 8; weak++) {
            int at = 8 * weak;
            supplies.append("  backup%s: {carrier: power, price: 1, max: %s, invest: {yearly_cost: 1}}\n"
                    .formatted(weak, list(step -> step == at ? 9 : 0)));
        }
        Result result = plan(year("", """
                supplies:
                %s  grid: {carrier: power, price: 1, max: %s}
                demands: {load: {carrier: power, load: 5}}
                """.formatted(supplies, list(step -> step < 64 && step % 8 == 0 ? 3 : 9))), 1);

        assertThat(result.status()).isEqualTo(Status.NO_SOLUTION);
        assertThat(result.checked()).isNull();
        assertThat(result.findings().get(0).message()).contains("site.load lacks 2 kW", "(day 11)");
        // Five of the eight are built, and each of the others leaves 2 kW for 6 h, in a horizon that occurs 6 times.
        assertThat(estimate(result).full().unserved()).isCloseTo(3 * 2 * 6 * 6, within(1e-4));
        assertThat(estimate(result).full().cost()).isCloseTo(5 + 5 * 6 * 6 * Years.STEPS - 216, within(1e-3));
    }

    @Test
    void pricedShortfallsStandBesideTheEstimate() {
        Result result = plan(year("", """
                supplies: {wind: {carrier: power, max: %s, invest: {yearly_cost: 1, whole: false}}}
                demands: {load: {carrier: power, load: 1, unserved_cost: 3}}
                """.formatted(list(step -> step == 7 ? 0 : 1))), 1);

        assertThat(estimate(result).estimated().unserved()).isCloseTo(0, within(1e-6));
        assertThat(estimate(result).full().unserved()).isCloseTo(6 * 6, within(1e-6));
    }

    @Test
    void aCatalogueThatMissesThePeakNamesTheRealDay() {
        Result result = plan(year("", """
                supplies: {plant: {carrier: heat, max: 2, invest: {yearly_cost: 1, max_units: 3}}}
                demands: {radiators: {carrier: heat, load: %s}}
                """.formatted(list(step -> step == 130 ? 7.5 : noise(step)))), 4);

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.findings().get(0).message()).contains("site.radiators lacks 1.5 kW", "step 131 (day 33)");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void unitsThatRunOnTheirOwnAreCheckedOneByOne(int needed) {
        Result result = plan(year("", """
                supplies: {gas: {carrier: gas, price: 1}, district: {carrier: heat, price: 9}}
                converters:
                  boiler:
                    in: gas
                    out: {heat: {min: 1, max: 2}}
                    commitment: {start_cost: 1}
                    invest: {yearly_cost: 99, max_units: 3}
                demands: {radiators: {carrier: heat, load: %s}}
                """.formatted(list(step -> needed * (2 - noise(step) / 4)))), 2);

        assertThat(result.schedule().units("site", "boiler")).isEqualTo(needed);
    }

    @Test
    void buildingsBranchesAndAWeightedScenarioCarryOver() {
        Case input = Solves.site(
                "time: {step: 6h}\nscenarios: {only: {weight: 6, series: {outside: "
                        + list(step -> 15 - 20 * winter(step) + noise(step)) + "}}}",
                """
                supplies:
                  plant: {carrier: heat, price: 1, max: 1, invest: {yearly_cost: 500, whole: false}}
                  far: {carrier: heat}
                buildings:
                  hall:
                    {carrier: heat, capacitance: 20, resistance: 2, outdoor: outside,
                     indoor: {min: 20, max: 22, initial: 22, final: free}}
                branch_rules: [{from: plant, to: hall, yearly_cost: 5}, {from: far, to: hall, yearly_cost: 1e6}]
                """);

        Result result = plan(input, 5);

        double optimum = EXACT.solve(input).objective();
        assertThat(result.objective()).isBetween(optimum, 1.01 * optimum);
        assertThat(estimate(result).estimated().cost()).isCloseTo(optimum, withinPercentage(1));
    }
}
