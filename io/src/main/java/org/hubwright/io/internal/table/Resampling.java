package org.hubwright.io.internal.table;

import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Turns values over stretches of one length into values over steps of another. */
final class Resampling {
    private Resampling() {}

    /**
     * Returns a value for each step: the time-weighted {@code mean} of the slots that it overlaps, the {@code sum} of
     * their shares, or the {@code linear} interpolation between their starts at its own start.
     */
    static double[] apply(
            String method,
            Slots slots,
            double[] values,
            Placement.@Nullable Neighbour next,
            IntToLongFunction boundary,
            int steps) {
        double[] result = new double[steps];
        int slot = 0;
        long to = boundary.applyAsLong(0);
        for (int step = 0; step < steps; step++) {
            long from = to;
            to = boundary.applyAsLong(step + 1);
            while (slot + 1 < slots.size() && slots.end(slot) <= from) {
                slot++;
            }
            if (method.equals("linear")) {
                result[step] = interpolate(slots, values, next, slot, from);
                continue;
            }
            for (int i = slot; i < slots.size() && slots.start(i) < to; i++) {
                long overlap = Math.min(to, slots.end(i)) - Math.max(from, slots.start(i));
                long whole = method.equals("sum") ? slots.end(i) - slots.start(i) : to - from;
                result[step] += values[i] * ((double) overlap / (double) whole);
            }
        }
        return result;
    }

    /** After the last value of the file, that value holds. */
    private static double interpolate(
            Slots slots, double[] values, Placement.@Nullable Neighbour next, int slot, long time) {
        Placement.Neighbour target =
                slot + 1 < slots.size() ? new Placement.Neighbour(slots.end(slot), values[slot + 1]) : next;
        return target == null
                ? values[slot]
                : new Placement.Neighbour(slots.start(slot), values[slot]).towards(target, time);
    }
}
