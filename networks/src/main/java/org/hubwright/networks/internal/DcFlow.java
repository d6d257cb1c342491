package org.hubwright.networks.internal;

import java.util.HashMap;
import java.util.Map;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Node;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;

/** flow = (angle at from - angle at to - shift) ÷ reactance. */
final class DcFlow {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private DcFlow() {}

    static void add(Lines lines) {
        Assembly model = lines.model;
        double typical = Math.exp(lines.network.lines().stream()
                .mapToDouble(line -> Math.log(Math.abs(line.reactance())))
                .average()
                .orElse(0));
        Map<String, Linear> angles = new HashMap<>();
        for (Node node : lines.network.nodes()) {
            Linear angle = angles.isEmpty()
                    ? Linear.ZERO
                    : model.powers(lines.label(node) + ".angle", -INFINITY, INFINITY).times(typical);
            angles.put(node.name(), angle);
            model.readout().report(lines.key(Quantity.ANGLE, node), angle);
        }
        for (Line line : lines.network.lines()) {
            String label = lines.label(line);
            Linear flow = model.powers(label, -INFINITY, INFINITY);
            Linear max = Linear.constant(model.values(line.max()));
            model.atMost(label, flow, max);
            model.atMost(label, flow.times(-1), max);
            Linear shift = Linear.constant(line.shift());
            Linear across = flow.times(line.reactance()).plus(shift);
            model.atMost(label, across, Linear.constant(line.maxAngle()));
            model.atMost(label, Linear.constant(line.minAngle()), across);
            Linear difference = angles.getOrDefault(line.from(), Linear.ZERO).minus(angles.getOrDefault(line.to(), Linear.ZERO));
            model.equate(label + ".law", flow, difference.minus(shift).times(1 / line.reactance()));
            lines.carry(line, flow, flow, flow);
        }
    }
}
