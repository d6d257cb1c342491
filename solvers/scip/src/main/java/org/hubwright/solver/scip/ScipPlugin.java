package org.hubwright.solver.scip;

import org.hubwright.solver.SolverPlugin;

/** Offers SCIP as {@code scip}. */
public final class ScipPlugin extends SolverPlugin {
    /** Creates the plug-in. */
    public ScipPlugin() {}

    @Override
    protected void configure() {
        addSolver("scip", new ScipSolver());
    }
}
