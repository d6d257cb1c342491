package org.hubwright.solver.highs;

import com.sun.jna.Pointer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hubwright.solver.natives.internal.Observer;

/** Connects one solve's callbacks to its observer. */
final class Callbacks implements AutoCloseable {
    private static final int LOGGING = 0;
    private static final int SIMPLEX_INTERRUPT = 1;
    private static final int IPM_INTERRUPT = 2;
    private static final int MIP_INTERRUPT = 6;

    /** One native stub serves all models, each of which passes its own address as the user data. */
    private static final Highs.Handler HANDLER = Callbacks::dispatch;

    private static final Map<Pointer, Callbacks> SOLVING = new ConcurrentHashMap<>();

    private final Pointer highs;
    private final Observer observer;
    private final double scale;
    private boolean armed;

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

    private static void dispatch(int type, Pointer message, Pointer out, Pointer in, Pointer highs) {
        Callbacks callbacks = SOLVING.get(highs);
        if (callbacks != null) {
            callbacks.handle(type, message, out, in);
        }
    }

    private void handle(int type, Pointer message, Pointer out, Pointer in) {
        if (type == LOGGING) {
            observer.log(message.getString(0, "UTF-8"));
            return;
        }
        if (type == MIP_INTERRUPT) {
            double objective = item(out, "mip_primal_bound");
            observer.progress(Double.isFinite(objective) ? objective : Double.NaN, item(out, "mip_dual_bound"));
        }
        if (observer.shouldStop()) {
            in.setInt(0, 1); // user_interrupt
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
