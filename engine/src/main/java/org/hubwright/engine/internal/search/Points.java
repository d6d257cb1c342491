package org.hubwright.engine.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubwright.solver.Program;

/** Tests points against a program, and fits them to one that has grown. */
public final class Points {
    private static final double TOLERANCE = 1e-6;

    private Points() {}

    /**
     * Returns an earlier point with the columns gained since. Each new binary is 1 if a row is broken with it at 0;
     * lazy rules put one binary in a row, so that fits.
     */
    public static double[] complete(Program program, double[] point) {
        double[] start = Arrays.copyOf(point, program.columns());
        for (int row = 0; start.length > point.length && row < program.rows(); row++) {
            int binary = -1;
            for (int position = program.rowStart(row); position < program.rowStart(row + 1); position++) {
                int column = program.termColumn(position);
                binary = column >= point.length && program.isInteger(column) ? column : binary;
            }
            if (binary >= 0 && violation(program, row, start) > TOLERANCE) {
                start[binary] = 1;
            }
        }
        return start;
    }

    /** Returns whether all integer columns are whole, within a solver's tolerance. */
    public static boolean isWhole(Program program, double[] point) {
        return program.integers() == 0
                || IntStream.range(0, program.columns())
                        .noneMatch(column -> program.isInteger(column)
                                && Math.abs(point[column] - Math.rint(point[column])) > TOLERANCE);
    }

    /** Returns whether all rows of a linear program hold, within a solver's tolerance. */
    public static boolean keepsRows(Program program, double[] point) {
        return keepsRows(program, point, TOLERANCE);
    }

    public static boolean keepsRows(Program program, double[] point, double tolerance) {
        return IntStream.range(0, program.rows()).allMatch(row -> violation(program, row, point) <= tolerance);
    }

    /** Returns by how much a point breaks a linear row. */
    public static double violation(Program program, int row, double[] point) {
        double activity = 0;
        for (int position = program.rowStart(row); position < program.rowStart(row + 1); position++) {
            activity += program.termCoefficient(position) * point[program.termColumn(position)];
        }
        return Math.max(program.rowLower(row) - activity, activity - program.rowUpper(row));
    }
}
