package org.hubwright.solver.highs;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.hubwright.solver.internal.Observer;

/**
 * A search on a thread of its own. HiGHS does not ask whether to stop during presolve, a node's LP or a sub-MIP, which
 * on a large program take minutes; the caller can walk away from this, and it ends when HiGHS next asks.
 */
final class Detached {
    /** Smaller programs ask often enough, and are spared the thread. */
    static final int WORTHWHILE_TERMS = 5000;

    private static final long GRACE_MILLIS = 500;
    private static final long POLL_MILLIS = 50;
    private static final long STACK_BYTES = 16 << 20;

    private final CompletableFuture<Integer> status;
    private final CountDownLatch ended = new CountDownLatch(1);

    Detached(IntSupplier search) {
        status = CompletableFuture.supplyAsync(search::getAsInt, task -> {
            Runnable work = () -> {
                task.run();
                ended.countDown();
            };
            Thread thread = new Thread(null, work, "hubwright-highs", STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Returns true once the search has ended, or false if it was told to stop and has not. */
    boolean await(Observer observer) {
        boolean interrupted = false;
        boolean stopping = false;
        while (!status.isDone() && !stopping) {
            stopping = observer.shouldStop();
            try {
                ended.await(stopping ? GRACE_MILLIS : POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException interruption) {
                // As in a native call on the caller's own thread, only the stop signal ends the solve.
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return status.isDone();
    }

    int status() {
        try {
            return status.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nobody is left to hear how it went.
    void whenEnded(Runnable action) {
        status.whenComplete((result, failure) -> action.run());
    }
}
