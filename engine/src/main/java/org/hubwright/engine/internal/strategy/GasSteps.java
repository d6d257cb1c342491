package org.hubwright.engine.internal.strategy;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.hubwright.engine.internal.Parallel;
import org.hubwright.engine.internal.Quiet;
import org.hubwright.engine.internal.search.Clock;
import org.hubwright.engine.internal.search.Pricing;
import org.hubwright.engine.internal.search.Repair;
import org.hubwright.engine.internal.search.Search;
import org.hubwright.engine.internal.sweep.LinkedSteps;
import org.hubwright.engine.internal.sweep.PricedSteps;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.networks.internal.gas.PipeLaw;
import org.hubwright.networks.internal.gas.StepSearch;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;

/**
 * For gas networks in which pressure binds. Branching on all steps' pipes at once multiplies their trees, so the
 * steps are bounded apart, with the links between them paid for at the best schedule's duals.
 */
final class GasSteps implements Strategy {
    private static final int MOST_ATTEMPTS = 5;
    private static final int MOST_BOXES = 500;

    /** A short first search is enough to lead the repair out of a poor local optimum, which speeds the second. */
    private static final int FIRST_BOXES = 12;

    private static final int MOST_TANGENT_MOVES = 6;

    @Override
    public String name() {
        return "gas by steps";
    }

    @Override
    public boolean apply(Search search) {
        Program program = search.program();
        List<PipeLaw> laws = search.model().refinements().stream()
                .filter(PipeLaw.class::isInstance)
                .map(PipeLaw.class::cast)
                .toList();
        if (laws.isEmpty()
                || !program.needs().equals(Set.of(Capability.LP))
                || !search.solver().can(Capability.BASIS)
                || Structure.hasGlobalColumns(program)) {
            return false;
        }
        Solution relaxed = search.solve(search.clock().settings());
        if (relaxed.outcome() != Solution.Outcome.OPTIMAL) {
            return false;
        }
        search.raiseBound(relaxed.bound());
        Repair.apply(search, relaxed.values());
        double open = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < MOST_ATTEMPTS && isOpen(search); attempt++) {
            settleCosts(search, laws);
            double left = search.objective() - search.bound();
            if (!isOpen(search) || (attempt > 1 && left > 0.7 * open)) {
                break;
            }
            open = left;
            boundSteps(search, laws, attempt == 0 ? FIRST_BOXES : MOST_BOXES);
        }
        return true;
    }

    private static boolean isOpen(Search search) {
        return search.hasPoint() && !search.isClosed() && !search.clock().isUp();
    }

    /** Moves the tangents of quadratic costs to the schedule, and the schedule after them, until the two agree. */
    private static void settleCosts(Search search, List<PipeLaw> laws) {
        for (int move = 0; move < MOST_TANGENT_MOVES; move++) {
            double[] best = search.point();
            double before = search.objective();
            if (search.focus(best)) {
                Repair.near(search, best, laws);
            }
            if (before - search.objective() < search.allowedGap(before) / 10) {
                return;
            }
        }
    }

    /** Raises the bound, and looks for a schedule near the cheaper points that the steps have found. */
    private static void boundSteps(Search search, List<PipeLaw> laws, int boxes) {
        Clock clock = search.clock();
        double[] duals = Pricing.duals(search, laws);
        double[] guess = Arrays.copyOf(search.point(), search.program().columns());
        Supplier<Settings> settings = () -> Quiet.oneOfMany(clock.settings());
        try (Restrictions restrictions = new Restrictions(search.model())) {
            search.model().refinements().forEach(rule -> rule.smooth(guess, restrictions));
            LinkedSteps steps = new LinkedSteps(search.program(), search.model().size());
            PricedSteps priced = new PricedSteps(steps, duals);
            double distance = search.allowedGap(search.objective()) / (2 * steps.count());
            List<Double> bounds = Parallel.map(steps.count(), clock.settings().threads(), index -> {
                int[] columns = steps.columns(index);
                double[] best = Arrays.stream(columns)
                        .mapToDouble(column -> guess[column])
                        .toArray();
                StepSearch.Step step = new StepSearch.Step(index, priced.program(index), best, steps::position);
                StepSearch own = new StepSearch(laws, step, search.solver().solver(), settings);
                double bound = own.bound(distance, boxes, clock::isUp);
                for (int each = 0; each < own.promising().length; each++) {
                    guess[columns[each]] = own.promising()[each];
                }
                return bound;
            });
            double sum = bounds.stream().mapToDouble(Double::doubleValue).sum();
            search.raiseBound(Math.min(priced.constant() + sum, search.objective()));
        }
        if (isOpen(search)) {
            search.focus(guess);
            Repair.near(search, guess, laws);
        }
    }
}
