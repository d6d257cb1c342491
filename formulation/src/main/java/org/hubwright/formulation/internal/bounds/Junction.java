package org.hubwright.formulation.internal.bounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A point at which what the sources give is what the sinks take, so each is bounded by the other side's sum. */
final class Junction implements Runnable {
    final List<Bound> sources = new ArrayList<>();
    final List<Bound> sinks = new ArrayList<>();

    @Override
    public void run() {
        limit(sources, sinks);
        limit(sinks, sources);
    }

    /** Bounds each flow by the sum of those opposite, without its rivals. */
    static void limit(List<Bound> flows, List<Bound> opposite) {
        double[] all = null;
        for (Bound flow : flows) {
            if (!Collections.disjoint(flow.rivals, opposite)) {
                flow.lower(sum(opposite, flow.rivals, flow.values.length), 1);
            } else {
                all = all == null ? sum(opposite, List.of(), flow.values.length) : all;
                flow.lower(all, 1);
            }
        }
    }

    private static double[] sum(List<Bound> flows, List<Bound> without, int size) {
        double[] sum = new double[size];
        for (Bound flow : flows) {
            if (!without.contains(flow)) {
                for (int index = 0; index < size; index++) {
                    sum[index] += flow.values[index];
                }
            }
        }
        return sum;
    }
}
