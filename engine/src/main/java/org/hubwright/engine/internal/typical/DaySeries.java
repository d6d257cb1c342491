package org.hubwright.engine.internal.typical;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A series that a case uses, cut into days.
 *
 * @param days its values by day and step of the day
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and its array never leaves the package.
record DaySeries(String name, double[][] days, Role role) {
    /** What a typical day must preserve of a series, from the weakest demand to the strongest. */
    enum Role {
        /** Its sum and its range. */
        PLAIN,
        /** Also its order with another series in every step, as a min and its max have. Only means keep that. */
        ORDERED,
        /** That it holds only values which occur, as the 0 and 1 of an availability. */
        DISCRETE
    }

    static DaySeries of(String name, double[] values, int stepsPerDay, Role role) {
        double[][] days = IntStream.range(0, values.length / stepsPerDay)
                .mapToObj(day -> Arrays.copyOfRange(values, day * stepsPerDay, (day + 1) * stepsPerDay))
                .toArray(double[][]::new);
        boolean needsMeans = role == Role.PLAIN && !Arrays.stream(values).allMatch(Double::isFinite);
        return new DaySeries(name, days, needsMeans ? Role.ORDERED : role);
    }

    /** Returns the values on a scale from 0 to 1, on which "no limit" is 2. */
    double[][] normalised() {
        var finite = Arrays.stream(days)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double range = finite.getMax() > finite.getMin() ? finite.getMax() - finite.getMin() : 1;
        return Arrays.stream(days)
                .map(day -> Arrays.stream(day)
                        .map(value -> Double.isFinite(value) ? (value - finite.getMin()) / range : 2)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns the day that stands for a cluster: its mean or, with {@code keepShape}, its central day's course. */
    double[] typical(DayGroup cluster, boolean keepShape) {
        double[] central = days[cluster.central()];
        if (role == Role.DISCRETE) {
            return central;
        }
        double[] mean = new double[central.length];
        double[] least = new double[central.length];
        double[] most = new double[central.length];
        List<Integer> members = cluster.members();
        for (int step = 0; step < mean.length; step++) {
            int at = step;
            var values = members.stream().mapToDouble(day -> days[day][at]).summaryStatistics();
            least[step] = values.getMin();
            most[step] = values.getMax();
            // Adding up in the same order for every series keeps a ≤ b in spite of rounding.
            double sum = 0;
            for (int day : members) {
                sum += days[day][step];
            }
            mean[step] = Math.max(least[step], Math.min(most[step], sum / members.size()));
        }
        if (!keepShape || role == Role.ORDERED) {
            return mean;
        }
        double missing = sum(mean) - sum(central);
        return towards(central, missing > 0 ? most : least, missing);
    }

    /** Moves every step the same share of its way to the cluster's envelope, so that the sum changes by an amount. */
    private static double[] towards(double[] day, double[] envelope, double amount) {
        double room = sum(envelope) - sum(day);
        double share = room == 0 ? 0 : amount / room;
        double[] moved = new double[day.length];
        for (int step = 0; step < day.length; step++) {
            double value = day[step] + share * (envelope[step] - day[step]);
            double low = Math.min(day[step], envelope[step]);
            moved[step] = Math.max(low, Math.min(Math.max(day[step], envelope[step]), value));
        }
        return moved;
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }
}
