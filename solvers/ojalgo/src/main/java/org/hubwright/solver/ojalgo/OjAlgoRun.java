package org.hubwright.solver.ojalgo;

import java.util.Map;
import org.hubwright.solver.Settings;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.Observer;
import org.hubwright.solver.internal.Watch;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;

/** The settings and the clock of one solve. */
final class OjAlgoRun implements AutoCloseable {
    final Settings settings;
    final Observer observer;
    private final Optimisation.Options options = new Optimisation.Options();
    private final Watch watch;
    private @Nullable Boolean sparse;
    private int iterationLimit = -1;

    OjAlgoRun(Settings settings, Observer observer) {
        this.settings = settings;
        this.observer = observer;
        for (Map.Entry<String, String> option : settings.options().entrySet()) {
            apply(option.getKey(), option.getValue());
        }
        options.time_abort = Long.MAX_VALUE;
        options.time_suffice = Long.MAX_VALUE;
        options.linear().dual();
        watch = new Watch(this::abortIfOver);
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
    private void abortIfOver() {
        if (observer.mustEnd()) {
            options.time_abort = 0;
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
        return iterationLimit >= 0 || observer.mustEnd();
    }

    /** Returns whether a bound proves an objective optimal. */
    boolean closes(double objective, double bound) {
        return objective - bound <= Math.max(settings.gap(), 1e-7) * Math.abs(objective) + 1e-9;
    }

    void log(String line) {
        observer.log(line + "\n");
    }

    @Override
    public void close() {
        watch.close();
    }
}
