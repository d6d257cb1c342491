package org.hubwright.solver.natives.internal;

import static java.lang.Double.NEGATIVE_INFINITY;

import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.hubwright.solver.Solver;

/** Settles what a solver leaves at "infeasible or unbounded". */
public final class Feasibility {
    private Feasibility() {}

    /** Looks for any point of a program, in what is left of a solve's time. */
    public static Solution anyPoint(Solver solver, Program program, Observer observer) {
        Program aimless = program.copy();
        for (int column = 0; column < program.columns(); column++) {
            aimless.setCost(column, 0);
            aimless.setQuadraticCost(column, 0);
        }
        return solver.solve(aimless, observer.forSubproblem());
    }

    /** Returns the answer for a program that is known to be unbounded if it has a point at all. */
    public static Solution unboundedIfFeasible(Solver solver, Program program, Observer observer) {
        if (!hasCosts(program)) {
            return Solution.infeasible();
        }
        Solution point = anyPoint(solver, program, observer);
        if (point.hasValues()) {
            return Solution.unbounded();
        }
        return point.outcome() == Outcome.INFEASIBLE ? point : Solution.none(NEGATIVE_INFINITY);
    }

    private static boolean hasCosts(Program program) {
        for (int column = 0; column < program.columns(); column++) {
            if (program.cost(column) != 0) {
                return true;
            }
        }
        return false;
    }
}
