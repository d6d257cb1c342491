package org.hubwright.solver.internal;

import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.jspecify.annotations.Nullable;

/** Checks what a solver claims of a point against the program itself. */
public final class Claims {
    /** A row may be off by this share of its largest term, or of 1 if that is larger. */
    private static final double TOLERANCE = 1e-7;

    private Claims() {}

    /** Returns the start of a solve, or null unless it has a value for each of the program's columns. */
    public static double @Nullable [] start(Program program, Settings settings) {
        double[] start = settings.start();
        return start != null && start.length == program.columns() ? start : null;
    }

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
}
