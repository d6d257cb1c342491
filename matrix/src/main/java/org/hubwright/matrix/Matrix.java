package org.hubwright.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hubwright.matrix.internal.SparseVector;

/** An immutable sparse matrix whose rows and columns have names. */
public final class Matrix {
    private final List<String> rows;
    private final List<String> columns;
    private final List<SparseVector> entries;

    Matrix(List<String> rows, List<String> columns, List<SparseVector> entries) {
        this.rows = List.copyOf(rows);
        this.columns = List.copyOf(columns);
        this.entries = List.copyOf(entries);
    }

    /** Returns the names of the rows. */
    public List<String> rows() {
        return rows;
    }

    /** Returns the names of the columns. */
    public List<String> columns() {
        return columns;
    }

    /** Returns an entry; rows and columns count from 0. */
    public double get(int row, int column) {
        return entries.get(row).get(Objects.checkIndex(column, columns.size()));
    }

    /** Returns the columns in which a row is not 0, rising. */
    public int[] nonZeros(int row) {
        SparseVector vector = entries.get(row);
        int[] found = new int[vector.size()];
        for (int entry = 0; entry < found.length; entry++) {
            found[entry] = vector.index(entry);
        }
        return found;
    }

    /** Returns all entries, row by row. */
    public double[][] toArray() {
        double[][] dense = new double[rows.size()][columns.size()];
        for (int row = 0; row < dense.length; row++) {
            for (int column : nonZeros(row)) {
                dense[row][column] = get(row, column);
            }
        }
        return dense;
    }

    /**
     * Returns this matrix times a vector.
     *
     * @throws IllegalArgumentException unless the vector has one value for each column
     */
    public double[] times(double... vector) {
        if (vector.length != columns.size()) {
            throw new IllegalArgumentException("expected a value for each of " + columns + ", got " + vector.length);
        }
        double[] product = new double[rows.size()];
        for (int row = 0; row < product.length; row++) {
            for (int column : nonZeros(row)) {
                product[row] += get(row, column) * vector[column];
            }
        }
        return product;
    }

    @Override
    public String toString() {
        return "Matrix[rows=" + rows + ", columns=" + columns + "]";
    }

    Matrix times(Matrix right) {
        List<SparseVector> product = new ArrayList<>();
        for (SparseVector row : entries) {
            SparseVector sum = SparseVector.ZERO;
            for (int entry = 0; entry < row.size(); entry++) {
                sum = sum.plus(row.value(entry), right.entries.get(row.index(entry)));
            }
            product.add(sum);
        }
        return new Matrix(rows, right.columns, product);
    }

    List<SparseVector> entries() {
        return entries;
    }
}
