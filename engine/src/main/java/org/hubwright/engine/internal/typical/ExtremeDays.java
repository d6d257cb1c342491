package org.hubwright.engine.internal.typical;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Timeline;

/** The days that decide sizes, and that a mean would flatten. Days count from 0. */
final class ExtremeDays {
    private ExtremeDays() {}

    /**
     * Returns for each carrier the days of its highest load and of its most energy, and for each demand that ever
     * feeds its hub the day on which it feeds most.
     */
    static SortedSet<Integer> of(Case input, int stepsPerDay) {
        Timeline timeline = Timeline.of(input);
        SortedSet<Integer> days = new TreeSet<>();
        Map<String, double[]> loads = new HashMap<>();
        for (Site site : input.sites()) {
            for (Component component : site.components()) {
                if (component instanceof Demand demand) {
                    double[] load = timeline.values(demand.load());
                    loads.merge(demand.carrier(), load, ExtremeDays::plus);
                    double[] fed = Arrays.stream(load).map(value -> -value).toArray();
                    if (fed[highest(fed)] > 0) {
                        days.add(highest(fed) / stepsPerDay);
                    }
                } else if (component instanceof Building building) {
                    loads.merge(building.carrier(), steadyLoad(building, timeline), ExtremeDays::plus);
                }
            }
        }
        for (double[] load : loads.values()) {
            boolean daysDiffer =
                    IntStream.range(stepsPerDay, load.length).anyMatch(step -> load[step] != load[step - stepsPerDay]);
            if (daysDiffer) {
                days.addAll(worst(load, stepsPerDay));
            }
        }
        return days;
    }

    /** Returns the day of the highest value and that of the highest sum. */
    static SortedSet<Integer> worst(double[] values, int stepsPerDay) {
        double[] sums = new double[values.length / stepsPerDay];
        for (int step = 0; step < values.length; step++) {
            sums[step / stepsPerDay] += values[step];
        }
        return new TreeSet<>(Arrays.asList(highest(values) / stepsPerDay, highest(sums)));
    }

    /** Returns the flow that would hold a building at the edge of its band. */
    private static double[] steadyLoad(Building building, Timeline timeline) {
        double[] outdoor = timeline.values(building.outdoor());
        double[] edge = timeline.values(
                building.cooling() ? building.indoor().max() : building.indoor().min());
        double sign = building.cooling() ? -1 : 1;
        Arrays.setAll(edge, step -> Math.max(0, sign * (edge[step] - outdoor[step]) / building.resistance()));
        return edge;
    }

    private static double[] plus(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(step -> first[step] + second[step])
                .toArray();
    }

    private static int highest(double[] values) {
        int highest = 0;
        for (int at = 1; at < values.length; at++) {
            highest = values[at] > values[highest] ? at : highest;
        }
        return highest;
    }
}
