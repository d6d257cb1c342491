package org.hubwright.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBException;
import java.util.function.Consumer;
import org.hubwright.solver.Settings;
import org.jspecify.annotations.Nullable;

/** Passes Gurobi's log and progress out, and the stop signal in. */
final class Monitor extends GRBCallback {
    private final Settings settings;
    private volatile @Nullable RuntimeException failure;

    Monitor(Settings settings) {
        this.settings = settings;
    }

    @Override
    protected void callback() {
        try {
            Consumer<String> log = settings.log();
            if (where == GRB.Callback.MESSAGE && log != null) {
                String text = getStringInfo(GRB.Callback.MSG_STRING);
                if (text != null) {
                    text.lines().forEach(log);
                }
            } else if (where == GRB.Callback.MIP) {
                double best = getDoubleInfo(GRB.Callback.MIP_OBJBST);
                settings.listener()
                        .progress(
                                best >= GRB.INFINITY ? Double.NaN : best,
                                bound(getDoubleInfo(GRB.Callback.MIP_OBJBND)));
            }
            if (settings.stop().getAsBoolean()) {
                abort();
            }
        } catch (GRBException e) {
            fail(Environment.explain(e));
        } catch (RuntimeException e) {
            fail(e);
        }
    }

    private void fail(RuntimeException cause) {
        failure = cause;
        abort();
    }

    /** Throws what went wrong inside a callback, where it could not be thrown. */
    void rethrow() {
        RuntimeException cause = failure;
        if (cause != null) {
            throw cause;
        }
    }

    /** Returns one of Gurobi's bounds, with its stand-in for infinity read as no bound. */
    static double bound(double value) {
        return Math.abs(value) < GRB.INFINITY ? value : Double.NEGATIVE_INFINITY;
    }
}
