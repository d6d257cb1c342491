package org.example.plugin;

import org.hubwright.solver.Solver;
import org.hubwright.solver.tck.SolverConformance;

class TableauSolverTest extends SolverConformance {
    @Override
    protected Solver solver() {
        return new TableauSolver();
    }

    @Override
    protected boolean installedInCi() {
        return true;
    }
}
