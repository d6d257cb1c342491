package org.hubwright.io.internal.table;

import java.time.Instant;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.internal.table.file.Column;
import org.jspecify.annotations.Nullable;

/** Lays the rows of one table on the case's steps: by instant, or by position. */
sealed interface Placement permits ByInstant, ByPosition {
    /** A value at a time, which an interpolation may start from or aim at. */
    record Neighbour(long time, double value) {
        /** Returns the value at a time on the straight line from here to a later neighbour. */
        double towards(Neighbour later, long at) {
            double share = (double) (at - time) / (double) (later.time - time);
            return value * (1 - share) + later.value * share;
        }
    }

    /** Returns the start of the first row, if the file tells it. */
    @Nullable
    Instant firstStamp();

    /** Returns how many steps the rows cover from the horizon's start. */
    long length(@Nullable Instant start);

    /** Returns the rows and gaps of the horizon, or adds problems and returns null. */
    @Nullable
    Slots slots(@Nullable Instant start, int steps, List<Problem> problems);

    /** Returns why the last of a column's values, one for each slot and NaN for a hole, may be no step; or null. */
    @Nullable
    String doubtAboutLast(Slots slots, double[] values, Column column);

    /** Returns a value for each step from one for each slot. */
    double[] toSteps(Slots slots, double[] values, @Nullable Neighbour next, int steps);

    /** Returns the nearest number before or after the slots; {@code numbers} gives a row's, or NaN. */
    @Nullable
    Neighbour neighbour(Slots slots, boolean after, IntToDoubleFunction numbers);

    /** Says which rows are lacking from one slot up to another. */
    String gap(Slots slots, int from, int to);

    /** Says how the rows were placed. */
    String format();
}
