package org.hubwright.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Schedule;
import org.hubwright.matrix.internal.HubGraph;
import org.hubwright.matrix.internal.HubGraph.Role;
import org.hubwright.matrix.internal.Layering;

/**
 * Which source served which sink in a schedule, by proportional sharing. What leaves a converter has the mix of what
 * entered it in that step, and what leaves a store the mix of all that entered it in that scenario. A converter's
 * outputs bear its input in proportion to their energy, or to their throughput where they are adjustable.
 */
public final class Attribution {
    /** Energy in a loop is followed until this share of the input is left; after so many rounds the rest is summed. */
    private static final double NEGLIGIBLE = 1e-10;

    private static final int MOST_ROUNDS = 240;
    private static final int ROUNDS_MEASURED = 12;

    private final HubGraph graph;
    private final ScheduleFlows flows;
    private final double[][] energy;
    private final Map<Integer, Mixer> mixers = new HashMap<>();
    private final List<Integer> order;
    private final Map<Link, Integer> numbers = new HashMap<>();

    private Attribution(HubGraph graph, Schedule schedule) {
        this.graph = graph;
        flows = new ScheduleFlows(graph, schedule);
        Timeline timeline = Timeline.of(graph.input());
        double[] hours = new double[timeline.size()];
        Arrays.setAll(hours, index -> timeline.hours() * timeline.weight(index));
        energy = new double[graph.ports()][hours.length];
        for (int port = 0; port < energy.length; port++) {
            double[] power = flows.at(port);
            Arrays.setAll(energy[port], index -> power[index] * hours[index]);
        }
        order = new ArrayList<>(new Layering(graph).converters());
        Arrays.stream(graph.nodes(Role.STORE)).forEach(order::add);
        order.forEach(node -> mixers.put(node, new Mixer(graph, node, schedule, energy)));
        graph.branches().forEach(link -> numbers.put(link, numbers.size()));
    }

    /** Prepares to trace a hub's energy in a schedule of the case. */
    public static Attribution of(Case input, String hub, Schedule schedule) {
        return new Attribution(HubGraph.of(input, hub), schedule);
    }

    /** Returns what each source gave to each sink, over all paths, without listing them. Empty pairs are left out. */
    public List<Delivery> deliveries() {
        List<Delivery> deliveries = new ArrayList<>();
        for (int source : graph.boundaryAndStores(Side.OUT)) {
            Trace trace = new Trace();
            Mixer store = mixers.get(graph.nodeOf(source));
            Parcel start = store == null ? whole(source) : store.initialContent();
            double total = start.totalInput();
            if (store == null) {
                trace.spread(source, start);
            } else {
                trace.waiting.put(graph.nodeOf(source), start);
            }
            for (int round = 0; round < MOST_ROUNDS && trace.untraced() > NEGLIGIBLE * total; round++) {
                order.forEach(trace::pass);
            }
            if (trace.untraced() > NEGLIGIBLE * total) {
                trace.sumTheRest();
            }
            IntStream.range(0, graph.ports())
                    .filter(sink ->
                            trace.input[sink] > NEGLIGIBLE * total || trace.delivered[sink] > NEGLIGIBLE * total)
                    .forEach(sink -> deliveries.add(new Delivery(
                            graph.terminal(source), graph.terminal(sink), trace.input[sink], trace.delivered[sink])));
        }
        return List.copyOf(deliveries);
    }

    /**
     * Returns the part of a delivery that took exactly this path.
     *
     * @param path a path of the hub's {@link FlowGraph}
     * @throws IllegalArgumentException if it is not one
     */
    public Delivery along(FlowGraph.Path path) {
        int[] branches = path.edges().stream().mapToInt(this::number).toArray();
        Parcel parcel = whole(graph.source(branches[0]));
        for (int at = 1; at < branches.length; at++) {
            Mixer mixer = mixer(graph.nodeOf(graph.source(branches[at])));
            Parcel pools = mixer.emptyPools();
            pour(parcel, branches[at - 1], mixer, pools);
            parcel = mixer.give(pools, graph.source(branches[at]));
        }
        int last = branches[branches.length - 1];
        Trace end = new Trace();
        end.send(parcel, last);
        int sink = graph.sink(last);
        return new Delivery(
                graph.terminal(graph.source(branches[0])), graph.terminal(sink), end.input[sink], end.delivered[sink]);
    }

    private int number(FlowGraph.Edge edge) {
        Integer number = numbers.get(edge.branch());
        if (number == null) {
            throw new IllegalArgumentException("hub " + graph.hub().name() + " has no branch for the edge " + edge);
        }
        return number;
    }

    private Parcel whole(int source) {
        Parcel parcel = new Parcel(energy[source].length);
        System.arraycopy(energy[source], 0, parcel.energy, 0, parcel.energy.length);
        System.arraycopy(energy[source], 0, parcel.input, 0, parcel.input.length);
        return parcel;
    }

    private Mixer mixer(int node) {
        return Objects.requireNonNull(mixers.get(node));
    }

    private void pour(Parcel parcel, int branch, Mixer mixer, Parcel pools) {
        for (int index = 0; index < parcel.energy.length; index++) {
            if (parcel.input[index] > 0) {
                double share = flows.share(branch, index);
                mixer.take(pools, graph.sink(branch), index, share * parcel.energy[index], share * parcel.input[index]);
            }
        }
    }

    /** The energy of one source on its way: what waits at converters and stores, and what has reached each port. */
    private final class Trace {
        final Map<Integer, Parcel> waiting = new HashMap<>();
        final double[] input = new double[graph.ports()];
        final double[] delivered = new double[graph.ports()];

        double untraced() {
            return waiting.values().stream().mapToDouble(Parcel::totalInput).sum();
        }

        /** By now the loops lose the same share in every round, so what is still to arrive is a geometric series. */
        void sumTheRest() {
            double[] inputBefore = input.clone();
            double[] deliveredBefore = delivered.clone();
            double untracedBefore = untraced();
            double energyBefore = waitingEnergy();
            for (int round = 0; round < ROUNDS_MEASURED; round++) {
                order.forEach(this::pass);
            }
            extend(input, inputBefore, untraced() / untracedBefore);
            extend(delivered, deliveredBefore, waitingEnergy() / energyBefore);
        }

        private double waitingEnergy() {
            return waiting.values().stream().mapToDouble(Parcel::totalEnergy).sum();
        }

        private static void extend(double[] sums, double[] before, double ratio) {
            for (int port = 0; port < sums.length && ratio < 1; port++) {
                sums[port] += (sums[port] - before[port]) * ratio / (1 - ratio);
            }
        }

        void pass(int node) {
            Parcel pools = waiting.remove(node);
            if (pools != null && pools.totalInput() > 0) {
                Parcel kept = mixer(node).keep(pools);
                int entrance = graph.portsOf(node)[0];
                input[entrance] += kept.totalInput();
                delivered[entrance] += kept.totalEnergy();
                for (int port : graph.portsOf(node, Side.OUT)) {
                    spread(port, mixer(node).give(pools, port));
                }
            }
        }

        void spread(int port, Parcel parcel) {
            for (int branch : graph.branchesAt(port)) {
                send(parcel, branch);
            }
        }

        void send(Parcel parcel, int branch) {
            int sink = graph.sink(branch);
            Mixer mixer = mixers.get(graph.nodeOf(sink));
            if (mixer != null) {
                pour(parcel, branch, mixer, waiting.computeIfAbsent(graph.nodeOf(sink), node -> mixer.emptyPools()));
                return;
            }
            for (int index = 0; index < parcel.energy.length; index++) {
                if (parcel.input[index] > 0) {
                    double share = flows.share(branch, index);
                    input[sink] += share * parcel.input[index];
                    delivered[sink] += share * parcel.energy[index];
                }
            }
        }
    }
}
