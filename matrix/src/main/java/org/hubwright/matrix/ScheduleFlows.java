package org.hubwright.matrix;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Schedule;
import org.hubwright.matrix.internal.HubGraph;

/**
 * A schedule's flows at a hub's ports, and how each source's flow divides among its branches. Where the schedule has no
 * branch flows, every source of a carrier serves its sinks in proportion to what they take.
 */
final class ScheduleFlows {
    /** Solvers leave such noise where they mean 0; it is relative to the largest flow at the port. */
    private static final double NOISE = 1e-9;

    private final HubGraph graph;
    private final double[][] atPort;
    private final double[][] weight;
    private final double[][] weightAtSource;

    ScheduleFlows(HubGraph graph, Schedule schedule) {
        this.graph = graph;
        Place place = Place.hub(graph.hub().name());
        atPort = IntStream.range(0, graph.ports())
                .mapToObj(port -> withoutNoise(schedule.get(Key.flow(place, graph.terminal(port)))))
                .toArray(double[][]::new);
        boolean known = graph.branches().stream().allMatch(link -> schedule.has(Key.branch(place, link)));
        weight = new double[graph.branches().size()][];
        weightAtSource = new double[graph.ports()][Timeline.of(graph.input()).size()];
        for (int branch = 0; branch < weight.length; branch++) {
            weight[branch] = known
                    ? withoutNoise(
                            schedule.get(Key.branch(place, graph.branches().get(branch))))
                    : atPort[graph.sink(branch)];
            double[] sum = weightAtSource[graph.source(branch)];
            for (int index = 0; index < sum.length; index++) {
                sum[index] += weight[branch][index];
            }
        }
    }

    /** Returns a port's flow at each index. The array must not be changed. */
    double[] at(int port) {
        return atPort[port];
    }

    /** Returns a branch's share of the flow at its source, or 0 if none of the source's branches has a flow. */
    double share(int branch, int index) {
        double sum = weightAtSource[graph.source(branch)][index];
        return sum > 0 ? weight[branch][index] / sum : 0;
    }

    private static double[] withoutNoise(double[] flows) {
        double floor = NOISE * Arrays.stream(flows).max().orElse(0);
        for (int index = 0; index < flows.length; index++) {
            flows[index] = flows[index] > floor ? flows[index] : 0;
        }
        return flows;
    }
}
