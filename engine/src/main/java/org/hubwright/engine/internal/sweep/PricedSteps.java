package org.hubwright.engine.internal.sweep;

import org.hubwright.engine.internal.search.Clock;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solver;

/**
 * The Lagrangian relaxation: the links between steps are dropped and paid for at their duals, so that each step is a
 * program of its own. The steps' bounds and a constant add up to a bound that is true for any duals, and as close as
 * they are good.
 */
public final class PricedSteps {
    private final LinkedSteps steps;
    private final Program whole;
    private final double[] duals;

    /** Takes a dual for each row. One whose sign asks for a bound that its row lacks counts as 0. */
    public PricedSteps(LinkedSteps steps, double[] duals) {
        this.steps = steps;
        whole = steps.program();
        this.duals = new double[whole.rows()];
        for (int row = 0; row < Math.min(duals.length, whole.rows()); row++) {
            this.duals[row] = steps.isLink(row) && Double.isFinite(side(row, duals[row])) ? duals[row] : 0;
        }
    }

    /** Returns the bound with all integers relaxed; negative infinity if a step was not solved. */
    public double bound(Solver solver, Clock clock) {
        double bound = constant();
        try (Relay relay = new Relay(solver)) {
            for (int step = 0; step < steps.count(); step++) {
                Solution solution = relay.solve(program(step), clock.settings());
                if (solution.outcome() != Solution.Outcome.OPTIMAL) {
                    return Double.NEGATIVE_INFINITY;
                }
                bound += solution.bound();
            }
        }
        return bound;
    }

    public double constant() {
        double sum = whole.offset();
        for (int row = 0; row < duals.length; row++) {
            sum += duals[row] == 0 ? 0 : duals[row] * side(row, duals[row]);
        }
        return sum;
    }

    /** Returns a step's program, without integers. Of a link it keeps what the other steps' bounds imply. */
    public Program program(int step) {
        Program part = steps.withColumns(step);
        for (int row : steps.rows(step)) {
            if (steps.isLink(row)) {
                steps.charge(part, row, step, duals[row]);
                steps.addTerms(part, row, step);
                double lower = whole.rowLower(row) - steps.extremeOfOthers(row, step, true);
                double upper = whole.rowUpper(row) - steps.extremeOfOthers(row, step, false);
                part.endRow(whole.rowLabel(row), step, lower, upper);
            } else if (Double.isFinite(whole.rowLower(row)) || Double.isFinite(whole.rowUpper(row))) {
                steps.addTerms(part, row, step);
                part.endRow(whole.rowLabel(row), step, whole.rowLower(row), whole.rowUpper(row));
            }
        }
        return part;
    }

    private double side(int row, double dual) {
        return dual > 0 ? whole.rowLower(row) : whole.rowUpper(row);
    }
}
