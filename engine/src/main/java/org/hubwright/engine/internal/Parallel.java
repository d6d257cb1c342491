package org.hubwright.engine.internal.pieces;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hubwright.solver.Settings;

/** Runs independent tasks on several threads. Results keep the tasks' order, so they do not depend on timing. */
public final class Workers {
    private Workers() {}

    /** Returns the results of the tasks 0 to {@code count - 1}; the calling thread takes part. */
    public static <T> List<T> map(int count, int threads, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            try {
                for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    results.set(index, task.apply(index));
                }
            } finally {
                next.set(count);
            }
        };
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int thread = 1; thread < Math.min(threads, count); thread++) {
            others.add(CompletableFuture.runAsync(worker, work -> new Thread(work, "hubwright-worker").start()));
        }
        try {
            worker.run();
        } finally {
            join(others);
        }
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /** Returns the settings for one of many solves at once: on one thread, and with no log or progress of its own. */
    public static Settings forOne(Settings settings) {
        return settings.withThreads(1).withLog(null).withListener((objective, bound) -> {});
    }

    private static void join(List<CompletableFuture<Void>> others) {
        try {
            CompletableFuture.allOf(others.toArray(CompletableFuture<?>[]::new)).join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
