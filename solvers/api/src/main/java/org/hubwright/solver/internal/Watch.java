package org.hubwright.solver.internal;

import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Runs a check now and then while a thread is inside a solver, so that the solver need not call back to ask. */
public final class Watch implements AutoCloseable {
    private static final long PERIOD_MILLIS = 20;
    private static final ScheduledThreadPoolExecutor TIMER = timer();

    private final Runnable check;
    private final ScheduledFuture<?> schedule;
    private boolean closed;

    /** Runs the check at once, and then on another thread until this is closed. */
    public Watch(Runnable check) {
        this.check = check;
        check.run();
        schedule = TIMER.scheduleWithFixedDelay(this::tick, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }

    private static ScheduledThreadPoolExecutor timer() {
        ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, "hubwright-solver-watch");
            thread.setDaemon(true);
            return thread;
        });
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(5, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
        return timer;
    }

    private synchronized void tick() {
        if (!closed) {
            check.run();
        }
    }

    /** Waits for a check that is under way: after this, what the check touches may be freed. */
    @Override
    public synchronized void close() {
        closed = true;
        schedule.cancel(false);
    }
}
