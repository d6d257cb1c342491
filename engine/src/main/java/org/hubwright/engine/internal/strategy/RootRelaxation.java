package org.hubwright.engine.internal.strategy;

import org.hubwright.engine.internal.search.Points;
import org.hubwright.engine.internal.search.Repair;
import org.hubwright.engine.internal.search.Search;
import org.hubwright.formulation.internal.model.Refinement;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;

/**
 * Solves the program without its integers, strengthens it with cuts and repairs its point, which often closes the gap
 * with no search at all.
 */
final class RootRelaxation implements Strategy {
    private static final int MOST_ROUNDS = 20;

    @Override
    public String name() {
        return "cuts and repair";
    }

    @Override
    public boolean apply(Search search) {
        Program program = search.program();
        if (!Structure.keepsBasis(search)) {
            return false;
        }
        int rows = program.rows();
        Solution relaxed = solve(search);
        if (relaxed.outcome() != Solution.Outcome.OPTIMAL) {
            return false;
        }
        boolean plain = program.rows() == rows && search.obeysAll(relaxed.values());
        if (search.understatement(relaxed.values()) <= search.allowedGap(relaxed.objective())
                && Points.isWhole(program, relaxed.values())) {
            Repair.apply(search, relaxed.values());
        }
        return !plain;
    }

    /** Returns the last relaxation's solution, and gives the search its bound. */
    static Solution solve(Search search) {
        try (Restrictions restrictions = new Restrictions(search.model())) {
            restrictions.relaxIntegers();
            double before = Double.NEGATIVE_INFINITY;
            for (int round = 0; ; round++) {
                Solution relaxed = search.solve(search.clock().settings());
                if (relaxed.outcome() != Solution.Outcome.OPTIMAL) {
                    return relaxed;
                }
                search.raiseBound(relaxed.bound());
                boolean stalled = round > 2 && relaxed.bound() - before < 0.01 * search.allowedGap(before);
                before = relaxed.bound();
                if (round == MOST_ROUNDS || stalled || !separate(search, relaxed.values())) {
                    return relaxed;
                }
            }
        }
    }

    private static boolean separate(Search search, double[] point) {
        boolean added = false;
        for (Refinement rule : search.model().refinements()) {
            added |= rule.separate(point);
        }
        return added;
    }
}
