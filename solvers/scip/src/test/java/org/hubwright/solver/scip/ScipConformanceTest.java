package org.hubwright.solver.scip;

import java.util.Map;
import org.hubwright.solver.Solver;
import org.hubwright.solver.tck.SolverConformance;

class ScipConformanceTest extends SolverConformance {
    @Override
    protected Solver solver() {
        return new ScipSolver();
    }

    @Override
    protected boolean installedInCi() {
        return true;
    }

    @Override
    protected int repetitions() {
        return 1000;
    }

    @Override
    protected Map<String, String> harmlessOptions() {
        return Map.of(
                "lp/presolving", "FALSE",
                "presolving/maxrounds", "0",
                "limits/nodes", "5000000000",
                "numerics/dualfeastol", "1e-8",
                "lp/initalgorithm", "p",
                "visual/vbcfilename", "-");
    }
}
