package org.example.plugin;

import org.hubwright.solver.SolverPlugin;

/** Names the solver. A file in {@code META-INF/services} points here. */
public final class ExampleSolvers extends SolverPlugin {
    @Override
    protected void configure() {
        addSolver("hipparchus", new HipparchusSolver());
    }
}
