package org.hubwright.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Finance;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Supply;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Totals;
import org.junit.jupiter.api.Test;

class TradeCheckTest {
    private static final Supply GRID = Supply.builder("grid", "e")
            .port(Port.builder().max(10).cost(0.5).build())
            .price(Series.of(1, 2, 3))
            .quadraticCost(0.1)
            .standingCost(4)
            .emissions(0.4)
            .primaryEnergy(2)
            .sell(Sale.builder()
                    .port(Port.upTo(5))
                    .price(1.5)
                    .quadraticCost(0.25)
                    .build())
            .build();
    private static final Trial GOOD = Trial.of(
                    Trial.halfHours(3).toBuilder().weight(10).build(), GRID)
            .out("grid", "e", 10, 0, 4)
            .in("grid", "e", 0, 2, 0);

    @Test
    void splitsTheWeightedTotals() {
        // Each step counts 5 hours.
        Totals totals = GOOD.passes();
        assertThat(totals.costs())
                .containsExactly(
                        new Totals.Cost("h.grid", Totals.CostKind.PURCHASE, 5 * 22 + 58 + 5 * 12),
                        new Totals.Cost("h.grid", Totals.CostKind.SALE, 5 * (-3 + 1)),
                        new Totals.Cost("h.grid", Totals.CostKind.THROUGHPUT, 5 * 7));
        assertThat(totals.emissions()).isCloseTo(28, within(1e-12));
        assertThat(totals.primaryEnergy()).isEqualTo(140);
        assertThat(totals.investment()).isZero();
    }

    @Test
    void catchesBoundsAndBothWays() {
        assertThat(GOOD.out("grid", "e", 10, 0, 12).check().violations())
                .containsExactly("h.grid.out.e: the flow is 12 in step 3, which is 2 above its max (10)");
        GOOD.out("grid", "e", 10, 0, -1).breaksOnly("below its min");
        GOOD.in("grid", "e", 0, 6, 0).breaksOnly("h.grid.in.e", "above its max");
        GOOD.in("grid", "e", 1, 2, 1).breaksOnly("both ways", "step 1", "2 steps fail");
    }

    @Test
    void catchesEachLimit() {
        GOOD.with(c -> c.limit(Objective.EMISSIONS, 28)
                        .limit(Objective.COST, 253)
                        .limit(Objective.PRIMARY_ENERGY, 140))
                .passes();
        GOOD.with(c -> c.limit(Objective.EMISSIONS, 27.999)).breaksOnly("emissions", "limit");
        GOOD.with(c -> c.limit(Objective.COST, 252.99)).breaksOnly("cost", "limit");
        GOOD.with(c -> c.limit(Objective.PRIMARY_ENERGY, 139.99)).breaksOnly("primary_energy", "limit");
    }

    @Test
    void rampsArePerHourAndEachScenarioStartsFree() {
        Port port = Port.builder().rampUp(4).rampDown(6).build();
        Trial good = Trial.of(
                        Trial.halfHours(2),
                        Supply.builder("s", "e")
                                .port(port)
                                .price(Profile.series("p"))
                                .build())
                .with(c -> c.series("p", Series.of(1, 1))
                        .scenario(Scenario.builder("a").weight(2).build())
                        .scenario(new Scenario("b", 3, Map.of("p", Series.of(10, 20)), null)))
                .out("s", "e", 50, 52, 5, 2);
        good.costs(0.5 * (2 * 102 + 3 * 90));
        good.out("s", "e", 50, 52.1, 5, 2).breaksOnly("ramp_up", "step 2 of a");
        good.out("s", "e", 50, 52, 5, 1.9).breaksOnly("ramp_down", "step 2 of b");
    }

    @Test
    void costCurveFollowsTheNetFlowAndExtends() {
        List<Supply.CostPoint> curve =
                List.of(new Supply.CostPoint(0, 1), new Supply.CostPoint(2, 3), new Supply.CostPoint(4, 9));
        Trial.of(
                        4,
                        Supply.builder("s", "e")
                                .costCurve(curve)
                                .sell(Sale.builder().build())
                                .build())
                .out("s", "e", 0, 1, 3, 6)
                .in("s", "e", 4, 0, 0, 0)
                .costs(-3 + 2 + 6 + 15);
    }

    @Test
    void candidatesScaleAndCostTheirAnnuity() {
        Investment invest = new Investment(1000, 0, 3.0, true, 100, 7, null);
        Supply pv = Supply.builder("pv", "e")
                .port(Port.builder().min(1).max(5).rampUp(2).build())
                .quadraticCost(1)
                .standingCost(3)
                .invest(invest)
                .build();
        Trial good = Trial.of(2, pv)
                .with(c -> c.finance(new Finance(0.1, 2)))
                .put(Quantity.UNITS, "pv", 2)
                .out("pv", "e", 6, 10);
        double operation = 36 + 100 + 2 * 2 * 3;
        assertThat(good.passes().investment()).isCloseTo(2100 * 0.121 / 0.21 + 14, within(1e-9));
        assertThat(good.passes().operation()).isEqualTo(operation);
        good.with(c -> c.finance(new Finance(0, 4))).costs(2100 / 4.0 + 14 + operation);
        good.with(c -> c.finance(new Finance(0, 4)))
                .with(pv.toBuilder()
                        .invest(invest.toBuilder().lifetime(10).build())
                        .build())
                .costs(210 + 14 + operation);
        good.put(Quantity.UNITS, "pv", 0).out("pv", "e", 0, 0).costs(0);

        good.put(Quantity.UNITS, "pv", 2.1).breaksOnly("whole number");
        good.put(Quantity.UNITS, "pv", 4).breaksOnly("max_units");
        good.put(Quantity.UNITS, "pv", -1).out("pv", "e", 0, 0).breaksOnly("min_units");
        good.out("pv", "e", 7, 10.5).breaksOnly("its max (10)");
        good.out("pv", "e", 1.5, 2).breaksOnly("its min (2)");
        good.out("pv", "e", 5, 10).breaksOnly("ramp_up allows (4)");
    }

    @Test
    void anUnlimitedCandidateGivesNothingUnlessBuilt() {
        Supply well = Supply.builder("w", "e")
                .invest(new Investment(0, 0, null, false, 50, 0, 1.0))
                .build();
        Trial trial = Trial.of(1, well).out("w", "e", 9);
        trial.put(Quantity.UNITS, "w", 0).breaksOnly("its max (0)");
        trial.put(Quantity.UNITS, "w", 1e-9).costs(50);
        trial.put(Quantity.UNITS, "w", 1e-9).out("w", "e", 0).costs(0);
    }
}
