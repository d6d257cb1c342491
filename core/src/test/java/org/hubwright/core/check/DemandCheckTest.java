package org.hubwright.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Shift;
import org.hubwright.core.result.Quantity;
import org.junit.jupiter.api.Test;

class DemandCheckTest {
    private static final Demand DEMAND = Demand.builder("d", "e")
            .load(Series.of(4, 2, -3, 6, 5))
            .unservedCost(Profile.of(100))
            .surplusCost(Profile.of(10))
            .shift(new Shift(Profile.of(3), Duration.ofHours(1), Profile.ONE))
            .build();
    private static final Trial GOOD = Trial.of(Trial.halfHours(5), DEMAND)
            .put(Quantity.SHIFTED_OUT, "d", 3, 0, 0, 1, 0)
            .put(Quantity.SHIFTED_IN, "d", 0, 3, 1, 0, 0)
            .put(Quantity.UNSERVED, "d", 0, 5, 0, 0, 0)
            .put(Quantity.SURPLUS, "d", 0, 0, 0, 0, 2)
            .in("d", "e", 1, 0, 0, 5, 7)
            .out("d", "e", 0, 0, 2, 0, 0);

    @Test
    void addsUpThePenalties() {
        GOOD.costs(0.5 * (4 + 500 + 20));
        assertThat(GOOD.passes().unserved()).isEqualTo(2.5);
    }

    @Test
    void catchesWhatItTakes() {
        GOOD.in("d", "e", 1, 0, 0, 4.99, 7).breaksOnly("what it takes", "step 4");
        GOOD.in("d", "e", 2, 0, 0, 5, 7).out("d", "e", 1, 0, 2, 0, 0).breaksOnly("negative load");
        GOOD.in("d", "e", 1, 0, -1, 5, 7).out("d", "e", 0, 0, 1, 0, 0).breaksOnly("h.d.in.e", "least possible");
    }

    @Test
    void catchesShortfallAndSurplus() {
        GOOD.put(Quantity.UNSERVED, "d", 0, 6, 0, 0, 0)
                .put(Quantity.SURPLUS, "d", 0, 1, 0, 0, 2)
                .breaksOnly("the load after shifting");
        GOOD.put(Quantity.SURPLUS, "d", 0, 0, 0, 0, -1)
                .in("d", "e", 1, 0, 0, 5, 4)
                .breaksOnly("the surplus is -1");
        GOOD.put(Quantity.UNSERVED, "d", -1, 5, 0, 0, 0)
                .in("d", "e", 2, 0, 0, 5, 7)
                .breaksOnly("unserved load is -1");
        Trial strict = GOOD.with(DEMAND.toBuilder().unservedCost(null).build());
        strict.breaks("what it takes");
        strict.breaks("UNSERVED", "no such flow");
    }

    @Test
    void catchesShifts() {
        Trial tight = GOOD.with(DEMAND.toBuilder()
                .shift(new Shift(Series.of(3, 2, 3, 3, 3), null, Profile.ONE))
                .build());
        tight.breaksOnly("shifted in", "its max");
        tight.with(DEMAND.toBuilder()
                        .shift(new Shift(Series.of(2, 3, 3, 3, 3), null, Profile.ONE))
                        .build())
                .breaksOnly("shifted out", "its max");
        GOOD.put(Quantity.SHIFTED_OUT, "d", 3, 0, 1, 1, 0)
                .put(Quantity.SHIFTED_IN, "d", 0, 3, 2, 0, 0)
                .breaksOnly("own load", "step 3");
        // Balanced over the horizon, but not in the second window or the short third.
        GOOD.put(Quantity.SHIFTED_IN, "d", 0, 3, 0, 0, 1)
                .in("d", "e", 1, 0, 0, 5, 8)
                .out("d", "e", 0, 0, 3, 0, 0)
                .breaksOnly("window", "step 3", "2 steps");
    }

    @Test
    void windowsCountFromEachScenariosStart() {
        Demand demand = Demand.builder("d", "e")
                .load(5)
                .shift(Shift.builder().window(Duration.ofHours(2)).build())
                .build();
        Trial trial = Trial.of(3, demand)
                .with(c -> c.scenario(Scenario.builder("a").build())
                        .scenario(Scenario.builder("b").build()))
                .put(Quantity.SHIFTED_OUT, "d", 0, 0, 0, 1, 0, 0);
        trial.put(Quantity.SHIFTED_IN, "d", 0, 0, 0, 0, 1, 0)
                .in("d", "e", 5, 5, 5, 4, 6, 5)
                .passes();
        trial.put(Quantity.SHIFTED_IN, "d", 0, 0, 1, 0, 0, 0)
                .in("d", "e", 5, 5, 6, 4, 5, 5)
                .breaksOnly("window");
    }
}
