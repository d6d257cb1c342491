package org.hubwright.solver.ojalgo;

import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.ReducedProgram;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;

/** Solves a program without its integrality, and tries other ways until an answer stands up to checking. */
final class Relaxation {
    /** Above this many entries, the revised simplex method takes the place of the dense tableau. */
    private static final long LARGEST_TABLEAU = 250_000;

    private static final Solution UNKNOWN = Solution.none(Double.NEGATIVE_INFINITY);

    private final Program program;
    private final OjAlgoRun run;
    private @Nullable Simplex live;

    /** Prepares to solve a program repeatedly, as its column bounds change. */
    Relaxation(Program program, OjAlgoRun run) {
        this.program = program;
        this.run = run;
    }

    /** Solves from the last basis, or afresh if that proves nothing. */
    Solution solve() {
        // All of a run's solvers share one options object, so this also renews a live solver's limits.
        Optimisation.Options options = options(program, false, run);
        if (live == null) {
            live = new Simplex(program, true, options);
        }
        Solution warm = live.solve();
        if (isProven(warm)) {
            return Solution.optimal(warm.objective(), warm.bound(), warm.values());
        }
        Solution fresh = attempts(program, run, warm.outcome());
        if (fresh.outcome() != Outcome.INFEASIBLE || warm.outcome() != Outcome.INFEASIBLE) {
            live = null;
        }
        return fresh;
    }

    /** Solves a continuous program once. */
    static Solution solveAfresh(Program program, OjAlgoRun run) {
        Solution solution = attempt(program, run);
        if (solution.outcome() == Outcome.NO_SOLUTION && !run.isLimited()) {
            throw numericalFault();
        }
        if (solution.outcome() == Outcome.FEASIBLE && run.closes(solution.objective(), solution.bound())) {
            return Solution.optimal(solution.objective(), solution.bound(), solution.values());
        }
        return solution;
    }

    /** Solves a continuous program once, and returns no solution if every way fails. */
    static Solution attempt(Program program, OjAlgoRun run) {
        return attempts(program, run, Outcome.NO_SOLUTION);
    }

    static SolverException numericalFault() {
        return SolverException.fault(
                "ojalgo gave no answer that passed checking, as the numbers are too hard for it; use highs or scip",
                null);
    }

    /** A verdict of infeasible or unbounded comes with no proof, so it counts only when two runs agree on it. */
    private static Solution attempts(Program program, OjAlgoRun run, Outcome earlierVerdict) {
        ReducedProgram reduction = new ReducedProgram(program);
        if (reduction.isInfeasible()) {
            return Solution.infeasible();
        }
        Program reduced = reduction.program();
        if (reduced.columns() == 0) {
            return restored(Solution.optimal(reduced.offset(), reduced.offset(), new double[0]), reduction, true);
        }
        Solution best = UNKNOWN;
        Outcome verdict = earlierVerdict;
        for (int attempt = 0; attempt < 4 && !run.observer.mustEnd(); attempt++) {
            boolean scale = attempt % 2 == 0;
            Solution solution = new Simplex(reduced, scale, options(reduced, attempt >= 2, run)).solve();
            if (isProven(solution)) {
                return restored(solution, reduction, true);
            }
            if (solution.hasValues()) {
                best = best.hasValues() && best.objective() <= solution.objective() ? best : solution;
            } else if (solution.outcome() != Outcome.NO_SOLUTION) {
                if (solution.outcome() == verdict && (verdict == Outcome.UNBOUNDED || !best.hasValues())) {
                    return solution;
                }
                verdict = solution.outcome();
            }
        }
        return best.hasValues() ? restored(best, reduction, false) : UNKNOWN;
    }

    private static Solution restored(Solution solution, ReducedProgram reduction, boolean proven) {
        double[] values = reduction.restoreValues(solution.values());
        return proven
                ? Solution.optimal(solution.objective(), solution.bound(), values)
                        .withDuals(reduction.restoreDuals(solution.duals()))
                : Solution.feasible(solution.objective(), solution.bound(), values);
    }

    private static boolean isProven(Solution solution) {
        return solution.hasValues()
                && solution.objective() - solution.bound() <= 1e-7 * (1 + Math.abs(solution.objective()));
    }

    private static Optimisation.Options options(Program program, boolean otherStorage, OjAlgoRun run) {
        int size = program.columns() + program.rows();
        long tableau = (long) program.rows() * size;
        boolean sparse = tableau > 100 * LARGEST_TABLEAU || (tableau > LARGEST_TABLEAU) != otherStorage;
        return run.options(sparse, size);
    }
}
