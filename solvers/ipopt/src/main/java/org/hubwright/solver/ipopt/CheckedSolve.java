package org.hubwright.solver.ipopt;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.hubwright.solver.internal.Claims;
import org.hubwright.solver.internal.Duality;
import org.hubwright.solver.internal.Observer;
import org.hubwright.solver.internal.Programs;
import org.hubwright.solver.internal.ReducedProgram;
import org.hubwright.solver.internal.Scaling;
import org.hubwright.solver.ipopt.IpoptRun.Iterate;

/** Gets an answer out of Ipopt that stands up to checking. Its own verdicts are local, so none is taken on trust. */
final class CheckedSolve {
    /** The prices of missing a row, in scaled units, for the runs in turn; the first run allows no miss. */
    private static final double[] PRICES = {Double.POSITIVE_INFINITY, 1e3, 1e6};

    /** Keeps the first iterates near a given start, so that the optimum found is the one nearby. */
    private static final Map<String, String> NEAR_START =
            Map.of("mu_init", "1e-4", "bound_push", "1e-4", "bound_frac", "1e-4");

    private final Program program;
    private final Settings settings;
    private final IpoptRun run;
    private final Observer observer;
    private final ReducedProgram reduction;
    private final Scaling scaling;
    private final Program scaled;
    private Solution best = Solution.none(Double.NEGATIVE_INFINITY);

    CheckedSolve(Program program, Settings settings, IpoptRun run, Observer observer) {
        this.program = program;
        this.settings = settings;
        this.run = run;
        this.observer = observer;
        reduction = new ReducedProgram(program);
        scaling = new Scaling(reduction.program(), true);
        scaled = scaling.program();
    }

    Solution solve() {
        if (reduction.isInfeasible()) {
            return Solution.infeasible();
        }
        if (scaled.columns() == 0) {
            return judge(new Iterate(IpoptLibrary.SOLVED, new double[0], new double[0]));
        }
        if (!descend() && !observer.mustEnd()) {
            if (!best.hasValues() && isProvenInfeasible()) {
                return Solution.infeasible();
            }
            if (hasDescendingRay()
                    && (best.hasValues()
                            || descendOn(Programs.withoutCosts(scaled)).hasValues())) {
                return Solution.unbounded();
            }
        }
        return best;
    }

    /** Returns whether a run reached an optimum: a global one of a convex program, or else a local one. */
    private boolean descend() {
        double[] start = new double[scaled.columns()];
        double[] given = Claims.start(program, settings);
        boolean warm = given != null && Arrays.stream(given).allMatch(Double::isFinite);
        if (given != null && warm) {
            start = Claims.clamped(scaled, scaling.scaleValues(reduction.reduceValues(given)));
            keep(judge(new Iterate(IpoptLibrary.STOPPED, start, new double[scaled.rows()])));
        } else {
            // A product has no slope at zero, so the start is away from it.
            Arrays.setAll(start, column -> Math.min(0.5, scaled.upper(column) / 2));
        }
        for (double price : PRICES) {
            if (observer.mustEnd() || (Double.isInfinite(price) && !hasFreedom())) {
                continue;
            }
            Program posed = Double.isInfinite(price) ? scaled : Auxiliary.elastic(scaled, price);
            Iterate iterate = run.iterate(posed, Arrays.copyOf(start, posed.columns()), warm ? NEAR_START : Map.of());
            Solution found = judge(iterate);
            keep(found);
            if (found.outcome() == Outcome.OPTIMAL || (found.hasValues() && iterate.converged() && !isConvex())) {
                return true;
            }
        }
        return false;
    }

    /** Ipopt refuses more equalities than columns, and ignores the objective when they are as many. */
    private boolean hasFreedom() {
        return IntStream.range(0, scaled.rows())
                        .filter(row -> scaled.rowLower(row) == scaled.rowUpper(row))
                        .count()
                < scaled.columns();
    }

    private boolean isConvex() {
        return scaled.products().isEmpty();
    }

    private void keep(Solution found) {
        if (!found.hasValues()) {
            return;
        }
        // A later point that is as good wins, since it comes with duals.
        if (!best.hasValues()
                || found.outcome() == Outcome.OPTIMAL
                || found.objective() <= best.objective() + slack(best.objective())) {
            best = found;
            observer.progress(best.objective(), best.bound());
        }
    }

    private double slack(double objective) {
        return 1e-7 * Math.max(Math.abs(objective), Math.max(1, Math.min(scaling.costUnit(), 1e3)));
    }

    private Solution judge(Iterate iterate) {
        double[] point = Claims.clamped(scaled, iterate.values());
        double[] snapped = snappedToBounds(point);
        point = isFeasible(snapped) ? snapped : point;
        double[] values = restore(point);
        if (iterate.status() == IpoptLibrary.DIVERGING || !isFeasible(point)) {
            return Solution.none(Double.NEGATIVE_INFINITY);
        }
        double objective = program.objectiveAt(values);
        double gap = isConvex()
                ? Duality.gap(scaled, point, iterate.duals()) * scaling.costUnit()
                : Double.POSITIVE_INFINITY;
        boolean proven = iterate.converged() && gap <= Math.max(settings.gap() * Math.abs(objective), slack(objective));
        Solution found = proven
                ? Solution.optimal(objective, objective - gap, values)
                : Solution.feasible(objective, objective - gap, values);
        return iterate.converged()
                ? found.withDuals(reduction.restoreDuals(scaling.restoreDuals(iterate.duals())))
                : found;
    }

    /** Among flows of 1e9, a row whose terms should all be zero cannot be met in the original units. */
    private boolean isFeasible(double[] point) {
        return Claims.meetsRows(scaled, point, 1e-9) || Claims.meetsRows(program, restore(point));
    }

    private double[] restore(double[] point) {
        return reduction.restoreValues(scaling.restoreValues(point));
    }

    /** An interior point never quite reaches a bound, which would show as a trickle through an idle unit. */
    private double[] snappedToBounds(double[] point) {
        double[] snapped = point.clone();
        for (int column = 0; column < point.length; column++) {
            if (point[column] - scaled.lower(column) < 1e-9) {
                snapped[column] = scaled.lower(column);
            } else if (scaled.upper(column) - point[column] < 1e-9) {
                snapped[column] = scaled.upper(column);
            }
        }
        return snapped;
    }

    private boolean isProvenInfeasible() {
        Program leastMiss = Auxiliary.leastMiss(scaled);
        Iterate iterate = run.iterate(leastMiss, new double[leastMiss.columns()], Map.of());
        double[] point = iterate.values();
        return leastMiss.objectiveAt(point) - Duality.gap(leastMiss, point, iterate.duals()) > 1e-8;
    }

    private boolean hasDescendingRay() {
        Solution ray = descendOn(Auxiliary.steepestRay(scaled));
        return ray.hasValues() && ray.objective() < -1e-6;
    }

    private Solution descendOn(Program auxiliary) {
        CheckedSolve inner = new CheckedSolve(auxiliary, Settings.DEFAULT, run, new Observer(observer.forSubproblem()));
        if (inner.scaled.columns() > 0) {
            inner.descend();
        }
        return inner.best;
    }
}
