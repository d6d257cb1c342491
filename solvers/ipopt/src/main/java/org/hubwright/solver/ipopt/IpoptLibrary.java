package org.hubwright.solver.ipopt;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * Ipopt's C interface, {@code IpStdCInterface.h}; each name there begins with a capital. Its {@code Bool} is an int up
 * to 3.13 and a byte since, so results are read as a byte and callbacks return an int.
 */
interface IpoptLibrary extends Library {
    int SOLVED = 0;
    int SOLVED_ACCEPTABLY = 1;
    int DIVERGING = 4;
    int STOPPED = 5;
    int INVALID_OPTION = -12;
    /** This status and all below it are failures of Ipopt itself. */
    int UNRECOVERABLE = -100;

    /** The objective, or its gradient. */
    interface Objective extends Callback {
        int invoke(int n, Pointer x, byte isNewX, Pointer result, Pointer user);
    }

    interface Rows extends Callback {
        int invoke(int n, Pointer x, byte isNewX, int m, Pointer result, Pointer user);
    }

    /** Asked for the positions when {@code values} is null. */
    interface Jacobian extends Callback {
        int invoke(
                int n,
                Pointer x,
                byte isNewX,
                int m,
                int entries,
                Pointer rows,
                Pointer columns,
                @Nullable Pointer values,
                Pointer user);
    }

    /** Asked for the positions when {@code values} is null. */
    interface Hessian extends Callback {
        int invoke(
                int n,
                Pointer x,
                byte isNewX,
                double objectiveFactor,
                int m,
                Pointer multipliers,
                byte isNewMultipliers,
                int entries,
                Pointer rows,
                Pointer columns,
                @Nullable Pointer values,
                Pointer user);
    }

    /** Returns 0 to stop the solve. */
    interface Iteration extends Callback {
        int invoke(
                int mode,
                int iteration,
                double objective,
                double primalError,
                double dualError,
                double barrier,
                double stepNorm,
                double regularisation,
                double dualStep,
                double primalStep,
                int trials,
                Pointer user);
    }

    @Nullable
    Pointer createIpoptProblem(
            int n,
            double[] lower,
            double[] upper,
            int m,
            double @Nullable [] rowLower,
            double @Nullable [] rowUpper,
            int jacobianEntries,
            int hessianEntries,
            int firstIndex,
            Objective objective,
            Rows rows,
            Objective gradient,
            Jacobian jacobian,
            Hessian hessian);

    void freeIpoptProblem(Pointer problem);

    byte addIpoptStrOption(Pointer problem, String name, String value);

    byte addIpoptNumOption(Pointer problem, String name, double value);

    byte addIpoptIntOption(Pointer problem, String name, int value);

    byte openIpoptOutputFile(Pointer problem, String file, int printLevel);

    byte setIntermediateCallback(Pointer problem, Iteration callback);

    int ipoptSolve(
            Pointer problem,
            double @Nullable [] x,
            @Nullable Pointer rows,
            @Nullable Pointer objective,
            double @Nullable [] multipliers,
            @Nullable Pointer lowerMultipliers,
            @Nullable Pointer upperMultipliers,
            @Nullable Pointer user);
}
