package org.hubwright.solver.highs;

import static org.hubwright.solver.highs.Highs.check;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.BitSet;
import org.hubwright.solver.Program;
import org.hubwright.solver.internal.Extremes;

/** Remembers what HiGHS holds of a program, and passes on only the difference, so that HiGHS keeps its basis. */
final class Mirror {
    private static final int TRIANGULAR = 1;

    private final Pointer highs;
    private final Program program;
    private final BitSet integers = new BitSet();
    private double[] cost = {};
    private double[] lower = {};
    private double[] upper = {};
    private double[] rowLower = {};
    private double[] rowUpper = {};
    private double[] hessian = {};
    private double offset;

    Mirror(Pointer highs, Program program) {
        this.highs = highs;
        this.program = program;
    }

    /** Brings HiGHS up to date, with the objective multiplied by a scale. */
    void update(double scale) {
        Extremes.check("HiGHS", program, rowLower.length);
        changeCosts(scale);
        changeColumnBounds();
        changeRowBounds();
        addColumns(scale);
        addRows();
        changeIntegrality();
        changeHessian(scale);
        if (offset != scale * program.offset()) {
            offset = scale * program.offset();
            check(Highs.Highs_changeObjectiveOffset(highs, offset), "take the objective's constant");
        }
    }

    private void changeCosts(double scale) {
        BitSet changed = new BitSet();
        for (int column = 0; column < cost.length; column++) {
            if (cost[column] != scale * program.cost(column)) {
                cost[column] = scale * program.cost(column);
                changed.set(column);
            }
        }
        if (!changed.isEmpty()) {
            int[] set = indices(changed);
            check(Highs.Highs_changeColsCostBySet(highs, set.length, set, pick(cost, set)), "change costs");
        }
    }

    private void changeColumnBounds() {
        BitSet changed = new BitSet();
        for (int column = 0; column < lower.length; column++) {
            if (lower[column] != program.lower(column) || upper[column] != program.upper(column)) {
                lower[column] = program.lower(column);
                upper[column] = program.upper(column);
                changed.set(column);
            }
        }
        if (!changed.isEmpty()) {
            int[] set = indices(changed);
            check(
                    Highs.Highs_changeColsBoundsBySet(highs, set.length, set, pick(lower, set), pick(upper, set)),
                    "change the bounds of columns");
        }
    }

    private void changeRowBounds() {
        BitSet changed = new BitSet();
        for (int row = 0; row < rowLower.length; row++) {
            if (rowLower[row] != program.rowLower(row) || rowUpper[row] != program.rowUpper(row)) {
                rowLower[row] = program.rowLower(row);
                rowUpper[row] = program.rowUpper(row);
                changed.set(row);
            }
        }
        if (!changed.isEmpty()) {
            int[] set = indices(changed);
            check(
                    Highs.Highs_changeRowsBoundsBySet(highs, set.length, set, pick(rowLower, set), pick(rowUpper, set)),
                    "change the bounds of rows");
        }
    }

    private void addColumns(double scale) {
        int first = cost.length;
        int end = program.columns();
        if (first == end) {
            return;
        }
        cost = Arrays.copyOf(cost, end);
        lower = Arrays.copyOf(lower, end);
        upper = Arrays.copyOf(upper, end);
        for (int column = first; column < end; column++) {
            cost[column] = scale * program.cost(column);
            lower[column] = program.lower(column);
            upper[column] = program.upper(column);
        }
        int status = Highs.Highs_addCols(
                highs, end - first, tail(cost, first), tail(lower, first), tail(upper, first), 0, null, null, null);
        check(status, "add columns");
    }

    private void addRows() {
        int first = rowLower.length;
        int end = program.rows();
        if (first == end) {
            return;
        }
        rowLower = Arrays.copyOf(rowLower, end);
        rowUpper = Arrays.copyOf(rowUpper, end);
        int firstTerm = program.rowStart(first);
        int[] start = new int[end - first];
        for (int row = first; row < end; row++) {
            rowLower[row] = program.rowLower(row);
            rowUpper[row] = program.rowUpper(row);
            start[row - first] = program.rowStart(row) - firstTerm;
        }
        int[] index = new int[program.nonZeros() - firstTerm];
        double[] value = new double[index.length];
        for (int term = 0; term < index.length; term++) {
            index[term] = program.termColumn(firstTerm + term);
            value[term] = program.termCoefficient(firstTerm + term);
        }
        int status = Highs.Highs_addRows(
                highs, start.length, tail(rowLower, first), tail(rowUpper, first), index.length, start, index, value);
        check(status, "add rows");
        check(Highs.Highs_ensureColwise(highs), "transpose the matrix");
    }

    private void changeIntegrality() {
        BitSet changed = new BitSet();
        for (int column = 0; column < program.columns(); column++) {
            if (integers.get(column) != program.isInteger(column)) {
                changed.set(column);
            }
        }
        if (!changed.isEmpty()) {
            integers.xor(changed);
            int[] set = indices(changed);
            int[] integrality = new int[set.length];
            for (int entry = 0; entry < set.length; entry++) {
                integrality[entry] = integers.get(set[entry]) ? 1 : 0;
            }
            check(Highs.Highs_changeColsIntegralityBySet(highs, set.length, set, integrality), "change integrality");
        }
    }

    /** HiGHS minimises ½·xᵀQx, and takes Q only as a whole. */
    private void changeHessian(double scale) {
        int columns = program.columns();
        double[] diagonal = new double[program.isQuadratic() ? columns : 0];
        for (int column = 0; column < diagonal.length; column++) {
            diagonal[column] = 2 * scale * program.quadraticCost(column);
        }
        if (!Arrays.equals(diagonal, hessian)) {
            hessian = diagonal;
            int[] index = new int[columns];
            Arrays.setAll(index, column -> column);
            int status = Highs.Highs_passHessian(
                    highs, columns, columns, TRIANGULAR, index, index, Arrays.copyOf(diagonal, columns));
            check(status, "take the quadratic costs");
        }
    }

    private static int[] indices(BitSet bits) {
        int[] indices = new int[bits.cardinality()];
        int count = 0;
        for (int bit = bits.nextSetBit(0); bit >= 0; bit = bits.nextSetBit(bit + 1)) {
            indices[count++] = bit;
        }
        return indices;
    }

    private static double[] pick(double[] all, int[] indices) {
        double[] picked = new double[indices.length];
        for (int entry = 0; entry < indices.length; entry++) {
            picked[entry] = all[indices[entry]];
        }
        return picked;
    }

    private static double[] tail(double[] all, int first) {
        return first == 0 ? all : Arrays.copyOfRange(all, first, all.length);
    }
}
