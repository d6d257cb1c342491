package org.hubwright.solver.highs;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import org.hubwright.solver.SolverException;
import org.jspecify.annotations.Nullable;

/** The part of highs_c_api.h that is used, mapped directly by {@link HighsLibrary}. */
final class Highs {
    static final int ERROR = -1;

    /** HighsCCallbackType. */
    interface Handler extends Callback {
        void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer userData);
    }

    private Highs() {}

    static void check(int status, String action) {
        if (status == ERROR) {
            throw SolverException.fault("HiGHS failed to " + action, null);
        }
    }

    static native Pointer Highs_create();

    static native void Highs_destroy(Pointer highs);

    static native int Highs_run(Pointer highs);

    static native int Highs_clearSolver(Pointer highs);

    static native int Highs_zeroAllClocks(Pointer highs);

    static native void Highs_resetGlobalScheduler(int blocking);

    static native int Highs_addCols(
            Pointer highs,
            int count,
            double[] cost,
            double[] lower,
            double[] upper,
            int terms,
            int @Nullable [] start,
            int @Nullable [] index,
            double @Nullable [] value);

    static native int Highs_addRows(
            Pointer highs,
            int count,
            double[] lower,
            double[] upper,
            int terms,
            int[] start,
            int[] index,
            double[] value);

    static native int Highs_ensureColwise(Pointer highs);

    static native int Highs_changeColsCostBySet(Pointer highs, int count, int[] set, double[] cost);

    static native int Highs_changeColsBoundsBySet(Pointer highs, int count, int[] set, double[] lower, double[] upper);

    static native int Highs_changeRowsBoundsBySet(Pointer highs, int count, int[] set, double[] lower, double[] upper);

    static native int Highs_changeColsIntegralityBySet(Pointer highs, int count, int[] set, int[] integrality);

    static native int Highs_changeObjectiveOffset(Pointer highs, double offset);

    static native int Highs_passHessian(
            Pointer highs, int dimension, int terms, int format, int[] start, int[] index, double[] value);

    static native int Highs_resetOptions(Pointer highs);

    static native int Highs_setStringOptionValue(Pointer highs, String option, String value);

    static native int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

    static native int Highs_getOptionType(Pointer highs, String option, int[] type);

    static native int Highs_getIntOptionValue(Pointer highs, String option, int[] value);

    static native int Highs_setBasis(Pointer highs, int[] columns, int[] rows);

    static native int Highs_getBasis(Pointer highs, int[] columns, int[] rows);

    static native int Highs_setSolution(
            Pointer highs,
            double[] values,
            double @Nullable [] activities,
            double @Nullable [] reducedCosts,
            double @Nullable [] duals);

    static native int Highs_getSolution(
            Pointer highs,
            double[] values,
            double @Nullable [] reducedCosts,
            double @Nullable [] activities,
            double @Nullable [] duals);

    static native int Highs_getModelStatus(Pointer highs);

    static native int Highs_getIntInfoValue(Pointer highs, String info, int[] value);

    static native int Highs_getDoubleInfoValue(Pointer highs, String info, double[] value);

    static native int Highs_setCallback(Pointer highs, Handler handler, Pointer userData);

    static native int Highs_startCallback(Pointer highs, int type);

    static native Pointer Highs_getCallbackDataOutItem(Pointer out, String item);
}
