package org.hubwright.engine.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.engine.internal.search.Search;

/** Tries each strategy in turn, while the gap is open. */
public final class Strategies {
    /** The name of solving without any. */
    public static final String DIRECT = "direct";

    private static final List<Strategy> ALL = List.of(
            new StepSweep(), new GasSteps(), new Sizing(), new TimeSplit(), new RootRelaxation(), new PricedPieces());

    private Strategies() {}

    /** Returns the names of those that were used. */
    public static String apply(Search search) {
        List<String> used = new ArrayList<>();
        for (Strategy strategy : ALL) {
            if (!search.isClosed() && !search.clock().isUp() && strategy.apply(search)) {
                used.add(strategy.name());
            }
        }
        return used.isEmpty() ? DIRECT : String.join(" + ", used);
    }
}
