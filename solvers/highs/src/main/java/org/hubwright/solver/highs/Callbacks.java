package org.hubwright.solver.highs;

import com.sun.jna.Pointer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;
import org.hubwright.solver.internal.Observer;
import org.jspecify.annotations.Nullable;

/** Connects one solve's callbacks to its observer. */
final class Callbacks implements AutoCloseable {
    private static final int LOGGING = 0;
    private static final int SIMPLEX_INTERRUPT = 1;
    private static final int IPM_INTERRUPT = 2;
    private static final int IMPROVING_SOLUTION = 4;
    private static final int MIP_INTERRUPT = 6;

    /** One native stub serves all models, each of which passes its own address as the user data. */
    private static final Highs.Handler HANDLER = Callbacks::dispatch;

    private static final Map<Pointer, Callbacks> SOLVING = new ConcurrentHashMap<>();
    private static final ThreadLocal<Pointer> CALLING_BACK = new ThreadLocal<>();

    private final Pointer highs;
    private final Observer observer;
    private final double scale;
    private boolean armed;
    private int columns;
    private volatile double @Nullable [] incumbent;
    private volatile double bound = Double.NEGATIVE_INFINITY;

    Callbacks(Pointer highs, Observer observer, double scale, boolean logged) {
        this.highs = highs;
        this.observer = observer;
        this.scale = scale;
        // This also clears an interrupt that the last solve left set.
        Highs.check(Highs.Highs_setCallback(highs, HANDLER, highs), "take a callback");
        SOLVING.put(highs, this);
        Highs.Highs_startCallback(highs, MIP_INTERRUPT);
        if (logged) {
            Highs.Highs_startCallback(highs, LOGGING);
        }
    }

    /**
     * Simplex would call back at every iteration, so its callback is switched on only when it is time to stop. That
     * sets one bit, which the solving thread only reads.
     */
    void armIfStopping() {
        if (!armed && observer.shouldStop()) {
            armed = true;
            Highs.Highs_startCallback(highs, SIMPLEX_INTERRUPT);
            Highs.Highs_startCallback(highs, IPM_INTERRUPT);
        }
    }

    void keepIncumbents(int columnCount) {
        columns = columnCount;
        Highs.Highs_startCallback(highs, IMPROVING_SOLUTION);
    }

    Solution bestSoFar(Program program) {
        double[] values = incumbent;
        if (values == null) {
            return Solution.none(bound);
        }
        double objective = program.objectiveAt(values);
        return Solution.feasible(objective, Math.min(bound, objective), values);
    }

    /** Another instance on the same thread would destroy the thread pool under the one that is solving. */
    static void forbidReentry() {
        if (CALLING_BACK.get() != null) {
            throw new IllegalStateException("HiGHS cannot be used from its own listener, log or stop signal");
        }
    }

    private static void dispatch(int type, Pointer message, Pointer out, Pointer in, Pointer highs) {
        Callbacks callbacks = SOLVING.get(highs);
        CALLING_BACK.set(highs);
        try {
            if (callbacks != null) {
                callbacks.handle(type, message, out);
            }
            boolean asks = type != LOGGING && type != IMPROVING_SOLUTION;
            // A search that nobody listens to has been abandoned.
            if (asks && (callbacks == null || callbacks.observer.shouldStop())) {
                in.setInt(0, 1); // user_interrupt
            }
        } finally {
            CALLING_BACK.remove();
        }
    }

    private void handle(int type, Pointer message, Pointer out) {
        if (type == LOGGING) {
            observer.log(message.getString(0, "UTF-8"));
        } else if (type == IMPROVING_SOLUTION) {
            incumbent = Highs.Highs_getCallbackDataOutItem(out, "mip_solution").getDoubleArray(0, columns);
        } else if (type == MIP_INTERRUPT) {
            double objective = item(out, "mip_primal_bound");
            bound = item(out, "mip_dual_bound");
            observer.progress(Double.isFinite(objective) ? objective : Double.NaN, bound);
        }
    }

    private double item(Pointer out, String name) {
        return Highs.Highs_getCallbackDataOutItem(out, name).getDouble(0) / scale;
    }

    @Override
    public void close() {
        SOLVING.remove(highs);
    }
}
