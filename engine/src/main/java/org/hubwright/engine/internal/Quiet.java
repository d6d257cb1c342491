package org.hubwright.engine.internal;

import org.hubwright.solver.Settings;

/** Settings for a solve whose objective and bound are not those of the case. */
public final class Quiet {
    private Quiet() {}

    /** Returns settings that report no progress. */
    public static Settings of(Settings settings) {
        return settings.withListener((objective, bound) -> {});
    }

    /** Returns settings for one of many small solves: on one thread, and with no log either. */
    public static Settings oneOfMany(Settings settings) {
        return of(settings).withThreads(1).withLog(null);
    }
}
