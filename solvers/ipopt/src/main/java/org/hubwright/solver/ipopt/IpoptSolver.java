package org.hubwright.solver.ipopt;

import java.util.EnumSet;
import java.util.Set;
import org.hubwright.solver.Availability;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solver;
import org.hubwright.solver.internal.Observer;
import org.hubwright.solver.internal.Programs;

/**
 * Solves continuous programs with an installed Ipopt. The optimum of a bilinear program is local, and so only feasible.
 * Solves take turns, because Ipopt's linear solver is not thread-safe.
 */
public final class IpoptSolver implements Solver {
    /** Creates the solver, and loads nothing. */
    public IpoptSolver() {}

    @Override
    public Set<Capability> capabilities() {
        return EnumSet.of(Capability.LP, Capability.QP, Capability.BILINEAR, Capability.DUALS, Capability.WARM_START);
    }

    @Override
    public Availability availability() {
        return Installation.get().availability();
    }

    @Override
    public Solution solve(Program program, Settings settings) {
        Programs.requireWithin(program, "ipopt", capabilities());
        IpoptLibrary library = Installation.get().library();
        Observer observer = new Observer(settings);
        IpoptRun run = new IpoptRun(library, settings, observer);
        run.checkOptions();
        return observer.finish(
                Programs.hasCrossedBounds(program)
                        ? Solution.infeasible()
                        : new CheckedSolve(program, settings, run, observer).solve());
    }
}
