package org.hubwright.benchmarks.jmh;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Makes a benchmark that fails or hangs leave an outcome, so that the others can go on. */
public final class Guard {
    /** The system property with the seconds after which a forked JVM ends itself. */
    public static final String LIFETIME = "hubwright.benchmark.lifetime";

    private Guard() {}

    /** JMH can only interrupt, which native code does not notice. */
    static void limitLifetime() {
        Long seconds = Long.getLong(LIFETIME);
        if (seconds != null) {
            CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS).execute(() -> {
                Outcome.of(Outcome.TIMED_OUT, "killed after " + seconds + " s").publish();
                Runtime.getRuntime().halt(1);
            });
        }
    }

    static <T> T explaining(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | OutOfMemoryError problem) {
            Outcome.of(problem).publish();
            throw problem;
        }
    }
}
