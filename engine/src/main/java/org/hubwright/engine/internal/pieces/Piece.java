package org.hubwright.engine.internal.pieces;

import java.util.Arrays;
import org.hubwright.solver.Basis;
import org.hubwright.solver.Program;

/**
 * Some rows of a program with the columns that it owns, and a copy of each other column that those rows touch. The
 * copies come last, keep their bounds and integrality, and cost nothing at first.
 */
final class Piece {
    private final Program program = new Program();
    private final int owned;
    private final int[] rows;
    private int[] columns;

    Piece(Program whole, int[] ownColumns, int[] rows) {
        this.rows = rows;
        owned = ownColumns.length;
        columns = Arrays.copyOf(ownColumns, owned + 16);
        int[] local = new int[whole.columns()];
        for (int column : ownColumns) {
            local[column] = copy(whole, column) + 1;
            program.setCost(local[column] - 1, whole.cost(column));
        }
        for (int row : rows) {
            for (int position = whole.rowStart(row); position < whole.rowStart(row + 1); position++) {
                int column = whole.termColumn(position);
                if (local[column] == 0) {
                    local[column] = copy(whole, column) + 1;
                }
                program.addTerm(local[column] - 1, whole.termCoefficient(position));
            }
            program.endRow(whole.rowLabel(row), whole.rowStage(row), whole.rowLower(row), whole.rowUpper(row));
        }
    }

    private int copy(Program whole, int column) {
        int copy = program.addColumn(
                whole.columnLabel(column), whole.columnStage(column), whole.lower(column), whole.upper(column));
        if (whole.isInteger(column)) {
            program.setInteger(copy, true);
        }
        if (copy == columns.length) {
            columns = Arrays.copyOf(columns, 2 * copy);
        }
        columns[copy] = column;
        return copy;
    }

    Program program() {
        return program;
    }

    /** Has each copy cost what the duals of its rows make of it, and each own column earn what others pay for it. */
    void price(double[] duals, double[] paid) {
        for (int row = 0; row < rows.length; row++) {
            for (int position = program.rowStart(row); position < program.rowStart(row + 1); position++) {
                int column = program.termColumn(position);
                if (column >= owned) {
                    program.setCost(
                            column, program.cost(column) + duals[rows[row]] * program.termCoefficient(position));
                }
            }
        }
        for (int column = 0; column < owned; column++) {
            program.setCost(column, program.cost(column) - paid[columns[column]]);
        }
    }

    /** Returns the priced distance between this piece's copies and the values of another piece that owns them. */
    double disagreement(double[] values, Piece owner, double[] ownersValues) {
        double sum = 0;
        for (int copy = owned; copy < program.columns(); copy++) {
            for (int original = 0; original < owner.owned; original++) {
                if (owner.columns[original] == columns[copy]) {
                    sum += Math.abs(values[copy] - ownersValues[original]) * (Math.abs(program.cost(copy)) + 1e-6);
                }
            }
        }
        return sum;
    }

    /** Writes the statuses of its own columns and its rows into those of the whole program. */
    void writeOwn(Basis basis, byte[] wholeColumns, byte[] wholeRows) {
        for (int column = 0; column < owned; column++) {
            wholeColumns[columns[column]] = basis.columns()[column];
        }
        for (int row = 0; row < rows.length; row++) {
            wholeRows[rows[row]] = basis.rows()[row];
        }
    }

    /** Takes over the bounds that the whole program has now. */
    void takeBounds(Program whole) {
        for (int column = 0; column < program.columns(); column++) {
            program.setBounds(column, whole.lower(columns[column]), whole.upper(columns[column]));
        }
        for (int row = 0; row < rows.length; row++) {
            program.setRowBounds(row, whole.rowLower(rows[row]), whole.rowUpper(rows[row]));
        }
    }

    /** Writes its rows' duals into those of the whole program. */
    void writeDuals(double[] local, double[] duals) {
        for (int row = 0; row < rows.length; row++) {
            duals[rows[row]] = local[row];
        }
    }

    /** Returns the piece's share of a basis of the whole program, with the copies at their lower bounds. */
    Basis project(Basis whole) {
        Basis local = new Basis(new byte[program.columns()], new byte[rows.length]);
        for (int column = 0; column < owned; column++) {
            local.columns()[column] = whole.columns()[columns[column]];
        }
        for (int row = 0; row < rows.length; row++) {
            local.rows()[row] = whole.rows()[rows[row]];
        }
        return local;
    }

    /** Returns the piece's share of a point of the whole program. */
    double[] project(double[] point) {
        double[] local = new double[program.columns()];
        Arrays.setAll(local, column -> point[columns[column]]);
        return local;
    }

    /** Writes the values of its own columns into a point of the whole program. */
    void writeOwn(double[] local, double[] point) {
        for (int column = 0; column < owned; column++) {
            point[columns[column]] = local[column];
        }
    }
}
