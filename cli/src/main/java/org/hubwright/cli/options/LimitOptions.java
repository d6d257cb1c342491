package org.hubwright.cli.options;

import java.time.Duration;
import org.hubwright.engine.Hubwright;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how hard to solve. */
public final class LimitOptions {
    @Option(
            names = "--gap",
            paramLabel = "SHARE",
            description = "The relative gap that counts as optimal; default 1e-4.")
    private double gap = 1e-4;

    @Option(names = "--time-limit", paramLabel = "TIME", description = "Stop with the best so far after, say, 60s.")
    private @Nullable Duration timeLimit;

    @Option(names = "--threads", paramLabel = "N", description = "The most threads; default: one for each processor.")
    private @Nullable Integer threads;

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            description = "auto (default) suits the method to the case; direct hands the solver the whole program.")
    private String strategy = "auto";

    public Hubwright applyTo(Hubwright engine) {
        Hubwright limited = engine.gap(gap).strategy(strategy);
        limited = timeLimit == null ? limited : limited.timeLimit(timeLimit);
        return threads == null ? limited : limited.threads(threads);
    }
}
