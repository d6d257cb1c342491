package org.hubwright.solver.gurobi;

import java.util.Map;
import org.hubwright.solver.Solver;
import org.hubwright.solver.tck.SolverConformance;

class GurobiConformanceTest extends SolverConformance {
    private static final Solver SOLVER = new GurobiSolver();

    @Override
    protected Solver solver() {
        return SOLVER;
    }

    @Override
    protected boolean installedInCi() {
        return false;
    }

    @Override
    protected Map<String, String> harmlessOptions() {
        return Map.of("Seed", "7");
    }

    /** Each solve takes a licence, perhaps from a server. */
    @Override
    protected int repetitions() {
        return 200;
    }
}
