package org.hubwright.solver.cplex;

import org.hubwright.solver.SolverPlugin;

/** Offers CPLEX under the name {@code cplex}. */
public final class CplexPlugin extends SolverPlugin {
    /** Creates the plug-in. */
    public CplexPlugin() {}

    @Override
    protected void configure() {
        addSolver("cplex", new CplexSolver());
    }
}
