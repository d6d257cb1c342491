package org.hubwright.engine.internal.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubwright.solver.Program;

/** A program without its fixed columns and free rows, scaled so that its matrix has a norm of at most 1. */
final class Scaled {
    private static final int BALANCING_ROUNDS = 4;

    final Sparse byRow;
    final Sparse byColumn;
    final double[] cost;
    final double[] quadratic;
    final double[] lower;
    final double[] upper;
    final double[] rowLower;
    final double[] rowUpper;

    private final int[] columns;
    private final int[] rows;
    private final double[] columnScale;
    private final double[] rowScale;
    private final double[] fixed;
    private final int allRows;

    Scaled(Program program) {
        allRows = program.rows();
        columns = IntStream.range(0, program.columns())
                .filter(column -> program.lower(column) < program.upper(column))
                .toArray();
        rows = IntStream.range(0, allRows)
                .filter(row -> Double.isFinite(program.rowLower(row)) || Double.isFinite(program.rowUpper(row)))
                .toArray();
        fixed = new double[program.columns()];
        Arrays.setAll(fixed, program::lower);
        rowLower = new double[rows.length];
        rowUpper = new double[rows.length];
        byRow = copyRows(program);
        columnScale = new double[columns.length];
        rowScale = new double[rows.length];
        Arrays.fill(columnScale, 1);
        Arrays.fill(rowScale, 1);
        for (int round = 0; round <= BALANCING_ROUNDS; round++) {
            rescale(round == BALANCING_ROUNDS);
        }
        byColumn = byRow.transposed(columns.length);
        cost = new double[columns.length];
        quadratic = new double[columns.length];
        lower = new double[columns.length];
        upper = new double[columns.length];
        for (int kept = 0; kept < columns.length; kept++) {
            double scale = columnScale[kept];
            cost[kept] = program.cost(columns[kept]) * scale;
            quadratic[kept] = program.quadraticCost(columns[kept]) * scale * scale;
            lower[kept] = program.lower(columns[kept]) / scale;
            upper[kept] = program.upper(columns[kept]) / scale;
        }
        for (int kept = 0; kept < rows.length; kept++) {
            rowLower[kept] *= rowScale[kept];
            rowUpper[kept] *= rowScale[kept];
        }
    }

    private Sparse copyRows(Program program) {
        int[] position = new int[program.columns()];
        Arrays.fill(position, -1);
        for (int kept = 0; kept < columns.length; kept++) {
            position[columns[kept]] = kept;
        }
        Sparse matrix =
                new Sparse(new int[rows.length + 1], new int[program.nonZeros()], new double[program.nonZeros()]);
        int size = 0;
        for (int kept = 0; kept < rows.length; kept++) {
            double constant = 0;
            for (int term = program.rowStart(rows[kept]); term < program.rowStart(rows[kept] + 1); term++) {
                int column = program.termColumn(term);
                if (position[column] < 0) {
                    constant += program.termCoefficient(term) * fixed[column];
                } else {
                    matrix.index[size] = position[column];
                    matrix.value[size++] = program.termCoefficient(term);
                }
            }
            matrix.start[kept + 1] = size;
            rowLower[kept] = program.rowLower(rows[kept]) - constant;
            rowUpper[kept] = program.rowUpper(rows[kept]) - constant;
        }
        return matrix;
    }

    /** Divides each row and column by the root of its largest entry (Ruiz) or of its sum (Pock and Chambolle). */
    private void rescale(boolean bySums) {
        double[] columnSize = new double[columns.length];
        double[] rowSize = new double[rows.length];
        for (int row = 0; row < rows.length; row++) {
            for (int term = byRow.start[row]; term < byRow.start[row + 1]; term++) {
                int column = byRow.index[term];
                double size = Math.abs(byRow.value[term]);
                rowSize[row] = bySums ? rowSize[row] + size : Math.max(rowSize[row], size);
                columnSize[column] = bySums ? columnSize[column] + size : Math.max(columnSize[column], size);
            }
        }
        toFactors(rowSize, rowScale);
        toFactors(columnSize, columnScale);
        for (int row = 0; row < rows.length; row++) {
            for (int term = byRow.start[row]; term < byRow.start[row + 1]; term++) {
                byRow.value[term] *= rowSize[row] * columnSize[byRow.index[term]];
            }
        }
    }

    private static void toFactors(double[] sizes, double[] scales) {
        for (int each = 0; each < sizes.length; each++) {
            sizes[each] = sizes[each] == 0 ? 1 : 1 / Math.sqrt(sizes[each]);
            scales[each] *= sizes[each];
        }
    }

    /** Returns a point and duals in the program's own terms. */
    NearOptimum unscaled(double[] x, double[] y) {
        double[] values = fixed.clone();
        for (int kept = 0; kept < columns.length; kept++) {
            values[columns[kept]] = x[kept] * columnScale[kept];
        }
        double[] duals = new double[allRows];
        for (int kept = 0; kept < rows.length; kept++) {
            duals[rows[kept]] = y[kept] * rowScale[kept];
        }
        return new NearOptimum(values, duals);
    }
}
