package org.hubwright.solver.internal;

import java.util.Arrays;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;

/**
 * Bounds the optimum of a program without products from a point and any duals. The Lagrangian is separable, so each row
 * and column is moved alone to where it is least. Integrality is ignored.
 */
public final class Duality {
    private static final double TOLERANCE = 1e-7;

    /** In a scaled program, a slope below this is rounding noise. */
    private static final double NOISE = 1e-11;

    private Duality() {}

    /** Returns how far below a point's objective the optimum of a {@link Scaling scaled} program can lie. */
    public static double gap(Program program, double[] values, double[] duals) {
        return gap(program, values, duals, new Descent(NOISE, TOLERANCE));
    }

    /** Returns whether an answer meets the rows and is optimal by its own duals, within the tolerances of a native solver. */
    public static boolean proves(Program program, Solution answer) {
        if (answer.outcome() != Solution.Outcome.OPTIMAL
                || !Claims.meetsRows(program, answer.values(), 10 * TOLERANCE)) {
            return false;
        }
        double noise = TOLERANCE / Extremes.objectiveScale(program);
        return gap(program, answer.values(), answer.duals(), new Descent(noise, noise))
                <= Math.max(noise, TOLERANCE * Math.abs(answer.objective()));
    }

    private static double gap(Program program, double[] values, double[] duals, Descent descent) {
        double[] reducedCost = new double[program.columns()];
        Arrays.setAll(reducedCost, program::cost);
        double[] activity = Claims.activities(program, values);
        double gap = 0;
        for (int row = 0; row < program.rows(); row++) {
            gap += descent.of(
                    duals[row], 0, program.rowLower(row) - activity[row], program.rowUpper(row) - activity[row]);
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                reducedCost[program.termColumn(term)] -= duals[row] * program.termCoefficient(term);
            }
        }
        for (int column = 0; column < reducedCost.length; column++) {
            double square = program.quadraticCost(column);
            double value = values[column];
            double slope = reducedCost[column] + 2 * square * value;
            gap += descent.of(slope, square, program.lower(column) - value, program.upper(column) - value);
        }
        return Double.isNaN(gap) ? Double.POSITIVE_INFINITY : Math.max(0, gap);
    }

    /** Ignores a slope up to {@code noise}, or up to {@code rayNoise} where no bound lies downhill. */
    private record Descent(double noise, double rayNoise) {
        /** Returns how far slope·d + square·d² falls for a step d within bounds. */
        double of(double slope, double square, double lowest, double highest) {
            double furthest = slope > 0 ? lowest : highest;
            if (Math.abs(slope) <= (Double.isFinite(furthest) ? noise : rayNoise)) {
                return 0;
            }
            if (square == 0) {
                return -slope * furthest;
            }
            double step = Math.max(lowest, Math.min(highest, -slope / (2 * square)));
            return -(slope + square * step) * step;
        }
    }
}
