package org.hubwright.engine.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Schedule;
import org.hubwright.engine.internal.SolverChoice;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Refinement;
import org.hubwright.solver.Solution;

/** Reads marginal prices from the duals of the continuous program around a schedule. */
public final class Pricing {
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

    /** Adds the prices of a bilinear program's schedule, from the same case's linear program with its decisions. */
    public static boolean addFromLinearTwin(Assembly twin, SolverChoice solver, Clock clock, Schedule.Builder schedule) {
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
        return new Clock(clock.settings().withOptions(Map.of()).withListener((objective, bound) -> {}));
    }

    /** Tries with every load a little higher first; if some load cannot rise, takes the duals as they are. */
    private static boolean add(Search search, double[] point, Schedule.Builder schedule) {
        Assembly model = search.model();
        for (boolean nudged : new boolean[] {true, false}) {
            try (Neighbourhood around = new Neighbourhood(search, point)) {
                if (nudged) {
                    model.prices().nudge(around.restrictions());
                }
                Solution solution = around.solve();
                if (solution.outcome() == Solution.Outcome.OPTIMAL && solution.duals().length > 0) {
                    model.prices().read(solution.duals(), model.ledger(), schedule);
                    return true;
                }
            }
        }
        return false;
    }
}
