package org.hubwright.formulation.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What is known so far of one flow's greatest value at each index. */
final class Bound {
    final double[] values;

    /** The flows that are 0 whenever this one is not. */
    final List<Bound> rivals = new ArrayList<>(1);

    private boolean becameFinite;

    Bound(int size) {
        values = new double[size];
        Arrays.fill(values, Double.POSITIVE_INFINITY);
    }

    void lower(int index, double value) {
        if (value < values[index]) {
            becameFinite |= values[index] == Double.POSITIVE_INFINITY;
            values[index] = Math.max(0, value);
        }
    }

    /** Lowers each value to a limit times a count, where none of an unlimited amount is none. */
    void lower(double[] limits, double count) {
        for (int index = 0; index < values.length; index++) {
            lower(index, limits[index] == 0 || count == 0 ? 0 : limits[index] * count);
        }
    }

    Bound copy() {
        Bound copy = new Bound(values.length);
        copy.lower(values, 1);
        return copy;
    }

    void exclude(Bound other) {
        rivals.add(other);
        other.rivals.add(this);
    }

    /** Returns whether a value has become finite since the last call. */
    boolean takeProgress() {
        boolean progress = becameFinite;
        becameFinite = false;
        return progress;
    }
}
