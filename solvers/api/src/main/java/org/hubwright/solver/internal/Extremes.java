package org.hubwright.solver.internal;

import org.hubwright.solver.Program;
import org.hubwright.solver.SolverException;

/** Guards against numbers that a solver's fixed tolerances would misread. */
public final class Extremes {
    /** From here on, HiGHS and SCIP take a number for infinite. */
    public static final double INFINITE = 1e20;

    private static final double LARGEST_COEFFICIENT = 1e15;
    private static final double SMALL_COST = 1e-3;

    private Extremes() {}

    /** Returns the power of two that lifts an objective whose slopes are all tiny clear of the tolerances, or else 1. */
    public static double objectiveScale(Program program) {
        double largest = 0;
        for (int column = 0; column < program.columns() && largest < SMALL_COST; column++) {
            double square = program.quadraticCost(column);
            double reach = square == 0 ? 0 : Math.max(-program.lower(column), program.upper(column));
            largest = Math.max(largest, Math.abs(program.cost(column)) + 2 * square * reach);
        }
        return largest == 0 || largest >= SMALL_COST ? 1 : Math.scalb(1.0, Math.min(40, -Math.getExponent(largest)));
    }

    /** Refuses a program with a number that the solver cannot take. Terms are checked from a given row on. */
    public static void check(String solver, Program program, int firstRow) {
        for (int column = 0; column < program.columns(); column++) {
            double cost = Math.abs(program.cost(column)) + program.quadraticCost(column);
            if (!(cost < INFINITE)) {
                throw refusal(solver, "cost", program.columnLabel(column), cost);
            }
            checkBounds(solver, program.columnLabel(column), program.lower(column), program.upper(column));
        }
        for (int row = 0; row < program.rows(); row++) {
            checkBounds(solver, program.rowLabel(row), program.rowLower(row), program.rowUpper(row));
        }
        for (int term = program.rowStart(firstRow); term < program.nonZeros(); term++) {
            if (Math.abs(program.termCoefficient(term)) >= LARGEST_COEFFICIENT) {
                String label = program.columnLabel(program.termColumn(term));
                throw refusal(solver, "coefficient", label, program.termCoefficient(term));
            }
        }
    }

    private static void checkBounds(String solver, String label, double lower, double upper) {
        if (lower >= INFINITE || upper <= -INFINITE) {
            throw refusal(solver, "bound", label, lower >= INFINITE ? lower : upper);
        }
    }

    private static SolverException refusal(String solver, String what, String label, double value) {
        return SolverException.refusal(solver + " cannot take a " + what + " of " + value + ", which " + label
                + " has; check that number, or use larger units");
    }
}
