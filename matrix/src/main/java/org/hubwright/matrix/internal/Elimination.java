package org.hubwright.matrix.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sparse Gaussian elimination of {@code rows × variables = 0}, which makes the earliest variables of a given order
 * dependent. Matrix libraries choose their own pivot columns, but here that choice is the result: the state branches.
 */
public final class Elimination {
    private final int[] order;
    private final int[] position;
    private final @Nullable SparseVector[] pivots;
    private int rank;

    /** Eliminates the variables in their own order. */
    public Elimination(List<SparseVector> rows, int variables) {
        this(rows, IntStream.range(0, variables).toArray());
    }

    /** Eliminates the variables in this order, which holds each of them once. */
    public Elimination(List<SparseVector> rows, int[] order) {
        this.order = order.clone();
        position = new int[order.length];
        pivots = new SparseVector[order.length];
        for (int at = 0; at < order.length; at++) {
            position[order[at]] = at;
        }
        Map<Integer, List<SparseVector>> byLead = new HashMap<>();
        rows.forEach(row -> file(byLead, row.moved(position)));
        for (int at = 0; at < order.length; at++) {
            List<SparseVector> candidates = byLead.remove(at);
            if (candidates != null) {
                SparseVector pivot = candidates.remove(steadiest(candidates));
                SparseVector rest = pivot.withoutFirst();
                for (SparseVector row : candidates) {
                    file(byLead, row.withoutFirst().plus(-row.value(0) / pivot.value(0), rest));
                }
                pivots[at] = pivot;
                rank++;
            }
        }
    }

    int rank() {
        return rank;
    }

    /** Returns whether a variable follows from those after it. */
    public boolean isDependent(int variable) {
        return pivots[position[variable]] != null;
    }

    /** Returns a variable as a combination of the independent ones. */
    public SparseVector express(int variable) {
        return reduce(SparseVector.unit(variable), order.length);
    }

    /** Substitutes away, in a combination of variables, the dependent ones among the first {@code count} in order. */
    public SparseVector reduce(SparseVector combination, int count) {
        double[] sum = new double[order.length];
        for (int entry = 0; entry < combination.size(); entry++) {
            sum[position[combination.index(entry)]] = combination.value(entry);
        }
        for (int at = 0; at < count; at++) {
            SparseVector pivot = pivots[at];
            if (pivot != null && sum[at] != 0) {
                double factor = -sum[at] / pivot.value(0);
                sum[at] = 0;
                for (int entry = 1; entry < pivot.size(); entry++) {
                    int other = pivot.index(entry);
                    double change = factor * pivot.value(entry);
                    sum[other] = SparseVector.cancels(sum[other], change) ? 0 : sum[other] + change;
                }
            }
        }
        return SparseVector.of(sum).moved(order);
    }

    private static void file(Map<Integer, List<SparseVector>> byLead, SparseVector row) {
        if (row.size() > 0) {
            byLead.computeIfAbsent(row.index(0), lead -> new ArrayList<>()).add(row);
        }
    }

    /** Scaled partial pivoting: the row whose first entry is largest against its others. */
    private static int steadiest(List<SparseVector> candidates) {
        int best = 0;
        double bestScore = 0;
        for (int row = 0; row < candidates.size(); row++) {
            double score =
                    Math.abs(candidates.get(row).value(0)) / candidates.get(row).largest();
            if (score > bestScore) {
                best = row;
                bestScore = score;
            }
        }
        return best;
    }
}
