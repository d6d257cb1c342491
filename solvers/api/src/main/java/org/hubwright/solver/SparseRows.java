package org.hubwright.solver;

import java.util.Arrays;

/** A matrix in compressed rows that grows a row at a time, with no zero and no column twice in a row. */
final class SparseRows {
    int[] start = new int[16];
    int[] column = new int[16];
    double[] coefficient = new double[16];
    private int rows;
    private int size;

    /** Where each column was last written, which finds a repeat in the open row without a search. */
    private int[] lastPosition = new int[16];

    void add(int index, double value) {
        if (value == 0) {
            return;
        }
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the coefficient of column " + index + " is " + value);
        }
        if (index >= lastPosition.length) {
            lastPosition = Arrays.copyOf(lastPosition, 2 * index);
        }
        int last = lastPosition[index];
        if (last >= start[rows] && last < size && column[last] == index) {
            coefficient[last] += value;
            return;
        }
        if (size == column.length) {
            column = Arrays.copyOf(column, 2 * size);
            coefficient = Arrays.copyOf(coefficient, 2 * size);
        }
        lastPosition[index] = size;
        column[size] = index;
        coefficient[size++] = value;
    }

    void endRow() {
        int kept = start[rows];
        for (int position = kept; position < size; position++) {
            if (coefficient[position] != 0) {
                column[kept] = column[position];
                coefficient[kept++] = coefficient[position];
            }
        }
        size = kept;
        if (++rows == start.length) {
            start = Arrays.copyOf(start, 2 * rows);
        }
        start[rows] = size;
    }

    SparseRows copy() {
        SparseRows copy = new SparseRows();
        copy.start = start.clone();
        copy.column = column.clone();
        copy.coefficient = coefficient.clone();
        copy.lastPosition = lastPosition.clone();
        copy.rows = rows;
        copy.size = size;
        return copy;
    }
}
