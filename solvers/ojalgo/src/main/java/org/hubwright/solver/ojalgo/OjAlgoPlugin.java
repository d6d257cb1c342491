package org.hubwright.solver.ojalgo;

import org.hubwright.solver.SolverPlugin;

/** Offers ojAlgo under the name {@code ojalgo}. */
public final class OjAlgoPlugin extends SolverPlugin {
    /** Creates the plug-in. */
    public OjAlgoPlugin() {}

    @Override
    protected void configure() {
        addSolver("ojalgo", new OjAlgoSolver());
    }
}
