package org.hubwright.solver.scip;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import org.hubwright.solver.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * The part of SCIP 10's C interface that is used, mapped directly. Every platform that it is bundled for has 64-bit
 * addresses, so a pointer is a long, and an array of one takes a pointer that SCIP returns.
 */
final class Scip {
    static final int OKAY = 1;
    static final int STAGE_SOLVING = 9;

    /** SCIP_DECL_MESSAGEINFO, and SCIP_DECL_ERRORPRINTING, which has the same shape. */
    interface Printer extends Callback {
        void invoke(@Nullable Pointer owner, @Nullable Pointer file, @Nullable Pointer message);
    }

    private Scip() {}

    static void check(int code, String action) {
        if (code != OKAY) {
            throw SolverException.fault(
                    "SCIP failed to " + action + " (code " + code
                            + "); its log may say why, and another solver may cope",
                    null);
        }
    }

    static native int SCIPmajorVersion();

    static native int SCIPminorVersion();

    static native int SCIPtechVersion();

    static native int SCIPcreate(long[] scip);

    static native int SCIPfree(long[] scip);

    static native int SCIPincludeDefaultPlugins(long scip);

    static native int SCIPmessagehdlrCreate(
            long[] handler,
            int buffered,
            long fileName,
            int quiet,
            Printer warning,
            Printer dialog,
            Printer info,
            long destructor,
            long data);

    static native int SCIPsetMessagehdlr(long scip, long handler);

    static native int SCIPmessagehdlrRelease(long[] handler);

    static native void SCIPmessageSetErrorPrinting(Printer printer, long data);

    static native long SCIPgetParam(long scip, String name);

    static native int SCIPparamGetType(long parameter);

    static native int SCIPsetBoolParam(long scip, String name, int value);

    static native int SCIPsetIntParam(long scip, String name, int value);

    static native int SCIPsetLongintParam(long scip, String name, long value);

    static native int SCIPsetRealParam(long scip, String name, double value);

    static native int SCIPsetCharParam(long scip, String name, byte value);

    static native int SCIPsetStringParam(long scip, String name, String value);

    static native int SCIPcreateProbBasic(long scip, String name);

    static native int SCIPaddOrigObjoffset(long scip, double offset);

    static native int SCIPcreateVarBasic(
            long scip, long[] variable, String name, double lower, double upper, double cost, int type);

    static native int SCIPaddVar(long scip, long variable);

    static native int SCIPreleaseVar(long scip, long[] variable);

    static native int SCIPcreateConsBasicLinear(
            long scip,
            long[] constraint,
            String name,
            int terms,
            long[] variables,
            double[] coefficients,
            double lower,
            double upper);

    static native int SCIPcreateConsBasicQuadraticNonlinear(
            long scip,
            long[] constraint,
            String name,
            int terms,
            long[] variables,
            double[] coefficients,
            int products,
            long[] firstFactors,
            long[] secondFactors,
            double[] productCoefficients,
            double lower,
            double upper);

    static native int SCIPaddCons(long scip, long constraint);

    static native int SCIPreleaseCons(long scip, long[] constraint);

    static native int SCIPcreateOrigSol(long scip, long[] solution, long heuristic);

    static native int SCIPsetSolVal(long scip, long solution, long variable, double value);

    static native int SCIPaddSolFree(long scip, long[] solution, int[] stored);

    static native int SCIPcreateFiniteSolCopy(long scip, long[] copy, long solution, int[] success);

    static native int SCIPfreeSol(long scip, long[] solution);

    static native int SCIPsolve(long scip);

    static native int SCIPinterruptSolve(long scip);

    static native int SCIPinterruptLP(long scip, int interrupt);

    static native int SCIPgetStage(long scip);

    static native int SCIPgetStatus(long scip);

    static native long SCIPgetBestSol(long scip);

    static native int SCIPgetSolVals(long scip, long solution, int count, long[] variables, double[] values);

    static native double SCIPgetPrimalbound(long scip);

    static native double SCIPgetDualbound(long scip);
}
