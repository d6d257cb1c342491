package org.hubwright.solver.internal;

import java.util.function.Consumer;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The caller's side of one solve: its clock, stop signal, listener and log. An exception cannot cross native code, so
 * one that the caller's code throws stops the solve and is kept for {@link #finish}.
 */
public final class Observer {
    private final Settings settings;
    private final long started = System.nanoTime();
    private final StringBuilder unfinishedLine = new StringBuilder();
    private volatile boolean stopped;
    private volatile @Nullable Throwable failure;
    private double lastObjective = Double.NaN;
    private double lastBound = Double.NEGATIVE_INFINITY;

    /** Starts the clock. */
    public Observer(Settings settings) {
        this.settings = settings;
    }

    /** Returns what remains of the time limit, at least zero. */
    public double secondsLeft() {
        return Math.max(0, settings.timeLimit() - (System.nanoTime() - started) / 1e9);
    }

    /** Returns the settings for a solve that is part of this one, and whose progress would mislead the listener. */
    public Settings forSubproblem() {
        return settings.withTimeLimit(secondsLeft())
                .withStop(this::shouldStop)
                .withListener((objective, bound) -> {})
                .withStart(null)
                .withBasis(null);
    }

    /** Returns whether the solve is to stop. Once true, it stays so. */
    public boolean shouldStop() {
        guard(() -> {
            if (!stopped && settings.stop().getAsBoolean()) {
                stopped = true;
            }
        });
        return stopped;
    }

    /** Returns whether the solve is to stop or its time is up. */
    public boolean mustEnd() {
        return shouldStop() || secondsLeft() == 0;
    }

    /** Tells the listener, if this is news. */
    public synchronized void progress(double objective, double bound) {
        if (Double.compare(objective, lastObjective) != 0 || Double.compare(bound, lastBound) != 0) {
            lastObjective = objective;
            lastBound = bound;
            guard(() -> settings.listener().progress(objective, bound));
        }
    }

    /** Says in the log that the solver sees a scaled objective, if it does. */
    public void logScale(double scale) {
        if (scale != 1) {
            log("The objective in this log is multiplied by " + scale + "\n");
        }
    }

    /** Takes any piece of the log, and passes on whole lines. */
    public synchronized void log(String text) {
        Consumer<String> log = settings.log();
        if (log == null) {
            return;
        }
        unfinishedLine.append(text);
        for (int end = unfinishedLine.indexOf("\n"); end >= 0; end = unfinishedLine.indexOf("\n")) {
            String line = unfinishedLine.substring(0, end).stripTrailing();
            unfinishedLine.delete(0, end + 1);
            guard(() -> log.accept(line));
        }
    }

    /** Tells the listener of the answer, ends the log's last line, and throws what the caller's code threw. */
    public synchronized Solution finish(Solution answer) {
        if (answer.hasValues()) {
            progress(answer.objective(), answer.bound());
        }
        if (!unfinishedLine.isEmpty()) {
            log("\n");
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        return answer;
    }

    /** Runs code that must not throw where it is called, unless the solve has already failed. */
    public void guard(Runnable call) {
        if (failure != null) {
            return;
        }
        try {
            call.run();
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
            stopped = true;
        }
    }
}
