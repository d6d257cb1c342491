package org.hubwright.core.check;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Commitment;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Series;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.junit.jupiter.api.Test;

class CommitmentCheckTest {
    private static final Commitment TERMS = Commitment.builder()
            .startCost(Series.of(10, 20, 30, 40, 50, 60))
            .runningCost(4)
            .minUp(Duration.ofMinutes(70))
            .minDown(Duration.ofHours(1))
            .build();
    private static final Converter UNIT = Converter.builder("c")
            .inputs(Map.of(
                    "g",
                    Port.builder().min(2).max(8).cost(1).rampUp(2).rampDown(2).build()))
            .outputs(Map.of("q", Port.FREE))
            .commitment(TERMS)
            .build();

    /** Runs a converter at its min in the half hours in which it is on. */
    private static Trial run(Converter converter, double... on) {
        return flows(Trial.of(Trial.halfHours(6), converter).put(Quantity.ON, "c", on), 0, Vectors.times(on, 2));
    }

    private static Trial flows(Trial trial, int unit, double... flow) {
        return trial.put(Trial.inKey("c", "g").ofUnit(unit), flow)
                .put(Trial.outKey("c", "q").ofUnit(unit), flow);
    }

    private static Converter starting(boolean on, Duration since) {
        return UNIT.toBuilder()
                .commitment(
                        TERMS.toBuilder().initiallyOn(on).initialDuration(since).build())
                .build();
    }

    private static Converter candidate(double most) {
        return starting(true, Duration.ZERO).toBuilder()
                .invest(Investment.builder().maxUnits(most).yearlyCost(1000).build())
                .build();
    }

    @Test
    void startsAndHoursAreWeighted() {
        Trial good = run(UNIT, 1, 1, 1, 0, 0, 1);
        good.costs(10 + 60 + 2 * 4 + 2 * 2);
        good.with(c -> c.time(Trial.halfHours(6).toBuilder().weight(3).build())).costs(3 * 82);
        run(starting(true, null), 1, 0, 0, 0, 0, 0).costs(2 + 1);
    }

    @Test
    void eachScenarioBeginsInTheInitialState() {
        run(UNIT, 0, 0, 0, 0, 0, 1, 1, 1, 1, 0, 0, 0)
                .with(c -> c.scenario(Scenario.builder("a").build())
                        .scenario(Scenario.builder("b").weight(2).build()))
                .costs(60 + 3 + 2 * (10 + 9));
    }

    @Test
    void catchesStatesAndFlows() {
        Trial good = run(UNIT, 0, 1, 1, 1, 0, 0);
        good.put(Quantity.ON, "c", 0, 1, 0.9, 1, 0, 0).breaksOnly("off and on");
        flows(good, 0, 0, 2, 1.5, 2, 0, 0).breaksOnly("its min");
        flows(good, 0, 0, 2, 2, 2, 0, 0.5).breaks("while off", "step 6");
        flows(good, 0, 0, 2, 3, 2, 0, 0).passes();
        flows(good, 0, 0, 3, 3, 2, 0, 0).breaksOnly("ramp_up", "step 2");
        flows(good, 0, 0, 2, 3, 3, 0, 0).breaksOnly("ramp_down", "step 5");
    }

    @Test
    void aJumpIsThePortsOwnFirstPoint() {
        Port ramped = Port.builder().rampUp(0).rampDown(0).build();
        Converter implied = UNIT.toBuilder().outputs(Map.of("q", ramped)).build();
        run(implied, 0, 0, 0, 1, 1, 1).breaksOnly("h.c.out.q", "ramp_up");
        Port pointed = ramped.toBuilder().points(List.of(2.0, 8.0)).build();
        run(
                        UNIT.toBuilder()
                                .inputs(Map.of("g", pointed))
                                .outputs(Map.of("q", pointed))
                                .build(),
                        0,
                        1,
                        1,
                        1,
                        0,
                        0)
                .passes();
    }

    @Test
    void catchesShortRunsAndRests() {
        run(UNIT, 0, 1, 1, 0, 0, 0).breaksOnly("min_up", "step 4");
        run(UNIT, 1, 1, 1, 0, 1, 1).breaksOnly("min_down", "step 5");
        run(starting(true, null), 0, 1, 1, 1, 1, 1).breaksOnly("min_down", "step 2");
        run(starting(true, Duration.ofMinutes(30)), 1, 1, 0, 0, 0, 0).passes();
        run(starting(true, Duration.ofMinutes(30)), 1, 0, 0, 0, 0, 0).breaksOnly("min_up", "step 2");
        run(starting(true, Duration.ofMinutes(35)), 1, 0, 0, 0, 0, 0).breaksOnly("min_up", "step 2");
        run(starting(true, Duration.ofMinutes(40)), 1, 0, 0, 0, 0, 0).passes();
        run(starting(false, Duration.ofMinutes(30)), 0, 1, 1, 1, 0, 0).passes();
        run(starting(false, Duration.ofMinutes(30)), 1, 1, 1, 0, 0, 0).breaksOnly("min_down", "step 1");
    }

    @Test
    void anOutageEndsOnlyTheInitialRun() {
        Series available = Series.of(1, 0, 1, 1, 1, 1);
        Converter running =
                starting(true, Duration.ZERO).toBuilder().available(available).build();
        run(running, 1, 0, 0, 0, 0, 0).passes();
        run(running, 0, 0, 0, 0, 0, 0).breaksOnly("min_up", "step 1");
        run(running, 1, 1, 1, 0, 0, 0).breaksOnly("available", "step 2");
        run(UNIT.toBuilder().available(available).build(), 1, 0, 0, 0, 0, 0).breaksOnly("min_up", "step 2");
    }

    @Test
    void anUnbuiltUnitIsOffAndOwesNothing() {
        run(candidate(1), 0, 0, 0, 0, 0, 0).put(Quantity.UNITS, "c", 0).costs(0);
        run(candidate(1), 0, 0, 0, 0, 0, 0).put(Quantity.UNITS, "c", 1).breaksOnly("min_up");
        run(candidate(1), 1, 1, 1, 0, 0, 0).put(Quantity.UNITS, "c", 0).breaks("what is built");
    }

    @Test
    void builtUnitsRunIndependentlyAndAddUp() {
        Key on = Key.of(Quantity.ON, Trial.HUB, "c");
        Trial good = Trial.of(Trial.halfHours(6), candidate(3))
                .put(Quantity.UNITS, "c", 2)
                .put(on.ofUnit(1), 1, 1, 1, 1, 0, 0)
                .put(on.ofUnit(2), 1, 1, 1, 0, 0, 1);
        good = flows(flows(flows(good, 1, 2, 2, 2, 2, 0, 0), 2, 2, 2, 2, 0, 0, 2), 0, 4, 4, 4, 2, 0, 2);
        good.costs(2000 + 60 + 8 * 2 + 8);
        good.out("c", "q", 5, 4, 4, 2, 0, 2).breaksOnly("sum of its built units");
        flows(flows(good, 1, 2.5, 2, 2, 2, 0, 0), 2, 1.5, 2, 2, 0, 0, 2).breaksOnly("h.c#2.in.g", "its min");
        good.put(Quantity.UNITS, "c", 1).breaks("h.c#2", "no such flow");
        good.put(Quantity.UNITS, "c", 1e12).breaks("h.c#3", "missing");
    }
}
