package org.hubwright.engine.internal.sweep;

import java.util.BitSet;
import org.hubwright.engine.internal.search.Points;
import org.hubwright.solver.Program;

/** Makes a relaxation's integers whole without moving anything else. */
final class Rounding {
    private Rounding() {}

    /** Rounds down, and up where a row needs it; returns whether all rows then hold. */
    static boolean apply(Program program, int[] integers, double[] point, double tolerance) {
        BitSet fractional = new BitSet();
        for (int column : integers) {
            double whole = Math.floor(point[column] + 1e-9);
            fractional.set(column, point[column] > whole);
            point[column] = whole;
        }
        for (int row = 0; !fractional.isEmpty() && row < program.rows(); row++) {
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                int column = program.termColumn(term);
                if (fractional.get(column) && Points.violation(program, row, point) > tolerance) {
                    fractional.clear(column);
                    point[column]++;
                }
            }
        }
        return integers.length == 0 || Points.keepsRows(program, point, tolerance);
    }
}
