package org.hubwright.solver.highs;

import com.sun.jna.Pointer;
import java.util.Map;
import org.hubwright.solver.Basis;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.Extremes;
import org.hubwright.solver.internal.Feasibility;
import org.hubwright.solver.internal.Observer;
import org.hubwright.solver.internal.Programs;
import org.hubwright.solver.internal.Watch;
import org.jspecify.annotations.Nullable;

/** One solve: sets it up, runs HiGHS and reads its answer. */
final class HighsRun {
    private static final int OPTIMAL = 7;
    private static final int INFEASIBLE = 8;
    private static final int UNBOUNDED_OR_INFEASIBLE = 9;
    private static final int UNBOUNDED = 10;
    private static final int UNKNOWN = 15;
    private static final int FEASIBLE_POINT = 2;
    private static final double TOLERANCE = 1e-7;

    private final Pointer highs;
    private final Program program;
    private final Settings settings;
    private final Observer observer;
    private final double scale;
    private final boolean mixed;
    private final boolean linear;
    private @Nullable Detached abandoned;

    HighsRun(Pointer highs, Program program, Settings settings, Observer observer) {
        this.highs = highs;
        this.program = program;
        this.settings = settings;
        this.observer = observer;
        scale = Extremes.objectiveScale(program);
        mixed = program.integers() > 0;
        linear = !mixed && !program.isQuadratic();
    }

    Solution solve(Mirror mirror, boolean hasBasis) {
        try (Callbacks callbacks = new Callbacks(highs, observer, scale, settings.log() != null)) {
            HighsOptions.reset(highs, program, settings);
            HighsOptions.setAll(highs, settings.options());
            observer.logScale(scale);
            mirror.update(scale);
            if (program.columns() == 0) {
                return withoutColumns();
            }
            if (mixed && hasRay()) {
                return answer(UNBOUNDED_OR_INFEASIBLE);
            }
            start(hasBasis);
            try (Watch watch = new Watch(callbacks::armIfStopping)) {
                if (!mixed || program.nonZeros() < Detached.WORTHWHILE_TERMS) {
                    return answer(runWithRetry(!hasBasis));
                }
                callbacks.keepIncumbents(program.columns());
                Detached search = new Detached(() -> runWithRetry(true));
                if (search.await(observer)) {
                    return answer(search.status());
                }
                abandoned = search;
                return callbacks.bestSoFar(program);
            }
        }
    }

    /** Returns the search that was left running, if any. It still uses the HiGHS instance. */
    @Nullable
    Detached abandoned() {
        return abandoned;
    }

    private void start(boolean hasBasis) {
        Basis basis = settings.basis();
        double[] point = settings.start();
        if (!linear) {
            // Or HiGHS would search around the last solve's point, whether or not that was asked for.
            Highs.check(Highs.Highs_clearSolver(highs), "forget its last solve");
        }
        if (linear && basis != null) {
            HighsStarts.setBasis(highs, program, basis);
        } else if (point != null && (mixed || (linear && !hasBasis))) {
            HighsStarts.setPoint(highs, program, point);
        }
    }

    /** Numerical trouble mostly comes from presolve, an old basis or the interior point, so a retry has none. */
    private int runWithRetry(boolean presolved) {
        int status = run();
        boolean wrong = status == INFEASIBLE && linear && presolved && hasPointAfterAll();
        if ((isFailure(status) || wrong) && (linear || mixed) && !observer.shouldStop()) {
            Highs.check(Highs.Highs_clearSolver(highs), "start afresh");
            HighsOptions.set(highs, "presolve", "off");
            if (linear) {
                HighsOptions.choose(highs, wrong ? Settings.Method.PRIMAL_SIMPLEX : Settings.Method.DUAL_SIMPLEX);
            }
            status = run();
        }
        return status;
    }

    /** Presolve takes an optimum for granted, and so can call an unbounded program infeasible. */
    private boolean hasPointAfterAll() {
        return mayBeUnbounded() && aside(Programs.withoutCosts(program)).hasValues();
    }

    /** The integer search can call an unbounded program infeasible or solved, so a linear solve looks first. */
    private boolean hasRay() {
        return mayBeUnbounded() && aside(Programs.directions(program)).outcome() == Solution.Outcome.UNBOUNDED;
    }

    private Solution aside(Program linearProgram) {
        Settings quiet = observer.forSubproblem()
                .withMethod(Settings.Method.AUTOMATIC)
                .withOptions(Map.of())
                .withLog(null);
        return new HighsSolver().solve(linearProgram, quiet);
    }

    private boolean mayBeUnbounded() {
        for (int column = 0; column < program.columns(); column++) {
            double cost = program.cost(column);
            if (cost != 0 && Double.isInfinite(cost < 0 ? program.upper(column) : program.lower(column))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isFailure(int status) {
        return status < OPTIMAL || status == UNKNOWN;
    }

    /** Each calling thread has a pool of its own, whose size is fixed. Only one without workers is left standing. */
    private int run() {
        if (!settings.options().containsKey("time_limit")) {
            HighsOptions.set(highs, "time_limit", observer.secondsLeft());
        }
        Highs.Highs_zeroAllClocks(highs);
        int[] threads = new int[1];
        Highs.check(Highs.Highs_getIntOptionValue(highs, "threads", threads), "give its thread count");
        if (threads[0] != 1) {
            Highs.Highs_resetGlobalScheduler(1);
        }
        int result = Highs.Highs_run(highs);
        if (threads[0] != 1) {
            Highs.Highs_resetGlobalScheduler(1);
        }
        int status = Highs.Highs_getModelStatus(highs);
        return result == Highs.ERROR && !isFailure(status) ? UNKNOWN : status;
    }

    private Solution answer(int status) {
        if (status == INFEASIBLE) {
            return Solution.infeasible();
        }
        if (!linear && !mixed && status != OPTIMAL) {
            // Nothing else that the active-set method says can be relied on.
            return Solution.none(Double.NEGATIVE_INFINITY);
        }
        if (status == UNBOUNDED && linear) {
            return Solution.unbounded();
        }
        if (status == UNBOUNDED || status == UNBOUNDED_OR_INFEASIBLE) {
            return Feasibility.settled(Solution.unbounded(), new HighsSolver(), program, observer);
        }
        if (isFailure(status) && !observer.shouldStop()) {
            throw SolverException.fault(
                    "HiGHS failed with model status " + status + "; its log may say why, and another solver may cope",
                    null);
        }
        double bound = mixed ? mipBound() : Double.NEGATIVE_INFINITY;
        if (status != OPTIMAL && info("primal_solution_status") != FEASIBLE_POINT) {
            return Solution.none(bound);
        }
        boolean priced = status == OPTIMAL && !mixed;
        double[] values = new double[program.columns()];
        double[] duals = priced ? new double[program.rows()] : null;
        Highs.check(Highs.Highs_getSolution(highs, values, null, null, duals), "give its solution");
        double objective = program.objectiveAt(values);
        bound = priced ? objective : Math.min(bound, objective);
        Solution solution = status == OPTIMAL
                ? Solution.optimal(objective, bound, values)
                : Solution.feasible(objective, bound, values);
        if (duals != null) {
            for (int row = 0; row < duals.length; row++) {
                duals[row] /= scale;
            }
            solution = solution.withDuals(duals);
        }
        return linear && info("basis_validity") == 1
                ? solution.withBasis(HighsStarts.getBasis(highs, program))
                : solution;
    }

    /** HiGHS calls such a model empty, whatever its rows ask. */
    private Solution withoutColumns() {
        for (int row = 0; row < program.rows(); row++) {
            if (program.rowLower(row) > TOLERANCE || program.rowUpper(row) < -TOLERANCE) {
                return Solution.infeasible();
            }
        }
        return Solution.optimal(program.offset(), program.offset(), new double[0])
                .withDuals(new double[program.rows()]);
    }

    private double mipBound() {
        double[] bound = new double[1];
        boolean known = Highs.Highs_getDoubleInfoValue(highs, "mip_dual_bound", bound) == 0;
        return known ? bound[0] / scale : Double.NEGATIVE_INFINITY;
    }

    private int info(String name) {
        int[] value = new int[1];
        return Highs.Highs_getIntInfoValue(highs, name, value) == 0 ? value[0] : 0;
    }
}
