package org.hubwright.matrix;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.result.Schedule;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.matrix.internal.HubGraph;
import org.hubwright.matrix.internal.OperatingPoints;
import org.hubwright.matrix.internal.Symbol;
import org.hubwright.matrix.internal.Transfer;

/** The shares that, with a hub's inputs, fix all its flows in one step. {@link HubMatrices} makes them. */
public final class DispatchFactors {
    private final HubMatrices hub;
    private final HubGraph graph;
    private final double[] branchShare;
    private final double[] outputShare;

    private DispatchFactors(HubMatrices hub) {
        this.hub = hub;
        graph = hub.graph();
        branchShare = new double[graph.branches().size()];
        outputShare = new double[graph.ports()];
    }

    static DispatchFactors of(HubMatrices hub, Schedule schedule, int index) {
        DispatchFactors factors = new DispatchFactors(hub);
        ScheduleFlows flows = new ScheduleFlows(factors.graph, schedule);
        Arrays.setAll(factors.branchShare, branch -> flows.share(branch, index));
        int[] main = factors.graph.mainBranches();
        double[] atPort = new double[main.length];
        for (int port = 0; port < main.length; port++) {
            atPort[port] = flows.at(port)[index];
            if (main[port] >= 0 && (atPort[port] == 0 || factors.sumAt(port) == 0)) {
                // An idle source has no shares of its own; these cannot make a loop feed itself.
                for (int branch : factors.graph.branchesAt(port)) {
                    factors.branchShare[branch] = branch == main[port] ? 1 : 0;
                }
            }
        }
        factors.shareOutputs(atPort);
        return factors;
    }

    static DispatchFactors of(HubMatrices hub, Map<String, Double> given) {
        DispatchFactors factors = new DispatchFactors(hub);
        Arrays.fill(factors.branchShare, Double.NaN);
        given.forEach((name, share) -> {
            if (!(share >= 0 && share <= 1)) {
                throw new InvalidInputException(
                        "the dispatch factor of " + name + " must be from 0 to 1, but is " + Numbers.brief(share));
            }
            factors.branchShare[BranchNames.find(factors.graph, name)] = share;
        });
        for (int port : factors.graph.portsWhere(Side.OUT, node -> true)) {
            factors.shareTheRest(port);
        }
        factors.shareOutputs(new double[factors.graph.ports()]);
        return factors;
    }

    /** Returns α: each branch's share of the flow at its source. The shares of a source sum to 1. */
    public Map<Link, Double> branches() {
        Map<Link, Double> shares = new LinkedHashMap<>();
        for (int branch = 0; branch < branchShare.length; branch++) {
            shares.put(graph.branches().get(branch), branchShare[branch]);
        }
        return Collections.unmodifiableMap(shares);
    }

    /**
     * Returns β: each adjustable output's share of its converter's throughput and, for a converter with operating
     * points, each output over the sum of the inputs.
     */
    public Map<Terminal, Double> outputs() {
        Map<Terminal, Double> shares = new LinkedHashMap<>();
        for (int port : graph.portsWhere(Side.OUT, this::hasOutputFactors)) {
            shares.put(graph.terminal(port), outputShare[port]);
        }
        return Collections.unmodifiableMap(shares);
    }

    /** Returns the value of any symbol of the hub for which these factors were made. */
    double value(Symbol symbol) {
        return switch (symbol.kind()) {
            case EFFICIENCY -> hub.efficiency(symbol.index());
            case FORWARD, BACKWARD -> branchShare[symbol.index()];
            case OUTPUT -> outputShare[symbol.index()];
        };
    }

    void require(HubGraph other) {
        if (!other.hub().equals(graph.hub())) {
            throw new IllegalArgumentException("these dispatch factors were made for another hub");
        }
    }

    private boolean hasOutputFactors(int node) {
        return graph.component(node) instanceof Converter converter && Transfer.hasOutputFactors(converter);
    }

    private double sumAt(int port) {
        return Arrays.stream(graph.branchesAt(port))
                .mapToDouble(branch -> branchShare[branch])
                .filter(share -> !Double.isNaN(share))
                .sum();
    }

    private void shareTheRest(int port) {
        int[] open = Arrays.stream(graph.branchesAt(port))
                .filter(branch -> Double.isNaN(branchShare[branch]))
                .toArray();
        double rest = 1 - sumAt(port);
        if (rest < -1e-9 || (rest > 1e-9 && open.length == 0 && graph.branchesAt(port).length > 0)) {
            throw new InvalidInputException("the dispatch factors of the branches from " + graph.terminal(port)
                    + " must sum to 1, but sum to " + Numbers.brief(1 - rest));
        }
        for (int branch : open) {
            branchShare[branch] = Math.max(0, rest) / open.length;
        }
    }

    /** An idle converter gets its largest operating point, or equal shares. */
    private void shareOutputs(double[] flows) {
        for (int node : graph.nodes(HubGraph.Role.CONVERTER)) {
            int[] inputs = graph.portsOf(node, Side.IN);
            int[] outputs = graph.portsOf(node, Side.OUT);
            if (((Converter) graph.component(node)).pointCount() > 0) {
                if (Arrays.stream(inputs).allMatch(port -> flows[port] == 0)) {
                    double[] rated = OperatingPoints.rated(graph, node);
                    System.arraycopy(rated, 0, flows, inputs[0], rated.length);
                }
                double taken =
                        Arrays.stream(inputs).mapToDouble(port -> flows[port]).sum();
                for (int port : outputs) {
                    outputShare[port] = taken > 0 ? flows[port] / taken : 0;
                }
            } else if (hasOutputFactors(node)) {
                for (int port : outputs) {
                    outputShare[port] = flows[port] > 0 ? flows[port] / hub.efficiency(port) : 0;
                }
                double throughput = Arrays.stream(outputs)
                        .mapToDouble(port -> outputShare[port])
                        .sum();
                for (int port : outputs) {
                    outputShare[port] = throughput > 0 ? outputShare[port] / throughput : 1.0 / outputs.length;
                }
            }
        }
    }
}
