package org.hubwright.engine.internal.search;

import java.util.Arrays;
import org.hubwright.formulation.internal.model.Refinement;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;
import org.hubwright.solver.internal.SideSolves;

/**
 * Refines approximated costs past the gap. Near a quadratic's minimum the objective is flat, so a proven optimum
 * alone leaves flows and prices far less exact than the cost.
 */
public final class Sharpening {
    private static final int SMALL_COLUMNS = 20_000;
    private static final int ROUNDS_IF_SMALL = 14;
    private static final int ROUNDS_FOR_PRICES = 1;

    private Sharpening() {}

    public static void apply(Search search, boolean pricesWanted) {
        Program program = search.program();
        int rounds = program.columns() <= SMALL_COLUMNS ? ROUNDS_IF_SMALL : pricesWanted ? ROUNDS_FOR_PRICES : 0;
        if (rounds > 0 && search.duals() == null && sharpen(search, Arrays.copyOf(search.point(), program.columns()))) {
            settle(search, search.point(), rounds, 0);
        }
    }

    /**
     * Refines the costs around a point's integers by linear solves, which are far cheaper than the search that each
     * round would otherwise take. It stops once the costs are understated by less than an amount.
     */
    static void settle(Search search, double[] point, int rounds, double closeEnough) {
        if (!search.program().products().isEmpty() || search.clock().isUp()) {
            return;
        }
        try (Neighbourhood around = new Neighbourhood(search, point)) {
            for (int round = 1; round <= rounds; round++) {
                Solution solution = SideSolves.orElse(around::solve, Solution.none(Double.NEGATIVE_INFINITY));
                if (!solution.hasValues() || !search.obeysAll(solution.values())) {
                    return;
                }
                search.offer(solution.values(), 0.01);
                boolean close = closeEnough > 0 && search.understatement(solution.values()) < closeEnough;
                if (round == rounds || close || !sharpen(search, solution.values())) {
                    return;
                }
            }
        }
    }

    private static boolean sharpen(Search search, double[] point) {
        boolean changed = false;
        for (Refinement rule : search.model().refinements()) {
            changed |= rule.sharpen(point);
        }
        return changed;
    }
}
