package org.hubwright.matrix;

import java.util.Arrays;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Side;
import org.hubwright.matrix.internal.HubGraph;
import org.hubwright.matrix.internal.OperatingPoints;

/** Moves each component's loss to its ports, so that the vertex between them conserves energy. */
final class PortLosses {
    private PortLosses() {}

    /** Returns for each port the share of the energy that gets through it. */
    static double[] efficiencies(HubMatrices hub) {
        HubGraph graph = hub.graph();
        double[] through = new double[graph.ports()];
        Arrays.setAll(through, hub::efficiency);
        for (int node : graph.nodes(HubGraph.Role.CONVERTER)) {
            Converter converter = (Converter) graph.component(node);
            int first = graph.portsOf(node)[0];
            int firstOutput = first + converter.inputs().size();
            int end = firstOutput + converter.outputs().size();
            if (converter.pointCount() > 0) {
                double[] rated = OperatingPoints.rated(graph, node);
                double taken = Arrays.stream(rated, 0, firstOutput - first).sum();
                double given =
                        Arrays.stream(rated, firstOutput - first, rated.length).sum();
                Arrays.fill(through, first, firstOutput, taken > 0 ? given / taken : 1);
                continue;
            }
            if (!converter.adjustable().on(Side.IN)) {
                double taken = Arrays.stream(through, first, firstOutput)
                        .map(efficiency -> 1 / efficiency)
                        .sum();
                Arrays.fill(through, first, firstOutput, 1 / taken);
            }
            if (!converter.adjustable().on(Side.OUT)) {
                double given = Arrays.stream(through, firstOutput, end).sum();
                for (int port = first; port < end; port++) {
                    through[port] = port < firstOutput ? through[port] * given : 1;
                }
            }
        }
        return through;
    }
}
