package org.hubwright.engine.internal.estimate;

/** A matrix by rows. */
final class Sparse {
    final int[] start;
    final int[] index;
    final double[] value;

    Sparse(int[] start, int[] index, double[] value) {
        this.start = start;
        this.index = index;
        this.value = value;
    }

    int rows() {
        return start.length - 1;
    }

    Sparse transposed(int columns) {
        int[] first = new int[columns + 1];
        int terms = start[rows()];
        for (int term = 0; term < terms; term++) {
            first[index[term] + 1]++;
        }
        for (int column = 0; column < columns; column++) {
            first[column + 1] += first[column];
        }
        Sparse result = new Sparse(first, new int[terms], new double[terms]);
        int[] next = first.clone();
        for (int row = 0; row < rows(); row++) {
            for (int term = start[row]; term < start[row + 1]; term++) {
                int place = next[index[term]]++;
                result.index[place] = row;
                result.value[place] = value[term];
            }
        }
        return result;
    }

    double times(int row, double[] vector) {
        double sum = 0;
        for (int term = start[row]; term < start[row + 1]; term++) {
            sum += value[term] * vector[index[term]];
        }
        return sum;
    }
}
