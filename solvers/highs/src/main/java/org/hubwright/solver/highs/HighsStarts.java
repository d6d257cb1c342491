package org.hubwright.solver.highs;

import com.sun.jna.Pointer;
import java.util.Arrays;
import org.hubwright.solver.Basis;
import org.hubwright.solver.Program;
import org.hubwright.solver.internal.Programs;

/** Passes starting points and bases. HiGHS's basis statuses have the same codes as those of {@link Basis}. */
final class HighsStarts {
    /** Nonbasic, at whichever bound HiGHS finds fit. */
    private static final int NONBASIC = 4;

    private HighsStarts() {}

    /** With its integers rounded, an infeasible start costs HiGHS one LP to repair, and not a search. */
    static void setPoint(Pointer highs, Program program, double[] start) {
        double[] point = Arrays.copyOf(start, program.columns());
        for (int column = 0; column < point.length; column++) {
            double value = Double.isFinite(point[column]) ? point[column] : 0;
            double whole = program.isInteger(column) ? Math.rint(value) : value;
            point[column] = Math.max(
                    Programs.tightLower(program, column), Math.min(Programs.tightUpper(program, column), whole));
        }
        Highs.check(Highs.Highs_setSolution(highs, point, null, null, null), "take the start");
    }

    /** HiGHS repairs the basis; columns and rows that it lacks start nonbasic and basic. */
    static void setBasis(Pointer highs, Program program, Basis basis) {
        // Without rows, HiGHS writes the statuses into an array that it has not allocated.
        if (program.rows() == 0) {
            return;
        }
        int[] columns = widen(basis.columns(), program.columns(), NONBASIC);
        int[] rows = widen(basis.rows(), program.rows(), Basis.BASIC);
        if (Highs.Highs_setBasis(highs, columns, rows) == Highs.ERROR) {
            Highs.check(Highs.Highs_clearSolver(highs), "drop a basis that it could not repair");
        }
    }

    static Basis getBasis(Pointer highs, Program program) {
        int[] columns = new int[program.columns()];
        int[] rows = new int[program.rows()];
        Highs.check(Highs.Highs_getBasis(highs, columns, rows), "give its basis");
        return new Basis(narrow(columns), narrow(rows));
    }

    private static int[] widen(byte[] statuses, int length, int missing) {
        int[] wide = new int[length];
        for (int index = 0; index < length; index++) {
            wide[index] = index < statuses.length ? statuses[index] : missing;
        }
        return wide;
    }

    private static byte[] narrow(int[] statuses) {
        byte[] narrow = new byte[statuses.length];
        for (int index = 0; index < narrow.length; index++) {
            narrow[index] = statuses[index] == NONBASIC ? Basis.LOWER : (byte) statuses[index];
        }
        return narrow;
    }
}
