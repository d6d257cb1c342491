package org.hubwright.solver.ojalgo;

/** Picks the column to branch on, by how much the bound rose when it was branched on before. */
final class PseudoCosts {
    /** Two entries a column, down and up; the last pair is for all columns together. */
    private final double[] rise;

    private final int[] count;

    PseudoCosts(int columns) {
        rise = new double[2 * columns + 2];
        count = new int[2 * columns + 2];
    }

    /** Notes that moving a column by a signed distance raised the bound. */
    void observe(int column, double distance, double boundRise) {
        if (Double.isFinite(boundRise) && Math.abs(distance) > 1e-6) {
            int side = distance > 0 ? 1 : 0;
            for (int entry : new int[] {2 * column + side, rise.length - 2 + side}) {
                rise[entry] += boundRise / Math.abs(distance);
                count[entry]++;
            }
        }
    }

    /** Returns the most promising of the columns that are further than a tolerance from whole, or -1. */
    int choose(int[] integers, double[] values, double tolerance) {
        int chosen = -1;
        double bestScore = -1;
        for (int column : integers) {
            if (Math.abs(values[column] - Math.rint(values[column])) > tolerance) {
                double fraction = values[column] - Math.floor(values[column]);
                double score = fraction * expected(column, 0) * (1 - fraction) * expected(column, 1);
                if (score > bestScore) {
                    bestScore = score;
                    chosen = column;
                }
            }
        }
        return chosen;
    }

    private double expected(int column, int side) {
        int all = rise.length - 2 + side;
        double mean = rise[all] > 0 ? rise[all] / count[all] : 1;
        int own = 2 * column + side;
        return count[own] == 0 ? mean : Math.max(rise[own] / count[own], 1e-6 * mean);
    }
}
