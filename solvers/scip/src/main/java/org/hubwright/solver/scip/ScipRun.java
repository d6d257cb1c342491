package org.hubwright.solver.scip;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.internal.Extremes;
import org.hubwright.solver.internal.Feasibility;
import org.hubwright.solver.internal.Observer;
import org.hubwright.solver.internal.Programs;
import org.hubwright.solver.internal.Watch;

/** One solve, in a SCIP instance of its own. */
final class ScipRun {
    private static final int OPTIMAL = 1;
    private static final int INFEASIBLE = 2;
    private static final int UNBOUNDED = 3;
    private static final int INFEASIBLE_OR_UNBOUNDED = 4;
    private static final int GAP_LIMIT = 25;
    private static final int LP_ERROR = -6;
    private static final String PRESOLVE_ROUNDS = "presolving/maxrounds";

    private final Program program;
    private final Settings settings;
    private final Observer observer;
    private final double scale;
    private final long[] instance = new long[1];

    ScipRun(Program program, Settings settings, Observer observer) {
        this.program = program;
        this.settings = settings;
        this.observer = observer;
        Extremes.check("SCIP", program, 0);
        scale = Extremes.objectiveScale(program);
    }

    Solution solve() {
        try (Messages messages = new Messages(this::hear)) {
            Scip.check(Scip.SCIPcreate(instance), "start");
            try {
                messages.capture(instance[0]);
                return solve(instance[0]);
            } finally {
                long[] freed = instance.clone();
                instance[0] = 0;
                Scip.SCIPfree(freed);
            }
        }
    }

    private Solution solve(long scip) {
        Scip.check(Scip.SCIPincludeDefaultPlugins(scip), "load its plug-ins");
        // SCIP takes such bounds for a caller's mistake, and not for an infeasible program.
        if (Programs.hasCrossedBounds(program, ScipOptions.FEASIBILITY_TOLERANCE)) {
            ScipOptions.apply(scip, settings, 0);
            return Solution.infeasible();
        }
        ScipModel model = new ScipModel(scip, program, scale);
        if (!program.products().isEmpty()) {
            ScipOptions.suitProducts(scip);
        }
        // SCIPsolve clears an interrupt that came before it.
        ScipOptions.apply(scip, settings, observer.shouldStop() ? 0 : observer.secondsLeft());
        double[] start = settings.start();
        if (start != null) {
            model.offer(start);
        }
        observer.logScale(scale);
        int code;
        try (Watch watch = new Watch(() -> interruptIfStopping(scip))) {
            code = Scip.SCIPsolve(scip);
        }
        if (code == LP_ERROR && !settings.options().containsKey(PRESOLVE_ROUNDS)) {
            // Presolve can blow up the bounds of a program that has rays, until its LP cannot be solved.
            Map<String, String> options = new LinkedHashMap<>(settings.options());
            options.put(PRESOLVE_ROUNDS, "0");
            options.putIfAbsent("propagating/maxroundsroot", "0");
            return new ScipRun(program, settings.withOptions(options), observer).solve();
        }
        Scip.check(code, "solve");
        return answer(scip, model);
    }

    /** Both calls only set flags, as SCIP's own signal handler does. */
    private void interruptIfStopping(long scip) {
        if (observer.shouldStop()) {
            Scip.SCIPinterruptSolve(scip);
            if (Scip.SCIPgetStage(scip) == Scip.STAGE_SOLVING) {
                Scip.SCIPinterruptLP(scip, 1);
            }
        }
    }

    /** SCIP prints a line for each better point and every so many nodes, which is the cue to report progress. */
    private void hear(String text) {
        observer.log(text);
        long scip = instance[0];
        if (scip != 0 && Scip.SCIPgetStage(scip) == Scip.STAGE_SOLVING) {
            double objective = Scip.SCIPgetPrimalbound(scip);
            observer.progress(Math.abs(objective) < Extremes.INFINITE ? objective / scale : Double.NaN, bound(scip));
        }
    }

    private Solution answer(long scip, ScipModel model) {
        int status = Scip.SCIPgetStatus(scip);
        if (status == INFEASIBLE) {
            return Solution.infeasible();
        }
        if (status == UNBOUNDED || status == INFEASIBLE_OR_UNBOUNDED) {
            return Feasibility.settled(Solution.unbounded(), new ScipSolver(), program, observer);
        }
        long best = Scip.SCIPgetBestSol(scip);
        double bound = bound(scip);
        if (best == 0) {
            return Solution.none(bound);
        }
        double[] values = model.finiteValues(best);
        double objective = program.objectiveAt(values);
        return status == OPTIMAL || status == GAP_LIMIT
                ? Solution.optimal(objective, Math.min(bound, objective), values)
                : Solution.feasible(objective, Math.min(bound, objective), values);
    }

    private double bound(long scip) {
        double bound = Scip.SCIPgetDualbound(scip);
        return Math.abs(bound) < Extremes.INFINITE ? bound / scale : NEGATIVE_INFINITY;
    }
}
