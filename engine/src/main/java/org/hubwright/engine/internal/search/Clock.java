package org.hubwright.engine.internal.search;

import org.hubwright.solver.Settings;

/** The time that is left of a request's limit, and its signal to stop. */
public final class Clock {
    /** Past the limit, the least time given to turning a point into a schedule, and its share of the time spent. */
    private static final double GRACE_SECONDS = 3;

    private static final double GRACE_SHARE = 0.1;

    private final Settings settings;
    private final long started = System.nanoTime();
    private double graceEnds = Double.NaN;

    public Clock(Settings settings) {
        this.settings = settings;
    }

    public static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    public boolean isUp() {
        return settings.stop().getAsBoolean() || secondsSince(started) >= settings.timeLimit();
    }

    /** Returns the request's settings with the time that is left. */
    public Settings settings() {
        return settings.withTimeLimit(Math.max(1e-3, settings.timeLimit() - secondsSince(started)));
    }

    /** Returns settings for finishing work, which runs on for a short while after the time is up. */
    public Settings finishing() {
        return settings.withTimeLimit(Double.POSITIVE_INFINITY).withStop(this::graceIsOver);
    }

    private synchronized boolean graceIsOver() {
        if (Double.isNaN(graceEnds) && isUp()) {
            double spent = secondsSince(started);
            graceEnds = spent + Math.max(GRACE_SECONDS, GRACE_SHARE * spent);
        }
        return secondsSince(started) > graceEnds;
    }
}
