package org.hubwright.io.internal.table;

import java.util.Arrays;

/** The stretches of time, end to end, that a file's rows and gaps take up within the horizon. */
final class Slots {
    /** The row of a stretch that the file lacks. */
    static final int GAP = -1;

    private int[] rows = new int[64];
    private long[] starts = new long[65];
    private int size;

    /** Appends a stretch, which starts where the last one ended. */
    void add(int row, long start, long end) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size);
            starts = Arrays.copyOf(starts, 2 * size + 1);
        }
        rows[size] = row;
        starts[size] = start;
        starts[++size] = end;
    }

    int size() {
        return size;
    }

    int row(int slot) {
        return rows[slot];
    }

    long start(int slot) {
        return starts[slot];
    }

    long end(int slot) {
        return starts[slot + 1];
    }
}
