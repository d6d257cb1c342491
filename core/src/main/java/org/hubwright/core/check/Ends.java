package org.hubwright.core.check;

import org.hubwright.core.model.EndState;
import org.jspecify.annotations.Nullable;

/** Where a level or temperature begins and ends. */
final class Ends {
    private final Rule before;
    private final Rule after;
    private final @Nullable Double initial;
    private final EndState end;
    private final double units;

    Ends(Part part, @Nullable Double initial, EndState end, double tolerance) {
        before = part.audit().rule(part.owner(), "the state at the start", tolerance);
        after = part.audit().rule(part.owner(), "the state at the end", tolerance);
        this.initial = initial;
        this.end = end;
        units = part.units();
    }

    /** Checks each scenario on its own. */
    void checkScenarios(double[] starts, double[] levels, double[] min, double[] max) {
        int steps = levels.length / starts.length;
        for (int scenario = 0; scenario < starts.length; scenario++) {
            int first = scenario * steps;
            checkStart(first, starts[scenario], min[first], max[first]);
            checkEnd(first + steps - 1, levels[first + steps - 1], starts[scenario]);
        }
    }

    /** Checks the state before a first step that has these limits. */
    void checkStart(int index, double value, double min, double max) {
        if (initial != null) {
            before.equal(index, value, initial * units, "its initial value");
        } else if (!end.cyclic()) {
            before.atLeast(index, value, min, "the first step's lower limit");
            before.atMost(index, value, max, "the first step's upper limit");
        }
    }

    void checkEnd(int index, double value, double start) {
        if (end.cyclic()) {
            after.equal(index, value, start, "where it began");
        }
        after.atLeast(index, value, Vectors.times(end.min(), units), "its final min");
        after.atMost(index, value, Vectors.times(end.max(), units), "its final max");
    }
}
