package org.hubwright.solver.cplex;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.hubwright.solver.Availability;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solver;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.Feasibility;
import org.hubwright.solver.internal.Observer;
import org.hubwright.solver.internal.Programs;
import org.jspecify.annotations.Nullable;

/**
 * Solves programs with CPLEX in a process of its own: Studio's {@code cplex} program if that is on the path, or else
 * IBM's Python package. The environment variable {@code HUBWRIGHT_CPLEX_PYTHON} names the interpreter that has the
 * package, and chooses that route.
 */
public final class CplexSolver implements Solver {
    private final Map<String, String> environment;
    private @Nullable Route route;

    /** Creates the solver, and starts nothing. */
    public CplexSolver() {
        this(System.getenv());
    }

    CplexSolver(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public Set<Capability> capabilities() {
        return EnumSet.of(
                Capability.LP,
                Capability.MILP,
                Capability.QP,
                Capability.MIQP,
                Capability.DUALS,
                Capability.WARM_START);
    }

    @Override
    public Availability availability() {
        try {
            return Availability.of(route().describe());
        } catch (SolverException e) {
            return Availability.missing(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public Solution solve(Program program, Settings settings) {
        Programs.requireWithin(program, "cplex", capabilities());
        Route found = route();
        Observer observer = new Observer(settings);
        CplexRun run = new CplexRun(found, settings, observer);
        Solution answer = Programs.hasCrossedBounds(program) ? Solution.infeasible() : run.solve(program);
        return observer.finish(Feasibility.settled(answer, this, program, observer));
    }

    private synchronized Route route() {
        if (route == null) {
            route = Route.find(environment);
        }
        return route;
    }
}
