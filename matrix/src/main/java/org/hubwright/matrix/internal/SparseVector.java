package org.hubwright.matrix.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** An immutable vector that keeps only its non-zero entries, by rising index. */
public final class SparseVector {
    public static final SparseVector ZERO = new SparseVector(new int[0], new double[0]);

    /** Relative to the terms, not to 1, so that the tiny gain of a long chain of converters is not taken for 0. */
    private static final double CANCELLATION = 1e-10;

    private final int[] indices;
    private final double[] values;

    private SparseVector(int[] indices, double[] values) {
        this.indices = indices;
        this.values = values;
    }

    public static SparseVector of(Map<Integer, Double> entries) {
        int[] indices = new int[entries.size()];
        double[] values = new double[entries.size()];
        int size = 0;
        for (Map.Entry<Integer, Double> entry : new TreeMap<>(entries).entrySet()) {
            if (entry.getValue() != 0) {
                indices[size] = entry.getKey();
                values[size++] = entry.getValue();
            }
        }
        return new SparseVector(Arrays.copyOf(indices, size), Arrays.copyOf(values, size));
    }

    public static SparseVector of(double[] dense) {
        int size = 0;
        for (double value : dense) {
            size += value == 0 ? 0 : 1;
        }
        SparseVector vector = new SparseVector(new int[size], new double[size]);
        for (int index = dense.length - 1; index >= 0; index--) {
            if (dense[index] != 0) {
                vector.indices[--size] = index;
                vector.values[size] = dense[index];
            }
        }
        return vector;
    }

    public static SparseVector unit(int index) {
        return new SparseVector(new int[] {index}, new double[] {1});
    }

    /** Returns whether a + b is 0 but for rounding. */
    static boolean cancels(double a, double b) {
        return Math.abs(a + b) <= CANCELLATION * Math.abs(a);
    }

    /** Returns the number of non-zero entries. */
    public int size() {
        return indices.length;
    }

    public int index(int entry) {
        return indices[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    public double get(int index) {
        int entry = Arrays.binarySearch(indices, index);
        return entry < 0 ? 0 : values[entry];
    }

    /** Returns this + factor × other. */
    public SparseVector plus(double factor, SparseVector other) {
        if (size() == 0 && factor == 1) {
            return other;
        }
        int[] sumIndices = new int[size() + other.size()];
        double[] sumValues = new double[sumIndices.length];
        int size = 0;
        for (int mine = 0, theirs = 0; mine < size() || theirs < other.size(); ) {
            int left = mine < size() ? indices[mine] : Integer.MAX_VALUE;
            int right = theirs < other.size() ? other.indices[theirs] : Integer.MAX_VALUE;
            double a = left <= right ? values[mine++] : 0;
            double b = right <= left ? factor * other.values[theirs++] : 0;
            if (!cancels(a, b)) {
                sumIndices[size] = Math.min(left, right);
                sumValues[size++] = a + b;
            }
        }
        return new SparseVector(Arrays.copyOf(sumIndices, size), Arrays.copyOf(sumValues, size));
    }

    /** Returns the vector with each entry moved to {@code target[index]}, or left out where that is negative. */
    public SparseVector moved(int[] target) {
        long[] keys = new long[size()];
        int size = 0;
        for (int entry = 0; entry < size(); entry++) {
            if (target[indices[entry]] >= 0) {
                keys[size++] = (long) target[indices[entry]] << Integer.SIZE | entry;
            }
        }
        Arrays.sort(keys, 0, size);
        SparseVector vector = new SparseVector(new int[size], new double[size]);
        for (int entry = 0; entry < size; entry++) {
            vector.indices[entry] = (int) (keys[entry] >> Integer.SIZE);
            vector.values[entry] = values[(int) keys[entry]];
        }
        return vector;
    }

    SparseVector withoutFirst() {
        return new SparseVector(Arrays.copyOfRange(indices, 1, size()), Arrays.copyOfRange(values, 1, size()));
    }

    double largest() {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
