package org.hubwright.solver.cplex;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.Claims;
import org.hubwright.solver.internal.Observer;
import org.jspecify.annotations.Nullable;

/** One solve: writes the files, runs CPLEX on them and reads what it left. */
final class CplexRun {
    private static final String PREFIX = "CPXPARAM_";

    private final Route route;
    private final Settings settings;
    private final Observer observer;

    CplexRun(Route route, Settings settings, Observer observer) {
        this.route = route;
        this.settings = settings;
        this.observer = observer;
        settings.options().forEach((name, value) -> {
            if (!name.matches("\\w+") || !value.matches(".+")) {
                throw SolverException.refusal("cplex does not take the option " + name + "=" + value
                        + "; options look like MIP_Strategy_Probe=3");
            }
        });
    }

    /** An answer of unbounded says only that there is a ray. */
    Solution solve(Program program) {
        try (Workspace workspace = new Workspace()) {
            double[] start = program.integers() > 0 ? Claims.start(program, settings) : null;
            if (start != null) {
                workspace.writeStart(program, start);
            }
            workspace.writeModel(program);
            workspace.write(Workspace.PARAMETERS, parameters(program));
            workspace.write(Workspace.SCRIPT, route.script());
            CplexOutput output = new CplexOutput(program, settings, observer);
            int exitCode =
                    Child.run(route.command(start != null), workspace.folder(), observer::shouldStop, output::accept);
            Path file = workspace.folder().resolve(Workspace.SOLUTION);
            boolean written = exitCode == 0 && Files.exists(file);
            return answer(program, output, written ? new SolutionFile(file, program) : null, exitCode);
        } catch (IOException e) {
            throw SolverException.fault("CPLEX could not be run: " + e.getMessage(), e);
        }
    }

    private Solution answer(Program program, CplexOutput output, @Nullable SolutionFile file, int exitCode) {
        if (output.says("unbounded")) {
            return Solution.unbounded();
        }
        if (file != null && file.isFeasible()) {
            double objective = program.objectiveAt(file.values());
            double bound = Math.min(objective, output.bound());
            if (!file.isOptimal()) {
                return Solution.feasible(objective, bound, file.values());
            }
            // Studio's program prints no bound when the search closed the gap entirely.
            Solution optimum = Solution.optimal(objective, Double.isFinite(bound) ? bound : objective, file.values());
            return program.integers() == 0 ? optimum.withDuals(file.duals()) : optimum;
        }
        if (output.says("limit|abort") || (exitCode != 0 && observer.shouldStop())) {
            return Solution.none(output.bound());
        }
        if (output.says("^(integer )?infeasible")) {
            return Solution.infeasible();
        }
        throw SolverException.fault(
                "CPLEX ended without an answer (exit code " + exitCode + "): " + output.lastWords(), null);
    }

    private String parameters(Program program) {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put(PREFIX + "Threads", settings.threads());
        values.put(PREFIX + "TimeLimit", Math.min(observer.secondsLeft(), 1e75));
        values.put(PREFIX + "MIP_Tolerances_MIPGap", Math.min(settings.gap(), 1));
        values.put(PREFIX + "MIP_Tolerances_AbsMIPGap", 0);
        // The default of 1e-5 lets flow trickle through a big-M whose binary is almost zero.
        values.put(PREFIX + "MIP_Tolerances_Integrality", 0);
        if (program.isQuadratic()) {
            values.put(PREFIX + "Barrier_ConvergeTol", 1e-10);
        }
        values.put(
                PREFIX + "LPMethod",
                switch (settings.method()) {
                    case AUTOMATIC -> 0;
                    case PRIMAL_SIMPLEX -> 1;
                    case DUAL_SIMPLEX -> 2;
                    case INTERIOR_POINT, INTERIOR_POINT_ONLY -> 4;
                });
        settings.options().forEach((name, value) -> values.put(name.startsWith("CPX") ? name : PREFIX + name, value));
        StringBuilder text = new StringBuilder("CPLEX Parameter File Version " + route.version() + "\n");
        values.forEach(
                (name, value) -> text.append(name).append(' ').append(value).append('\n'));
        return text.toString();
    }
}
