package org.hubwright.engine.internal.search;

import java.util.Arrays;
import org.hubwright.formulation.internal.model.Refinement;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.solver.Solution;

/** The continuous program around the best point: its decisions fixed, and each lazy rule held where it must be. */
final class Neighbourhood implements AutoCloseable {
    private static final int MOST_ROUNDS = 100;

    private final Search search;
    private final double[] centre;
    private final Restrictions restrictions;

    Neighbourhood(Search search, double[] point) {
        this(search, point, false);
    }

    /** Returns the one whose duals are prices. Its points may have binaries that are not whole. */
    static Neighbourhood forPrices(Search search, double[] point) {
        return new Neighbourhood(search, point, true);
    }

    private Neighbourhood(Search search, double[] point, boolean forPrices) {
        this.search = search;
        centre = Points.complete(search.program(), point);
        restrictions = new Restrictions(search.model());
        search.model().dropCuts(restrictions);
        if (forPrices) {
            search.model().relaxFormalities(restrictions);
        }
        restrictions.fixIntegers(centre, search.model().builtColumns());
        Branching.switchOff(search.model(), restrictions);
        search.model().refinements().forEach(rule -> rule.fixChoices(centre, restrictions));
    }

    Restrictions restrictions() {
        return restrictions;
    }

    /** Solves until the point obeys every rule, or no rule can be held more closely. */
    Solution solve() {
        for (int round = 1; ; round++) {
            Solution solution = search.solve(search.clock().finishing());
            int before = restrictions.count();
            for (Refinement rule : search.model().refinements()) {
                if (solution.hasValues() && round < MOST_ROUNDS && rule.needsHolding(solution.values())) {
                    rule.hold(Arrays.copyOf(centre, solution.values().length), solution.values(), restrictions);
                }
            }
            if (restrictions.count() == before) {
                return solution;
            }
        }
    }

    @Override
    public void close() {
        restrictions.close();
    }
}
