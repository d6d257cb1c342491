package org.hubwright.cli.analysis;

import java.util.List;
import org.hubwright.cli.print.Item;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.Hubwright;
import org.hubwright.solver.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * One formulation with one solver on a case.
 *
 * @param status the result's, or else "refused" or "failed"
 * @param note why there is no result
 */
record ComparedRun(
        String formulation,
        String solver,
        String status,
        @Nullable Result result,
        String note) {
    static final String FAILED = "failed";

    private static final List<String> COLUMNS = List.of(
            "formulation", "solver", "status", "objective", "gap", "columns", "rows", "integers", "seconds", "note");

    /** Solves the case. A quick solve is repeated, because the first pays for loading and compiling the code. */
    static ComparedRun run(Hubwright engine, Case input, String formulation, String solver) {
        try {
            Hubwright chosen = engine.formulation(formulation).solver(solver);
            Result result = chosen.solve(input);
            if (seconds(result) < 1) {
                Result again = chosen.solve(input);
                result = again.status() == result.status() && seconds(again) < seconds(result) ? again : result;
            }
            return new ComparedRun(formulation, solver, result.status().key(), result, "");
        } catch (InvalidInputException | SolverException problem) {
            boolean fault = problem instanceof SolverException failure && !failure.isRefusal();
            return new ComparedRun(
                    formulation, solver, fault ? FAILED : "refused", null, String.valueOf(problem.getMessage()));
        } catch (RuntimeException faultOfOnePlugin) {
            return new ComparedRun(formulation, solver, FAILED, null, faultOfOnePlugin.toString());
        }
    }

    static Item table(List<ComparedRun> trials) {
        return new Item.Table(
                "runs", "Runs", COLUMNS, trials.stream().map(ComparedRun::row).toList());
    }

    /** Returns whether no trial proves something that another's checked schedule, or its endless descent, refutes. */
    static boolean agree(List<ComparedRun> trials) {
        List<Result> results = trials.stream()
                .map(ComparedRun::result)
                .filter(result -> result != null)
                .toList();
        if (results.stream().anyMatch(result -> result.status() == Status.UNBOUNDED)) {
            return results.stream()
                    .noneMatch(result ->
                            result.status() != Status.UNBOUNDED && provesAbove(result, Double.NEGATIVE_INFINITY));
        }
        return results.stream()
                .filter(result -> result.checked() != null)
                .mapToDouble(Result::objective)
                .map(objective -> objective + 1e-6 * Math.max(1, Math.abs(objective)))
                .noneMatch(reached -> results.stream().anyMatch(result -> provesAbove(result, reached)));
    }

    private static boolean provesAbove(Result result, double objective) {
        return result.status() == Status.INFEASIBLE || result.bound() > objective;
    }

    private static double seconds(Result result) {
        return result.run().seconds().build() + result.run().seconds().solve();
    }

    private List<Object> row() {
        if (result == null) {
            double none = Double.NaN;
            return List.of(formulation, solver, status, none, none, none, none, none, none, note.replace('\n', ' '));
        }
        Result.Size size = result.run().size();
        return List.of(
                formulation,
                solver,
                status,
                result.objective(),
                Double.isInfinite(result.gap()) ? Double.NaN : Math.rint(result.gap() * 1e7) / 1e7,
                size.columns(),
                size.rows(),
                size.integers(),
                Math.rint(seconds(result) * 1e4) / 1e4,
                note);
    }
}
