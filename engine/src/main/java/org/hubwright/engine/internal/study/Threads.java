package org.hubwright.engine.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.hubwright.core.study.StudyRow;

/** Carries out runs on this machine, one on each thread. */
public record Threads(Runner runner, int count) {
    /** Hands over each row as soon as it is there, one at a time, and returns when all are done or stopped. */
    public void perform(List<Run> runs, Consumer<StudyRow> finished) {
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            try {
                for (int index = next.getAndIncrement(); index < runs.size(); index = next.getAndIncrement()) {
                    StudyRow row = runner.row(runs.get(index));
                    if (row == null) {
                        return;
                    }
                    synchronized (next) {
                        finished.accept(row);
                    }
                }
            } finally {
                // If one thread cannot hand over its row, the others need not go on either.
                next.set(runs.size());
            }
        };
        CompletableFuture<?>[] threads = new CompletableFuture<?>[Math.min(count, runs.size())];
        Arrays.setAll(threads, index -> CompletableFuture.runAsync(work, task -> new Thread(task, "study").start()));
        try {
            CompletableFuture.allOf(threads).join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
