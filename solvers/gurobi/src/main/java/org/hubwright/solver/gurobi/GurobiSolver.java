package org.hubwright.solver.gurobi;

import java.util.EnumSet;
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

/** Solves programs with Gurobi 11 or later, whose jar and licence the user supplies. */
public final class GurobiSolver implements Solver {
    private static final String MISSING_JAR = "Gurobi's jar is not on the class path. Put gurobi.jar (Maven:"
            + " com.gurobi:gurobi:12.0.3) in the plugins folder or name it in HUBWRIGHT_CLASSPATH;"
            + " it also needs a licence from gurobi.com";

    /** Creates the solver, and loads nothing. */
    public GurobiSolver() {}

    @Override
    public Set<Capability> capabilities() {
        return EnumSet.complementOf(EnumSet.of(Capability.BASIS));
    }

    @Override
    public Availability availability() {
        return hasJar() ? Environment.availability() : Availability.missing(MISSING_JAR);
    }

    @Override
    public Solution solve(Program program, Settings settings) {
        if (!hasJar()) {
            throw SolverException.refusal(MISSING_JAR);
        }
        Observer observer = new Observer(settings);
        Solution answer = new GurobiRun(program, settings, observer).solve();
        return observer.finish(Feasibility.settled(answer, this, program, observer));
    }

    private static boolean hasJar() {
        return GurobiSolver.class.getResource("/com/gurobi/gurobi/GRBEnv.class") != null;
    }
}
