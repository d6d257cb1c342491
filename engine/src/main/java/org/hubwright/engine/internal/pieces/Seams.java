package org.hubwright.engine.internal.pieces;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubwright.solver.Program;

/** Chooses where to cut a horizon: where the fewest states that cross the cut are free to move, and so to disagree. */
final class Seams {
    private static final double AT_BOUND = 1e-6;

    private Seams() {}

    /** Returns the first stage of each piece, about {@code length} apart, and then the number of stages. */
    static int[] choose(Program program, double[] point, int stages, int length) {
        int[] freeCrossing = new int[stages + 1];
        for (int row = 0; row < program.rows(); row++) {
            for (int position = program.rowStart(row); position < program.rowStart(row + 1); position++) {
                int column = program.termColumn(position);
                boolean free = point[column] > program.lower(column) + AT_BOUND
                        && point[column] < program.upper(column) - AT_BOUND;
                int home = program.rowStage(row);
                if (free && home >= 0 && program.columnStage(column) != home) {
                    freeCrossing[Math.min(home, program.columnStage(column)) + 1]++;
                    freeCrossing[Math.max(home, program.columnStage(column)) + 1]--;
                }
            }
        }
        Arrays.parallelPrefix(freeCrossing, Integer::sum);
        IntStream.Builder seams = IntStream.builder().add(0);
        for (int last = 0; stages - last > 3 * length / 2; ) {
            int best = last + length;
            for (int seam = last + 2 * length / 3; seam <= last + 4 * length / 3; seam++) {
                best = freeCrossing[seam] < freeCrossing[best] ? seam : best;
            }
            seams.add(best);
            last = best;
        }
        return seams.add(stages).build().toArray();
    }
}
