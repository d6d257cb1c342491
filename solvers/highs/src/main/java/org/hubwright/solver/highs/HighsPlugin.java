package org.hubwright.solver.highs;

import org.hubwright.solver.SolverPlugin;

/** Offers HiGHS as {@code highs}. */
public final class HighsPlugin extends SolverPlugin {
    /** Creates the plug-in. */
    public HighsPlugin() {}

    @Override
    protected void configure() {
        addSolver("highs", new HighsSolver());
    }
}
