package org.hubwright.formulation.internal.multistep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Side;
import org.hubwright.formulation.HubModel;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Model;
import org.hubwright.matrix.internal.Coefficients;
import org.hubwright.matrix.internal.HubGraph;
import org.hubwright.matrix.internal.Layering;
import org.hubwright.matrix.internal.Symbol;
import org.hubwright.matrix.internal.Transfer;

/**
 * Writes one hub from its first layer to its last. A node of power P with n branches has n - 1 variables P′, each in
 * place of a dispatch factor times P; its last branch carries P - Σ P′ ≥ 0. A virtual node has a weight of 1, so it
 * needs no variable: a branch's flow is simply used in a later step.
 */
final class StepWriter {
    private final HubModel hub;
    private final Model model;
    private final HubGraph graph;
    private final Layering layering;
    private final Coefficients coefficients;
    private final int[] mainBranch;
    private final List<Linear> carried;

    StepWriter(HubModel hub) {
        this.hub = hub;
        model = hub.model();
        graph = new HubGraph(model.input(), hub.hub(), hub.links());
        layering = new Layering(graph);
        coefficients = new Coefficients(graph, model.timeline());
        mainBranch = graph.mainBranches();
        carried = new ArrayList<>(Collections.nCopies(graph.branches().size(), Linear.ZERO));
    }

    void write() {
        for (int branch : layering.loops()) {
            carried.set(branch, hub.branch(graph.branches().get(branch)));
        }
        for (int port : graph.boundaryAndStores(Side.OUT)) {
            dispatch(port, hub.flow(graph.terminal(port)));
        }
        layering.converters().stream()
                .sorted(Comparator.comparingInt(node -> layering.layerOf(graph.portsOf(node)[0])))
                .forEach(this::convert);
        for (int port : graph.boundaryAndStores(Side.IN)) {
            hub.define(graph.terminal(port), arriving(port));
        }
    }

    /** Equation (4.2). */
    private void dispatch(int port, Linear power) {
        int main = mainBranch[port];
        List<Linear> substituted = new ArrayList<>();
        for (int branch : graph.branchesAt(port)) {
            if (layering.closesLoop(branch)) {
                substituted.add(carried.get(branch));
            } else if (branch != main) {
                carried.set(branch, hub.branch(graph.branches().get(branch)));
                substituted.add(carried.get(branch));
            }
        }
        Linear rest = power.minus(Linear.sum(substituted));
        if (main < 0 || layering.closesLoop(main)) {
            model.equate(label(port, "dispatch"), rest, Linear.ZERO);
        } else {
            carried.set(main, rest);
            hub.defineBranch(graph.branches().get(main), rest);
        }
    }

    /** Equation (4.6): the powers of a converter's nodes from what the earlier layers send it. */
    private void convert(int node) {
        Converter converter = (Converter) graph.component(node);
        boolean proportional = hub.takeOverConversion(converter);
        for (int port : graph.portsOf(node, Side.IN)) {
            hub.define(graph.terminal(port), arriving(port));
        }
        int[] outputs = graph.portsOf(node, Side.OUT);
        if (!proportional) {
            Arrays.stream(outputs).forEach(port -> dispatch(port, hub.flow(graph.terminal(port))));
            return;
        }
        Linear throughput = throughput(node);
        List<Linear> shares = new ArrayList<>();
        for (int port : outputs) {
            // The dispatch factors of adjustable outputs are substituted as those of branches are.
            Linear share = throughput;
            if (Transfer.hasOutputFactors(converter)) {
                boolean last = port == outputs[outputs.length - 1];
                share = last ? throughput.minus(Linear.sum(shares)) : model.flows(label(port, "throughput"));
                shares.add(share);
            }
            Linear power = model.flows(label(port, "power"));
            model.equate(label(port, "step" + layering.layerOf(port)), power, efficient(port, share));
            hub.define(graph.terminal(port), power);
            dispatch(port, power);
        }
        if (!shares.isEmpty()) {
            model.atMost(label(outputs[0], "shares"), Linear.ZERO, shares.get(shares.size() - 1));
        }
    }

    private Linear throughput(int node) {
        List<Linear> driving = new ArrayList<>();
        for (int port : graph.portsOf(node, Side.IN)) {
            Linear weighted = efficient(port, arriving(port));
            if (Transfer.weight(graph, port).isZero()) {
                model.equate(label(port, "proportion"), weighted, driving.get(0));
            } else {
                driving.add(weighted);
            }
        }
        return Linear.sum(driving);
    }

    private Linear efficient(int port, Linear flow) {
        return flow.times(coefficients.of(Symbol.efficiency(graph, port)));
    }

    private Linear arriving(int port) {
        return Linear.sum(
                Arrays.stream(graph.branchesAt(port)).mapToObj(carried::get).toList());
    }

    private String label(int port, String role) {
        return graph.hub().name() + "." + graph.terminal(port) + "." + role;
    }
}
