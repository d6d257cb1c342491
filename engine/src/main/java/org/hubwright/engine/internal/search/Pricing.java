package org.hubwright.engine.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Schedule;
import org.hubwright.engine.internal.Quiet;
import org.hubwright.engine.internal.SolverChoice;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Refinement;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.solver.Basis;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;
import org.jspecify.annotations.Nullable;

/** Reads marginal prices from the duals of the continuous program around a schedule. */
public final class Pricing {
    private static final int MOST_ATTEMPTS = 3;

    /** In the solver's units, a rise that may be no more than its tolerance. */
    private static final double NO_HEADROOM = 1e-6;

    private Pricing() {}

    /** Adds the prices at a search's best point, by a solver that gives duals; returns whether it could. */
    public static boolean add(Search search, SolverChoice solver, Schedule.Builder schedule) {
        Supplier<double[]> known = search.duals();
        if (known != null) {
            double[] duals = Arrays.copyOf(known.get(), search.program().rows());
            search.model().prices().read(duals, search.model().ledger(), schedule);
            return true;
        }
        if (solver.name().equals(search.solver().name())) {
            return add(search, search.point(), schedule);
        }
        try (Search other = new Search(search.model(), solver, withoutOptions(search.clock()))) {
            return add(other, search.point(), schedule);
        }
    }

    /** Adds prices where a program's own duals are none, from the same case's linear program with its decisions. */
    public static boolean addFromLinearTwin(
            Assembly twin, SolverChoice solver, Clock clock, Schedule.Builder schedule) {
        Schedule decided = schedule.build();
        twin.readout().expressions().forEach((key, expression) -> {
            boolean whole = expression.terms() > 0 && twin.program().isInteger(Math.max(0, expression.column(0, 0)));
            if (whole && decided.has(key) && (key.quantity() == Quantity.ON || key.quantity() == Quantity.UNITS)) {
                double[] values = decided.get(key);
                for (int index = 0; index < values.length; index++) {
                    twin.row("decided", index).add(expression, index, 1).equalTo(values[index]);
                }
            }
        });
        try (Search search = new Search(twin, solver, withoutOptions(clock))) {
            return new Refining(search).run().hasSchedule() && add(search, search.point(), schedule);
        }
    }

    /** Returns the duals around the best point with some rules held from the start; empty if there are none. */
    public static double[] duals(Search search, List<? extends Refinement> rules) {
        try (Neighbourhood around = new Neighbourhood(search, search.point())) {
            rules.forEach(rule -> rule.hold(search.point(), search.point(), around.restrictions()));
            return around.solve().duals();
        }
    }

    private static Clock withoutOptions(Clock clock) {
        return new Clock(Quiet.of(clock.settings()).withOptions(Map.of()));
    }

    /** Reads the duals with every load a little higher or, if some cannot rise, with all those that can. */
    private static boolean add(Search search, double[] point, Schedule.Builder schedule) {
        Assembly model = search.model();
        try (Neighbourhood around = Neighbourhood.forPrices(search, point)) {
            Solution solution = nudged(model, around, null);
            if (!hasDuals(solution)) {
                solution = partlyNudged(search, around);
            }
            if (hasDuals(solution)) {
                model.prices().read(solution.duals(), model.ledger(), schedule);
            }
            return hasDuals(solution);
        }
    }

    /** A rule that is held only once a nudge breaks it may take a load's headroom away, hence the further tries. */
    private static Solution partlyNudged(Search search, Neighbourhood around) {
        // No rule is held yet: without a nudge, nothing says which way an idle one should go.
        Solution plain = search.solve(search.clock().finishing());
        for (int attempt = 0; attempt < MOST_ATTEMPTS && hasDuals(plain); attempt++) {
            double[] raised = headroom(search, plain.basis());
            if (raised.length == 0) {
                break;
            }
            Solution solution = nudged(search.model(), around, raised);
            if (hasDuals(solution)) {
                return solution;
            }
        }
        return around.solve();
    }

    private static Solution nudged(Assembly model, Neighbourhood around, double @Nullable [] raised) {
        try (Restrictions loads = new Restrictions(model)) {
            model.prices().nudge(loads, raised);
            return around.solve();
        }
    }

    /** Returns half of what each load can rise by, which keeps clear of its limit; empty if that is not known. */
    private static double[] headroom(Search search, @Nullable Basis known) {
        Program program = search.model().prices().headroom();
        Basis start = known == null || known.rows().length != search.program().rows()
                ? null
                : new Basis(Arrays.copyOf(known.columns(), program.columns()), known.rows());
        Solution solution = search.solver()
                .solver()
                .solve(program, search.clock().finishing().withBasis(start));
        return solution.outcome() == Solution.Outcome.OPTIMAL
                ? Arrays.stream(solution.values(), search.program().columns(), program.columns())
                        .map(amount -> amount < NO_HEADROOM ? 0 : amount / 2)
                        .toArray()
                : new double[0];
    }

    private static boolean hasDuals(Solution solution) {
        return solution.outcome() == Solution.Outcome.OPTIMAL && solution.duals().length > 0;
    }
}
