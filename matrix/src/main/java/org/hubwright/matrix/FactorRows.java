package org.hubwright.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Side;
import org.hubwright.matrix.internal.Characteristic;
import org.hubwright.matrix.internal.Combination;
import org.hubwright.matrix.internal.Formula;
import org.hubwright.matrix.internal.HubGraph;
import org.hubwright.matrix.internal.Layering;
import org.hubwright.matrix.internal.Transfer;

/** Z with a row for each dispatch factor, as in equation (43) of Wang et al. (2019). */
final class FactorRows {
    private final HubGraph graph;
    private final List<String> labels = new ArrayList<>();
    private final List<Map<Integer, Formula>> rows = new ArrayList<>();

    private FactorRows(HubGraph graph) {
        this.graph = graph;
    }

    static SymbolicMatrix of(Layering layering) {
        HubGraph graph = layering.graph();
        FactorRows z = new FactorRows(graph);
        for (int node : graph.nodes(HubGraph.Role.CONVERTER)) {
            z.addConverter(node);
        }
        for (int port : graph.portsWhere(Side.OUT, node -> true)) {
            // The first branch takes the rest, so each other gets: its flow - its share × all flows = 0.
            int[] branches = graph.branchesAt(port);
            for (int at = 1; at < branches.length; at++) {
                Map<Integer, Formula> row = FlowEquations.sum(
                        graph, port, layering.share(branches[at]).times(-1));
                row.merge(branches[at], Formula.ONE, Formula::plus);
                z.add("share of " + graph.branches().get(branches[at]), row);
            }
        }
        return new SymbolicMatrix(z.labels, graph.branchLabels(), z.rows);
    }

    private void addConverter(int node) {
        Converter converter = (Converter) graph.component(node);
        boolean linear = converter.pointCount() == 0;
        if (linear) {
            Characteristic.of(graph, node).forEach(row -> add(row.label(), row.timesIncidence(graph)));
        }
        int[] outputs = graph.portsOf(node, Side.OUT);
        for (int at = linear ? 1 : 0; at < outputs.length && Transfer.hasOutputFactors(converter); at++) {
            Map<Integer, Formula> row = FlowEquations.sum(graph, outputs[at], Formula.of(-1));
            for (int input : graph.portsOf(node, Side.IN)) {
                Combination.add(
                        row,
                        Transfer.gain(graph, outputs[at]),
                        FlowEquations.sum(graph, input, Transfer.weight(graph, input)));
            }
            add("share of " + graph.terminal(outputs[at]), row);
        }
    }

    private void add(String label, Map<Integer, Formula> row) {
        labels.add(label);
        rows.add(row);
    }
}
