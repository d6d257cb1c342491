package org.hubwright.solver.ojalgo;

import java.util.Map;
import java.util.function.Consumer;
import org.hubwright.solver.Settings;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.Deadline;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;

/** The settings and the clock of one solve. */
final class Run implements AutoCloseable {
    private static final int POLL_MILLIS = 10;

    final Settings settings;
    final Deadline deadline;
    private final Optimisation.Options options = new Optimisation.Options();
    private final Thread watcher = new Thread(this::watch, "ojalgo-deadline");
    private @Nullable Boolean sparse;
    private int iterationLimit = -1;

    Run(Settings settings) {
        this.settings = settings;
        this.deadline = new Deadline(settings);
        for (Map.Entry<String, String> option : settings.options().entrySet()) {
            apply(option.getKey(), option.getValue());
        }
        options.time_abort = Long.MAX_VALUE;
        options.time_suffice = Long.MAX_VALUE;
        options.linear().dual();
        watcher.setDaemon(true);
        watcher.start();
    }

    private void apply(String name, String value) {
        if (name.equals("sparse") && value.matches("true|false")) {
            sparse = Boolean.valueOf(value);
        } else if (name.equals("iterations_abort") && value.matches("[0-9]{1,9}")) {
            iterationLimit = Integer.parseInt(value);
        } else {
            throw SolverException.refusal("ojalgo does not take the option " + name + "=" + value
                    + "; it takes sparse=true|false and iterations_abort=COUNT");
        }
    }

    /** ojAlgo has no callback, but it reads its time limit at every pivot. */
    private void watch() {
        try {
            while (!deadline.reached()) {
                Thread.sleep(POLL_MILLIS);
            }
            options.time_abort = 0;
        } catch (InterruptedException solveEnded) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns the options for the next simplex run. The iteration limit ends a run that cycles. */
    Optimisation.Options options(boolean preferSparse, int size) {
        options.sparse = sparse == null ? preferSparse : sparse;
        options.iterations_abort = iterationLimit < 0 ? 1000 + 50 * size : iterationLimit;
        return options;
    }

    /** Returns whether a limit, and not the numbers, may explain a run that gave no answer. */
    boolean isLimited() {
        return iterationLimit >= 0 || deadline.reached();
    }

    /** Returns whether a bound proves an objective optimal. */
    boolean closes(double objective, double bound) {
        return objective - bound <= Math.max(settings.gap(), 1e-7) * Math.abs(objective) + 1e-9;
    }

    void log(String line) {
        Consumer<String> log = settings.log();
        if (log != null) {
            log.accept(line);
        }
    }

    @Override
    public void close() {
        watcher.interrupt();
    }
}
