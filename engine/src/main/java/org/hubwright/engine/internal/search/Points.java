package org.hubwright.engine.internal.search;

import java.util.Arrays;
import org.hubwright.solver.Program;

/** Makes an earlier point a start for a program that has gained columns since. */
public final class Starts {
    private static final double TOLERANCE = 1e-6;

    private Starts() {}

    /** Sets each new binary to 1 if a row is broken with it at 0. Lazy rules put one binary in a row, so that fits. */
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

    /** Returns by how much a point breaks a linear row. */
    public static double violation(Program program, int row, double[] point) {
        double activity = 0;
        for (int position = program.rowStart(row); position < program.rowStart(row + 1); position++) {
            activity += program.termCoefficient(position) * point[program.termColumn(position)];
        }
        return Math.max(program.rowLower(row) - activity, activity - program.rowUpper(row));
    }
}
