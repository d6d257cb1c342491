package org.hubwright.cli.options;

import org.hubwright.cli.terminal.Console;
import org.hubwright.engine.Hubwright;
import picocli.CommandLine.Mixin;

/** All the flags that set up the engine for a solve. */
public final class EngineOptions {
    @Mixin
    private final SolverOptions solver = new SolverOptions();

    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    public Hubwright engine(Console console) {
        return limits.applyTo(model.applyTo(solver.applyTo(console.engine(), console)));
    }

    /** Returns whether the solver's log is shown. */
    public boolean logs() {
        return solver.logs();
    }
}
