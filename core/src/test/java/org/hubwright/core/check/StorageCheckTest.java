package org.hubwright.core.check;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Storage;
import org.hubwright.core.result.Quantity;
import org.junit.jupiter.api.Test;

class StorageCheckTest {
    private static final Storage TANK = Storage.builder("s", "e", "q")
            .capacity(100)
            .minLevel(10)
            .lossPerHour(0.75)
            .charge(Port.builder().efficiency(0.8).max(200).build())
            .discharge(Port.builder().efficiency(0.5).cost(2).build())
            .initial(40)
            .build();

    // Half an hour keeps half: 40 -> 20 + 80 -> 50 - 30 -> 10 + 30.
    private static final Trial GOOD = Trial.of(Trial.halfHours(3), TANK)
            .in("s", "e", 200, 0, 75)
            .out("s", "q", 0, 30, 0)
            .put(Quantity.INITIAL_LEVEL, "s", 40)
            .put(Quantity.LEVEL, "s", 100, 20, 40);

    private static Trial with(UnaryOperator<Storage.Builder> change) {
        return GOOD.with(change.apply(TANK.toBuilder()).build());
    }

    @Test
    void catchesLevelsAndFlows() {
        GOOD.costs(30);
        GOOD.put(Quantity.LEVEL, "s", 100, 20.01, 40).breaksOnly("the flows give", "step 2");
        GOOD.out("s", "q", 0, 31, 0).breaksOnly("the flows give");
        with(s -> s.capacity(99)).breaksOnly("its capacity", "step 1");
        with(s -> s.minLevel(21)).breaksOnly("its min_level", "step 2");
        with(s -> s.charge(TANK.charge().toBuilder().max(199).build())).breaksOnly("h.s.in.e", "its max");
    }

    @Test
    void neverChargesAndDischargesAtOnceUnlessAllowed() {
        Trial both = GOOD.in("s", "e", 200, 10, 75).out("s", "q", 0, 34, 0);
        both.breaksOnly("both ways", "step 2");
        both.with(TANK.toBuilder().exclusive(false).build()).passes();
    }

    @Test
    void catchesItsStartAndEnd() {
        with(s -> s.initial(41)).breaksOnly("its initial value");
        GOOD.in("s", "e", 200, 0, 50).put(Quantity.LEVEL, "s", 100, 20, 30).breaksOnly("where it began");
        with(s -> s.end(EndState.between(41, 50))).breaksOnly("final min");
        with(s -> s.end(EndState.between(0, 39))).breaksOnly("final max");
        Series floor = Series.of(50, 0, 0);
        with(s -> s.initial(null).minLevel(floor)).passes();
        with(s -> s.initial(null).minLevel(floor).end(EndState.FREE)).breaksOnly("first step's lower limit");
        with(s -> s.initial(null).end(EndState.FREE))
                .put(Quantity.INITIAL_LEVEL, "s", 200)
                .in("s", "e", 0, 0, 75)
                .breaksOnly("first step's upper limit");
    }

    @Test
    void aCandidatesLevelsScale() {
        Storage quarter = TANK.toBuilder()
                .capacity(25)
                .minLevel(5)
                .initial(10)
                .end(EndState.between(10, 10))
                .invest(Investment.builder().whole(false).yearlyCost(3).build())
                .build();
        GOOD.with(quarter).put(Quantity.UNITS, "s", 4).costs(30 + 12);
        for (String rule : List.of("its capacity", "its initial value", "final max")) {
            GOOD.with(quarter).put(Quantity.UNITS, "s", 3.5).breaks(rule);
        }
        GOOD.with(quarter).put(Quantity.UNITS, "s", 4.5).breaks("its min_level");
    }

    @Test
    void aVastStockDoesNotHideAWrongFlow() {
        Trial trial = Trial.of(2, Storage.builder("s", "e").capacity(1e7).build())
                .put(Quantity.INITIAL_LEVEL, "s", 1e7)
                .put(Quantity.LEVEL, "s", 1e7 - 5, 1e7)
                .in("s", "e", 0, 5);
        trial.out("s", "e", 5, 0).passes();
        trial.out("s", "e", 5.1, 0).breaksOnly("the flows give");
        trial.out("s", "e", 5.1, 0)
                .put(Quantity.LEVEL, "s", 1e7 - 5.1, 1e7 - 0.1)
                .breaksOnly("where it began");
    }

    @Test
    void aCalendarChainsThePeriodsAndBoundsEveryRealLevel() {
        Storage store = Storage.builder("s", "e").capacity(100).lossPerHour(0.5).build();
        // From 0, "sun" gives the levels 80, 40 and "dark" 0, -5. The real ones: 80, 40 | 100, 50 | 25, 7.5.
        Storage open =
                store.toBuilder().initial(0).end(EndState.between(7.5, 7.5)).build();
        Trial good = Trial.of(2, open)
                .with(c -> c.scenario(Scenario.builder("sun").weight(2).build())
                        .scenario(Scenario.builder("dark").build())
                        .calendar(List.of("sun", "sun", "dark")))
                .in("s", "e", 80, 0, 0, 0)
                .out("s", "e", 0, 0, 0, 5)
                .put(Quantity.INITIAL_LEVEL, "s", 0, 0)
                .put(Quantity.LEVEL, "s", 80, 40, 0, -5)
                .put(Quantity.CALENDAR_LEVEL, "s", 0, 40, 50);
        good.passes();
        good.put(Quantity.INITIAL_LEVEL, "s", 0, 20)
                .put(Quantity.LEVEL, "s", 80, 40, 10, 0)
                .passes();
        good.with(open.toBuilder().capacity(99).build()).breaksOnly("its capacity", "step 1 of sun in period 2");
        good.with(open.toBuilder().minLevel(8).build()).breaksOnly("its min_level", "step 2 of dark in period 3");
        good.with(open.toBuilder().initial(1).build()).breaksOnly("its initial value");
        good.with(store).breaksOnly("where it began");
        good.with(open.toBuilder().end(EndState.FREE).build())
                .put(Quantity.CALENDAR_LEVEL, "s", 0, 40, 51)
                .breaksOnly("next period's start", "period 2");
    }
}
