package org.hubwright.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Totals;
import org.junit.jupiter.api.Test;

class BranchCheckTest {
    private static final Hub OPEN = Hub.builder("h")
            .components(List.of(
                    Supply.builder("a", "e").build(),
                    Supply.builder("b", "e")
                            .invest(Investment.builder().build())
                            .build(),
                    Demand.builder("x", "e").load(3).build(),
                    Demand.builder("y", "e").load(5).build()))
            .build();

    private static Key branch(String from, String to) {
        return new Key(Quantity.BRANCH, Trial.HUB, from, "e", to, 0);
    }

    private static Trial bare(Hub hub) {
        return Trial.exactly(Case.builder(TimeAxis.builder(1).weight(10).build())
                        .hub(hub)
                        .build())
                .put(Quantity.UNITS, "b", 1)
                .out("a", "e", 6)
                .out("b", "e", 2)
                .in("x", "e", 3)
                .in("y", "e", 5);
    }

    private static Trial wired(Branch.Builder rule) {
        return bare(OPEN.toBuilder().branchRules(List.of(rule.build())).build())
                .put(branch("a", "x"), 3)
                .put(branch("a", "y"), 3)
                .put(branch("b", "x"), 0)
                .put(branch("b", "y"), 2);
    }

    @Test
    void anOpenHubNeedsItsBalanceButNoBranches() {
        bare(OPEN).passes();
        bare(OPEN).out("a", "e", 6.001).breaksOnly("h.e", "inflow");
        bare(OPEN).put(branch("a", "x"), 3).breaks("sum of its branches");
    }

    @Test
    void branchesKeepTheirLimitsAndAddUp() {
        Trial good = wired(Branch.builder("a", "y").max(3).cost(2));
        good.costs(60);
        wired(Branch.builder("a", "y").max(2.9)).breaksOnly("h.a->y.e", "its max");
        good.put(branch("a", "x"), 2).put(branch("b", "x"), 1).breaks("h.a.out.e", "sum of its branches");
        good.put(branch("a", "x"), 4)
                .put(branch("a", "y"), 2)
                .put(branch("b", "x"), -1)
                .put(branch("b", "y"), 3)
                .breaksOnly("h.b->x.e", "least possible");
        good.without(branch("b", "x")).breaksOnly("h.b->x.e", "missing");
    }

    @Test
    void aBranchThatDoesNotExistCarriesNothing() {
        wired(Branch.builder("b", "x").use(Branch.Use.FORBIDDEN)).passes();
        wired(Branch.builder("b", "y").use(Branch.Use.FORBIDDEN)).breaks("h.b->y.e", "no such flow");
        Hub listed = OPEN.toBuilder()
                .branches(List.of(
                        Branch.builder("a", "y").build(),
                        Branch.builder("b", "x").build()))
                .build();
        Trial trial = bare(listed).put(branch("a", "y"), 5).put(branch("b", "x"), 3);
        trial.out("a", "e", 5).out("b", "e", 3).passes();
        trial.breaks("sum of its branches");
    }

    @Test
    void aYearlyCostIsPaidIfUsedOrForced() {
        wired(Branch.builder("b", "x").yearlyCost(7)).costs(0);
        assertThat(wired(Branch.builder("b", "y").yearlyCost(7)).passes().costs())
                .containsExactly(new Totals.Cost("h.b->y.e", Totals.CostKind.INVESTMENT, 7));
        Trial forced = wired(Branch.builder("b", "x").yearlyCost(7).use(Branch.Use.FORCED))
                .out("a", "e", 8)
                .out("b", "e", 0)
                .put(branch("a", "y"), 5)
                .put(branch("b", "y"), 0);
        forced.costs(7);
        forced.put(Quantity.UNITS, "b", 0).breaksOnly("forced branch");
    }
}
