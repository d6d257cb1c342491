package org.hubwright.solver.internal;

import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.hubwright.solver.Solver;

/** Settles what a solver leaves at "infeasible or unbounded". */
public final class Feasibility {
    private Feasibility() {}

    /** Looks for any point of a program, in what is left of a solve's time. */
    public static Solution anyPoint(Solver solver, Program program, Observer observer) {
        return solver.solve(Programs.withoutCosts(program), observer.forSubproblem());
    }

    /** Passes an answer on, but takes "unbounded" to mean only that there is a ray, and looks for a point as well. */
    public static Solution settled(Solution answer, Solver solver, Program program, Observer observer) {
        if (answer.outcome() != Outcome.UNBOUNDED) {
            return answer;
        }
        if (!hasLinearCosts(program)) {
            return Solution.infeasible();
        }
        Solution point = anyPoint(solver, program, observer);
        if (point.hasValues()) {
            return answer;
        }
        return point.outcome() == Outcome.INFEASIBLE ? point : Solution.none(Double.NEGATIVE_INFINITY);
    }

    private static boolean hasLinearCosts(Program program) {
        for (int column = 0; column < program.columns(); column++) {
            if (program.cost(column) != 0) {
                return true;
            }
        }
        return false;
    }
}
