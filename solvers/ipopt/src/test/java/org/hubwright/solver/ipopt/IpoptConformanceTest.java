package org.hubwright.solver.ipopt;

import java.util.Map;
import org.hubwright.solver.Solver;
import org.hubwright.solver.tck.SolverConformance;

class IpoptConformanceTest extends SolverConformance {
    private static final Solver SOLVER = new IpoptSolver();

    @Override
    protected Solver solver() {
        return SOLVER;
    }

    @Override
    protected boolean installedInCi() {
        return true;
    }

    @Override
    protected Map<String, String> harmlessOptions() {
        return Map.of("tol", "1e-9", "max_iter", "200", "mu_init", "1", "mu_strategy", "adaptive");
    }

    /** A solve takes some milliseconds. */
    @Override
    protected int repetitions() {
        return 500;
    }
}
