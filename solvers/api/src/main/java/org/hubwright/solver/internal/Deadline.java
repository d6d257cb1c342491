package org.hubwright.solver.internal;

import org.hubwright.solver.Settings;

/** The time limit and stop signal of one solve, which may take several runs of a solver. */
public final class Deadline {
    private final Settings settings;
    private final long began = System.nanoTime();

    /** Starts the clock. */
    public Deadline(Settings settings) {
        this.settings = settings;
    }

    /** Returns the seconds that are left, which may be infinite. */
    public double secondsLeft() {
        return Math.max(0, settings.timeLimit() - (System.nanoTime() - began) / 1e9);
    }

    /** Returns whether the time is up or the solve was told to stop. */
    public boolean reached() {
        return secondsLeft() == 0 || settings.stop().getAsBoolean();
    }
}
