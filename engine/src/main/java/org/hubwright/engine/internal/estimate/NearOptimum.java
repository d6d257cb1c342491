package org.hubwright.engine.internal.estimate;

/** A value for each column and a dual for each row, near a program's optimum but not quite feasible. */
public final class NearOptimum {
    private final double[] values;
    private final double[] duals;

    NearOptimum(double[] values, double[] duals) {
        this.values = values;
        this.duals = duals;
    }

    public double[] values() {
        return values;
    }

    /** Returns the duals: above 0 only where a row has a lower bound, and below 0 only where it has an upper one. */
    public double[] duals() {
        return duals;
    }
}
