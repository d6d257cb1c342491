package org.hubwright.solver.highs;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.hubwright.solver.natives.internal.Magnitudes;

/** Checks the answer to a continuous program against its own duals. */
final class Duality {
    private static final double TOLERANCE = 1e-7;

    private Duality() {}

    /** Returns whether the Lagrangian, which is separable, cannot be brought below the answer's objective. */
    static boolean proves(Program program, Solution answer) {
        if (answer.outcome() != Outcome.OPTIMAL) {
            return false;
        }
        double[] values = answer.values();
        double[] reducedCost = new double[values.length];
        Arrays.setAll(reducedCost, program::cost);
        double scale = Magnitudes.objectiveScale(program);
        double noise = TOLERANCE / scale;
        double gap = 0;
        for (int row = 0; row < program.rows(); row++) {
            double dual = answer.duals()[row];
            double activity = 0;
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                activity += program.termCoefficient(term) * values[program.termColumn(term)];
                reducedCost[program.termColumn(term)] -= dual * program.termCoefficient(term);
            }
            gap += descent(dual, 0, program.rowLower(row) - activity, program.rowUpper(row) - activity, noise);
        }
        for (int column = 0; column < values.length; column++) {
            double square = program.quadraticCost(column);
            double value = values[column];
            double slope = reducedCost[column] + 2 * square * value;
            gap += descent(slope, square, program.lower(column) - value, program.upper(column) - value, noise);
        }
        return gap <= TOLERANCE * Math.max(1 / scale, Math.abs(answer.objective()));
    }

    /** How far slope·d + square·d² falls for a step d within bounds. */
    private static double descent(double slope, double square, double lowest, double highest, double noise) {
        if (Math.abs(slope) <= noise) {
            return 0;
        }
        double step = Math.max(lowest, Math.min(highest, -slope / (2 * square)));
        return Double.isInfinite(step) ? POSITIVE_INFINITY : Math.abs((slope + square * step) * step);
    }
}
