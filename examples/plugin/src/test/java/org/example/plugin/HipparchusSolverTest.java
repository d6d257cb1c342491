package org.example.plugin;

import org.hubwright.solver.Solver;
import org.hubwright.solver.tck.SolverConformance;

class HipparchusSolverTest extends SolverConformance {
    @Override
    protected Solver solver() {
        return new HipparchusSolver();
    }

    @Override
    protected boolean installedInCi() {
        return true;
    }
}
