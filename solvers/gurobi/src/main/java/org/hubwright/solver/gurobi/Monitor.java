package org.hubwright.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBException;
import java.util.Objects;
import org.hubwright.solver.internal.Observer;

/** Passes Gurobi's log and progress out, and the stop signal in. */
final class Monitor extends GRBCallback {
    private final Observer observer;

    Monitor(Observer observer) {
        this.observer = observer;
    }

    @Override
    protected void callback() {
        observer.guard(this::passOn);
        if (observer.shouldStop()) {
            abort();
        }
    }

    private void passOn() {
        try {
            if (where == GRB.Callback.MESSAGE) {
                observer.log(Objects.requireNonNullElse(getStringInfo(GRB.Callback.MSG_STRING), ""));
            } else if (where == GRB.Callback.MIP) {
                double best = getDoubleInfo(GRB.Callback.MIP_OBJBST);
                observer.progress(
                        best >= GRB.INFINITY ? Double.NaN : best, bound(getDoubleInfo(GRB.Callback.MIP_OBJBND)));
            }
        } catch (GRBException e) {
            throw Environment.explain(e);
        }
    }

    /** Returns one of Gurobi's bounds, with its stand-in for infinity read as no bound. */
    static double bound(double value) {
        return Math.abs(value) < GRB.INFINITY ? value : Double.NEGATIVE_INFINITY;
    }
}
