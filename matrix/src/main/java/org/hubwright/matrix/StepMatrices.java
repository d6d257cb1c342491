package org.hubwright.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Side;
import org.hubwright.matrix.internal.Formula;
import org.hubwright.matrix.internal.HubGraph;
import org.hubwright.matrix.internal.Layering;
import org.hubwright.matrix.internal.Transfer;

/** The nodes of each layer, virtual ones included, and the matrices that take each layer to the next. */
final class StepMatrices {
    private final Layering layering;
    private final HubGraph graph;
    private final List<List<String>> names = new ArrayList<>();
    private final List<List<Map<Integer, Formula>>> rows = new ArrayList<>();
    private final int[] placeOfPort;
    private int virtualNodes;

    StepMatrices(Layering layering) {
        this.layering = layering;
        graph = layering.graph();
        placeOfPort = new int[graph.ports()];
        for (int layer = 0; layer <= layering.last(); layer++) {
            names.add(new ArrayList<>());
            rows.add(new ArrayList<>());
        }
        for (int port = 0; port < graph.ports(); port++) {
            if (graph.terminal(port).side() == Side.OUT || !isAtConverter(port)) {
                placeOfPort[port] = addNode(layering.layerOf(port), graph.label(port), new HashMap<>());
            }
        }
        // Both ends of every loop come before any virtual node, so that they follow the inputs and the outputs.
        Map<Integer, int[]> loopEnds = new HashMap<>();
        for (int branch : layering.loops()) {
            String name = graph.branches().get(branch) + " (loop)";
            loopEnds.put(
                    branch,
                    new int[] {addNode(0, name, new HashMap<>()), addNode(layering.last(), name, new HashMap<>())});
        }
        for (int branch = 0; branch < graph.branches().size(); branch++) {
            int start = layering.layerOf(graph.source(branch));
            int from = placeOfPort[graph.source(branch)];
            int end = layering.layerOf(graph.sink(branch));
            int[] loop = loopEnds.get(branch);
            if (loop == null) {
                route(branch, start, from, layering.share(branch), end, gains(graph.sink(branch)));
            } else {
                route(branch, start, from, layering.share(branch), layering.last(), Map.of(loop[1], Formula.ONE));
                route(branch, 0, loop[0], Formula.ONE, end, gains(graph.sink(branch)));
            }
        }
    }

    List<List<String>> layers() {
        return names.stream().map(List::copyOf).toList();
    }

    int virtualNodes() {
        return virtualNodes;
    }

    List<SymbolicMatrix> steps() {
        List<SymbolicMatrix> steps = new ArrayList<>();
        for (int layer = 1; layer < names.size(); layer++) {
            steps.add(new SymbolicMatrix(names.get(layer), names.get(layer - 1), rows.get(layer)));
        }
        return steps;
    }

    /** Leads a branch across the layers, through end - start - 1 virtual nodes that pass its flow on unchanged. */
    private void route(int branch, int start, int from, Formula share, int end, Map<Integer, Formula> gains) {
        String name = graph.branches().get(branch)
                + (start == 0 && layering.closesLoop(branch) ? " (virtual, returning)" : " (virtual)");
        int place = from;
        Formula weight = share;
        for (int layer = start + 1; layer < end; layer++) {
            place = addNode(layer, name, Map.of(place, weight));
            weight = Formula.ONE;
            virtualNodes++;
        }
        for (Map.Entry<Integer, Formula> gain : gains.entrySet()) {
            rows.get(end).get(gain.getKey()).merge(place, weight.times(gain.getValue()), Formula::plus);
        }
    }

    /** Returns what each node gets of a unit that reaches a port. */
    private Map<Integer, Formula> gains(int port) {
        if (!isAtConverter(port)) {
            return Map.of(placeOfPort[port], Formula.ONE);
        }
        Map<Integer, Formula> gains = new LinkedHashMap<>();
        Arrays.stream(graph.portsOf(graph.nodeOf(port), Side.OUT))
                .forEach(output -> gains.put(
                        placeOfPort[output], Transfer.weight(graph, port).times(Transfer.gain(graph, output))));
        return gains;
    }

    private int addNode(int layer, String name, Map<Integer, Formula> row) {
        names.get(layer).add(name);
        rows.get(layer).add(row);
        return names.get(layer).size() - 1;
    }

    private boolean isAtConverter(int port) {
        return graph.role(graph.nodeOf(port)) == HubGraph.Role.CONVERTER;
    }
}
