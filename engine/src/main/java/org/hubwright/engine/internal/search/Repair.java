package org.hubwright.engine.internal.search;

import java.util.Arrays;
import java.util.List;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Refinement;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.formulation.internal.model.Switch;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;
import org.hubwright.solver.internal.SideSolves;
import org.jspecify.annotations.Nullable;

/**
 * Turns a relaxation's point into a schedule: fixes its integers, restricts each rule that it breaks, and solves
 * again until none is broken. Solving with exactly whole integers also removes what their tolerance let through.
 */
public final class Repair {
    private static final int MOST_ROUNDS = 200;

    private Repair() {}

    /** Like {@link #apply}, for a point that keeps every row with exactly whole integers, which needs no solve. */
    public static boolean applyToExact(Search search, double[] point) {
        if (search.obeysAll(point) && Arrays.equals(rounded(search.model(), point), point)) {
            search.offer(point);
            return true;
        }
        return apply(search, point);
    }

    /** Offers the search the repaired point; returns whether there is one. */
    public static boolean apply(Search search, double[] point) {
        Program program = search.program();
        double[] whole = rounded(search.model(), point);
        boolean obeys = search.obeysAll(whole);
        boolean bilinear = !program.products().isEmpty();
        if (obeys && (program.integers() == 0 || (bilinear && Arrays.equals(whole, point)))) {
            search.offer(whole);
        } else if (!dive(search, whole, List.of())) {
            if (!obeys || !keepsRows(program, whole)) {
                return false;
            }
            search.offer(whole);
        } else if (obeys && isClearlyBetter(search, whole) && keepsRows(program, whole)) {
            // The dive has left for another optimum, which broke a rule and was restricted the wrong way.
            search.offer(whole);
        }
        return true;
    }

    private static boolean isClearlyBetter(Search search, double[] point) {
        double value = search.program()
                .objectiveAt(Arrays.copyOf(point, search.program().columns()));
        return search.objective() - value - search.understatement(point)
                > search.allowedGap(value) / 2 + 100 * search.noise();
    }

    /** Looks for a schedule near a guess that need not keep the rows, with some rules restricted from the start. */
    public static void near(Search search, double[] guess, List<? extends Refinement> rules) {
        dive(search, Arrays.copyOf(guess, search.program().columns()), rules);
    }

    private static boolean dive(Search search, double[] start, List<? extends Refinement> atOnce) {
        return SideSolves.orElse(() -> restrictUntilObeyed(search, start, atOnce), false);
    }

    private static boolean restrictUntilObeyed(Search search, double[] start, List<? extends Refinement> atOnce) {
        Assembly model = search.model();
        try (Restrictions restrictions = new Restrictions(model)) {
            restrictions.fixIntegers(start, start.length);
            Branching.switchOff(model, restrictions);
            double[] point = start;
            for (int round = 0; round < MOST_ROUNDS; round++) {
                int sizeBefore = restrictions.count() + search.program().rows();
                for (Refinement rule : model.refinements()) {
                    if ((round == 0 && atOnce.contains(rule)) || !rule.holds(point)) {
                        rule.restrict(point, restrictions);
                    }
                }
                if (round > 0 && restrictions.count() + search.program().rows() == sizeBefore) {
                    return false;
                }
                Solution solution = search.solve(search.clock().finishing().withStart(localStart(search, point)));
                if (!solution.hasValues()) {
                    return false;
                }
                point = solution.values();
                if (search.obeysAll(point)) {
                    search.offer(point);
                    return true;
                }
            }
            return false;
        }
    }

    private static double @Nullable [] localStart(Search search, double[] point) {
        return search.program().products().isEmpty()
                ? null
                : Arrays.copyOf(point, search.program().columns());
    }

    /** Rounds the integers, and turns on the switch of each size above 0. */
    private static double[] rounded(Assembly model, double[] point) {
        double[] whole = point.clone();
        for (int column = 0; column < whole.length; column++) {
            if (model.program().isInteger(column)) {
                whole[column] = Math.rint(whole[column]) + 0.0;
            }
        }
        for (Switch each : model.switches()) {
            if (whole[each.size()] > Branching.NOTHING) {
                whole[each.binary()] = 1;
            }
        }
        return whole;
    }

    private static boolean keepsRows(Program program, double[] point) {
        return program.products().isEmpty() && point.length == program.columns() && Points.keepsRows(program, point);
    }
}
