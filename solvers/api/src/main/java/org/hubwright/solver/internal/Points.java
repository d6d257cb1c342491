package org.hubwright.solver.internal;

import org.hubwright.solver.Program;

/** Checks what a solver claims of a point against the program itself. */
public final class Points {
    /** A row may be off by this share of its largest term, or of 1 if that is larger. */
    private static final double TOLERANCE = 1e-7;

    /** In a scaled program, a multiplier below this is rounding noise. */
    private static final double NOISE = 1e-11;

    private Points() {}

    /** Returns a copy of a point with each value moved inside its bounds. */
    public static double[] clamped(Program program, double[] values) {
        double[] inside = new double[program.columns()];
        for (int column = 0; column < inside.length; column++) {
            inside[column] = Math.max(program.lower(column), Math.min(program.upper(column), values[column])) + 0.0;
        }
        return inside;
    }

    /** Returns whether a point is finite and meets every row. */
    public static boolean meetsRows(Program program, double[] values) {
        return meetsRows(program, values, TOLERANCE);
    }

    /** Returns whether a point is finite and meets every row to within another tolerance. */
    public static boolean meetsRows(Program program, double[] values, double tolerance) {
        for (int column = 0; column < program.columns(); column++) {
            if (!Double.isFinite(values[column])) {
                return false;
            }
        }
        double[] largest = new double[program.rows()];
        double[] activity = activities(program, values, largest);
        for (int row = 0; row < activity.length; row++) {
            double excess = Math.max(program.rowLower(row) - activity[row], activity[row] - program.rowUpper(row));
            if (excess > tolerance * Math.max(1, largest[row])) {
                return false;
            }
        }
        return true;
    }

    /** Returns the value of each row at a point. */
    public static double[] activities(Program program, double[] values) {
        return activities(program, values, new double[program.rows()]);
    }

    private static double[] activities(Program program, double[] values, double[] largestTerm) {
        double[] activity = new double[program.rows()];
        for (int row = 0; row < activity.length; row++) {
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                double value = program.termCoefficient(term) * values[program.termColumn(term)];
                activity[row] += value;
                largestTerm[row] = Math.max(largestTerm[row], Math.abs(value));
            }
        }
        for (Program.Product product : program.products()) {
            double value = product.coefficient() * values[product.first()] * values[product.second()];
            activity[product.row()] += value;
            largestTerm[product.row()] = Math.max(largestTerm[product.row()], Math.abs(value));
        }
        return activity;
    }

    /**
     * Returns how far below a point's objective the optimum can lie, by weak duality, which holds for any duals. The
     * program must be scaled and have no products; its integrality is ignored.
     */
    public static double dualityGap(Program program, double[] values, double[] duals) {
        double[] reducedCost = new double[program.columns()];
        double[] activity = activities(program, values);
        double gap = 0;
        for (int row = 0; row < program.rows(); row++) {
            gap += gain(duals[row], activity[row], program.rowLower(row), program.rowUpper(row));
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                reducedCost[program.termColumn(term)] -= duals[row] * program.termCoefficient(term);
            }
        }
        for (int column = 0; column < reducedCost.length; column++) {
            double curvature = program.quadraticCost(column);
            double slope = reducedCost[column] + program.cost(column) + 2 * curvature * values[column];
            double linear = gain(slope, values[column], program.lower(column), program.upper(column));
            gap += curvature > 0 ? Math.min(linear, slope * slope / (4 * curvature)) : linear;
        }
        return Double.isNaN(gap) ? Double.POSITIVE_INFINITY : Math.max(0, gap);
    }

    /** Returns what is saved by moving a value with this slope to its better bound. */
    private static double gain(double slope, double value, double lower, double upper) {
        double distance = slope > 0 ? value - lower : upper - value;
        return Math.abs(slope) <= (Double.isFinite(distance) ? NOISE : TOLERANCE) ? 0 : Math.abs(slope) * distance;
    }
}
