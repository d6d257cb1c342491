package org.hubwright.engine.internal.search;

import org.hubwright.engine.internal.Quiet;
import org.hubwright.formulation.Linear;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;

/** Bounds a flow by what it costs: no schedule that is worth finding has an objective above the best so far. */
final class Ceilings {
    private Ceilings() {}

    /**
     * Returns the most that a flow sums to over all indices; infinite if the objective sets no limit to it.
     *
     * @param whole the search's program without any restriction
     */
    static double of(Linear flow, Program whole, Search search) {
        if (!whole.products().isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        Program program = whole.copy();
        for (int column = 0; column < program.columns(); column++) {
            program.addTerm(column, whole.cost(column));
            program.setInteger(column, false);
            program.setCost(column, 0);
            if (whole.quadraticCost(column) != 0) {
                program.setQuadraticCost(column, 0);
            }
        }
        double allowed = search.objective() - whole.offset() + 1e3 * search.noise();
        program.endRow("objective", Program.NO_STAGE, Double.NEGATIVE_INFINITY, allowed);
        program.setOffset(0);
        double unit = search.model().typicalPower() / search.model().typicalColumn();
        for (int index = 0; index < search.model().size(); index++) {
            program.setOffset(program.offset() - flow.constantAt(index) / unit);
            for (int term = 0; term < flow.terms(); term++) {
                int column = flow.column(term, index);
                program.setCost(column, program.cost(column) - flow.coefficient(term, index) / unit);
            }
        }
        Solution solution =
                search.solver().solver().solve(program, Quiet.of(search.clock().settings()));
        return solution.outcome() == Solution.Outcome.OPTIMAL ? -solution.objective() * unit : Double.POSITIVE_INFINITY;
    }
}
