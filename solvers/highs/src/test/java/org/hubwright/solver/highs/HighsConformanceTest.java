package org.hubwright.solver.highs;

import java.util.Map;
import org.hubwright.solver.Solver;
import org.hubwright.solver.tck.SolverConformance;

class HighsConformanceTest extends SolverConformance {
    @Override
    protected Solver solver() {
        return new HighsSolver();
    }

    @Override
    protected boolean installedInCi() {
        return true;
    }

    @Override
    protected Map<String, String> harmlessOptions() {
        return Map.of("presolve", "off", "random_seed", "7", "primal_feasibility_tolerance", "1e-8");
    }
}
