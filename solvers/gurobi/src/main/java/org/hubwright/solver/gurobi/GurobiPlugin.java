package org.hubwright.solver.gurobi;

import org.hubwright.solver.SolverPlugin;

/** Offers Gurobi under the name {@code gurobi}. */
public final class GurobiPlugin extends SolverPlugin {
    /** Creates the plug-in. */
    public GurobiPlugin() {}

    @Override
    protected void configure() {
        addSolver("gurobi", new GurobiSolver());
    }
}
