package org.hubwright.solver.cplex;

import java.util.Map;
import org.hubwright.solver.Solver;
import org.hubwright.solver.tck.SolverConformance;

class CplexConformanceTest extends SolverConformance {
    private static final Solver SOLVER = new CplexSolver();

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
        return Map.of("MIP_Strategy_Probe", "1", "CPXPARAM_RandomSeed", "7");
    }

    /** Each solve starts a process. */
    @Override
    protected int repetitions() {
        return 20;
    }
}
