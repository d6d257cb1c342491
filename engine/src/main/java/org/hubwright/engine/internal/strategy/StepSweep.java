package org.hubwright.engine.internal.strategy;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.hubwright.core.model.Network;
import org.hubwright.engine.internal.Parallel;
import org.hubwright.engine.internal.estimate.FirstOrder;
import org.hubwright.engine.internal.estimate.NearOptimum;
import org.hubwright.engine.internal.search.Clock;
import org.hubwright.engine.internal.search.Search;
import org.hubwright.engine.internal.sweep.LinkedSteps;
import org.hubwright.engine.internal.sweep.PricedSteps;
import org.hubwright.engine.internal.sweep.Sweep;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Refinement;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solver;

/**
 * For large networks, whose steps are each quick to solve but slow together. A first-order method estimates the whole
 * optimum; the solver then makes a true bound of its duals and a true schedule of its values, one step at a time.
 */
final class StepSweep implements Strategy {
    private static final int LEAST_STEPS = 4;
    private static final int LEAST_COLUMNS_A_STEP = 300;
    private static final int LEAST_COLUMNS = 6000;
    private static final int MOST_ATTEMPTS = 5;
    private static final int MOST_ITERATIONS = 3000;
    private static final int MOST_REPAIRS = 30;

    /** The estimate's error overstates the gap that the sweep leaves by about this factor. */
    private static final double CAUTION = 7;

    /** An estimate that is still this far off is taken for one of an infeasible or badly scaled program. */
    private static final double HOPELESS = 0.03;

    /** The error of the estimate whose duals give the prices. */
    private static final double FOR_PRICES = 5e-5;

    @Override
    public String name() {
        return "step sweep";
    }

    @Override
    public boolean apply(Search search) {
        if (!fits(search)) {
            return false;
        }
        FirstOrder method;
        try (Restrictions restrictions = new Restrictions(search.model())) {
            double[] origin = new double[search.program().columns()];
            search.model().refinements().forEach(rule -> rule.smooth(origin, restrictions));
            method = new FirstOrder(search.program());
        }
        double gap = Math.max(search.clock().settings().gap(), 1e-8);
        double wanted = Math.min(CAUTION * gap, HOPELESS / 3);
        double open = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            double error = method.reach(wanted, MOST_ITERATIONS, search.clock()::isUp);
            if (!(error < HOPELESS)) {
                return attempt > 0;
            }
            prove(search, method.estimate());
            if (search.isClosed()) {
                search.offerDuals(() -> duals(method, search.clock()));
                break;
            }
            double left = search.objective() - search.bound();
            if (search.clock().isUp() || (attempt > 0 && !(left < 0.7 * open))) {
                break;
            }
            open = left;
            wanted = error * Math.max(0.1, Math.min(0.5, search.allowedGap(search.bound()) / left / 2));
        }
        return true;
    }

    /** Gas is left out: its repair needs the whole program. */
    private static boolean fits(Search search) {
        Program program = search.program();
        List<Network> networks = search.model().input().networks();
        int steps = search.model().size();
        return steps >= LEAST_STEPS
                && program.columns() >= Math.max(LEAST_COLUMNS, (long) LEAST_COLUMNS_A_STEP * steps)
                && networks.stream().anyMatch(network -> !network.lines().isEmpty())
                && networks.stream().noneMatch(network -> network.physics() == Network.Physics.GAS)
                && search.solver().can(Capability.MILP)
                && Structure.isLinear(program)
                && !Structure.hasGlobalColumns(program);
    }

    /** Finds a bound and a schedule, side by side if there are two threads. Neither changes the program. */
    private static void prove(Search search, NearOptimum estimate) {
        Assembly model = search.model();
        search.focus(estimate.values());
        LinkedSteps steps = new LinkedSteps(search.program(), model.size());
        Solver solver = search.solver().solver();
        Clock clock = search.clock();
        try (Sweep sweep = new Sweep(estimate, solver, clock)) {
            List<DoubleSupplier> tasks = List.of(
                    () -> new PricedSteps(steps, estimate.duals()).bound(solver, clock),
                    () -> sweep.settle(steps) ? 1 : 0);
            List<Double> results = Parallel.map(
                    tasks.size(),
                    clock.settings().threads(),
                    task -> tasks.get(task).getAsDouble());
            if (results.get(1) > 0 && repair(search, sweep)) {
                search.offer(sweep.point());
            }
            search.raiseBound(Math.min(results.get(0), search.objective()));
        }
    }

    /** Restricts the lazy rules that the point breaks, and settles it again, until it obeys them all. */
    private static boolean repair(Search search, Sweep sweep) {
        Assembly model = search.model();
        try (Restrictions restrictions = new Restrictions(model)) {
            for (int round = 0; round < MOST_REPAIRS && !search.obeysAll(sweep.point()); round++) {
                for (Refinement rule : model.refinements()) {
                    if (!rule.holds(sweep.point())) {
                        rule.restrict(sweep.point(), restrictions);
                    }
                }
                if (!sweep.settle(new LinkedSteps(search.program(), model.size()))) {
                    return false;
                }
            }
            return search.obeysAll(sweep.point());
        }
    }

    private static double[] duals(FirstOrder method, Clock clock) {
        method.reach(FOR_PRICES, MOST_ITERATIONS, clock::isUp);
        return method.estimate().duals();
    }
}
