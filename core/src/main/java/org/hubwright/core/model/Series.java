package org.hubwright.core.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable list of numbers, one a step. */
public final class Series implements Profile {
    private final double[] values;

    private Series(double[] values) {
        this.values = values;
    }

    /** Returns a series of these values. */
    public static Series of(double... values) {
        return new Series(values.clone());
    }

    /** Returns the number of values. */
    public int size() {
        return values.length;
    }

    /** Returns the value of a step, counted from 0. */
    public double get(int step) {
        return values[step];
    }

    /** Returns a copy of the values. */
    public double[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series series && Arrays.equals(values, series.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
