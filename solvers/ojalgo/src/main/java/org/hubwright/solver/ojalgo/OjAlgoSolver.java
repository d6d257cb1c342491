package org.hubwright.solver.ojalgo;

import java.util.EnumSet;
import java.util.Set;
import org.hubwright.solver.Availability;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solver;
import org.hubwright.solver.internal.Feasibility;
import org.hubwright.solver.internal.Observer;
import org.hubwright.solver.internal.Programs;

/** Solves linear and mixed-integer programs in pure Java, with ojAlgo's simplex method. It suits small programs. */
public final class OjAlgoSolver implements Solver {
    /** Creates the solver, and loads nothing. */
    public OjAlgoSolver() {}

    @Override
    public Set<Capability> capabilities() {
        return EnumSet.of(Capability.LP, Capability.MILP, Capability.DUALS, Capability.WARM_START);
    }

    @Override
    public Availability availability() {
        return Availability.of(Simplex.version());
    }

    @Override
    public Solution solve(Program program, Settings settings) {
        Programs.requireWithin(program, "ojalgo", capabilities());
        Observer observer = new Observer(settings);
        try (OjAlgoRun run = new OjAlgoRun(settings, observer)) {
            Solution answer = Programs.hasCrossedBounds(program) ? Solution.infeasible() : solve(program, run);
            return observer.finish(Feasibility.settled(answer, this, program, observer));
        }
    }

    private static Solution solve(Program program, OjAlgoRun run) {
        run.log("ojAlgo: " + program.columns() + " columns, " + program.rows() + " rows, " + program.integers()
                + " integers");
        Solution solution = program.integers() == 0
                ? Relaxation.solveAfresh(program, run)
                : new BranchAndBound(program, run).solve();
        run.log(solution.outcome() + ", objective " + solution.objective() + ", bound " + solution.bound());
        return solution;
    }
}
