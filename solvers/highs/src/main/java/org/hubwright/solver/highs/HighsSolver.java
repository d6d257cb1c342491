package org.hubwright.solver.highs;

import java.util.EnumSet;
import java.util.Set;
import org.hubwright.solver.Availability;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Session;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solver;
import org.hubwright.solver.SolverException;

/**
 * The bundled HiGHS. The system property {@code hubwright.highs.library}, or else the environment variable
 * {@code HUBWRIGHT_HIGHS_LIBRARY}, names another library file to use.
 */
public final class HighsSolver implements Solver {
    static final Set<Capability> CAPABILITIES = Set.of(
            Capability.LP, Capability.MILP, Capability.QP, Capability.DUALS, Capability.WARM_START, Capability.BASIS);

    /** Creates the adapter, and loads nothing yet. */
    public HighsSolver() {}

    @Override
    public Set<Capability> capabilities() {
        return EnumSet.copyOf(CAPABILITIES);
    }

    @Override
    public Availability availability() {
        return HighsLibrary.AVAILABILITY;
    }

    @Override
    public Solution solve(Program program, Settings settings) {
        try (Session session = open(program)) {
            return session.solve(settings);
        }
    }

    @Override
    public Session open(Program program) {
        if (!availability().available()) {
            throw SolverException.refusal(availability().detail());
        }
        return new HighsSession(program);
    }
}
