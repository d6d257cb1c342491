package org.hubwright.solver.ojalgo;

import java.util.Map;
import org.hubwright.solver.Solver;
import org.hubwright.solver.tck.SolverConformance;

class OjAlgoConformanceTest extends SolverConformance {
    private static final Solver SOLVER = new OjAlgoSolver();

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
        return Map.of("sparse", "true", "iterations_abort", "1000");
    }
}
