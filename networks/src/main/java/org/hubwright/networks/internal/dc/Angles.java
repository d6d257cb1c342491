package org.hubwright.networks.internal.dc;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Node;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.internal.model.Readout;
import org.hubwright.networks.internal.line.Lines;

/**
 * Reads the angles off the flows, with each island's first node at 0. It goes along the smallest reactances, since
 * across those an angle's rounding would make the largest error in the flow.
 */
record Angles(Lines lines) implements Readout.Step {
    @Override
    public void apply(double[] point, Map<Key, double[]> arrays) {
        List<Node> nodes = lines.network().nodes();
        double[][] angles = new double[nodes.size()][lines.model().size()];
        List<Line> built = lines.network().lines().stream()
                .filter(line -> units(line, arrays) > 0)
                .toList();
        for (Graph.Hop hop : new Graph(lines, built).forest(line -> Math.abs(line.reactance()))) {
            Line line = hop.line();
            double[] flow = Objects.requireNonNull(arrays.get(lines.key(Quantity.LINE, line)));
            double reactance = line.reactance() / units(line, arrays);
            for (int index = 0; index < flow.length; index++) {
                double across = reactance * flow[index] + line.shift();
                angles[hop.to()][index] = angles[hop.from()][index] - hop.sign() * across;
            }
        }
        for (int node = 0; node < angles.length; node++) {
            arrays.put(lines.key(Quantity.ANGLE, nodes.get(node)), angles[node]);
        }
    }

    private double units(Line line, Map<Key, double[]> arrays) {
        return line.invest() == null
                ? 1
                : Math.rint(Objects.requireNonNull(arrays.get(lines.key(Quantity.UNITS, line)))[0]);
    }
}
