package org.hubwright.solver.ipopt;

import org.hubwright.solver.SolverPlugin;

/** Offers Ipopt under the name {@code ipopt}. */
public final class IpoptPlugin extends SolverPlugin {
    /** Creates the plug-in. */
    public IpoptPlugin() {}

    @Override
    protected void configure() {
        addSolver("ipopt", new IpoptSolver());
    }
}
