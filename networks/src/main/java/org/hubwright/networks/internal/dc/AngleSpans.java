package org.hubwright.networks.internal.dc;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Line;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.networks.internal.line.Lines;
import org.hubwright.networks.internal.line.NetworkBounds;

/** The widest angles and flows that a DC network can have, whichever candidates are built. They may be infinite. */
final class AngleSpans {
    private final Lines lines;
    private final Assembly model;
    private final Graph existing;
    private final Map<String, Double> widest = new HashMap<>();

    /** √(Σ shift² ÷ reactance), or infinite if a reactance is negative. */
    private final double stirring;

    AngleSpans(Lines lines, Graph existing) {
        this.lines = lines;
        this.existing = existing;
        model = lines.model();
        double sum = 0;
        for (Line line : lines.network().lines()) {
            double units = line.invest() == null ? 1 : line.invest().unitLimit();
            sum += line.reactance() < 0
                    ? Double.POSITIVE_INFINITY
                    : units * line.shift() * line.shift() / line.reactance();
        }
        stirring = Math.sqrt(sum);
    }

    /**
     * Returns the upper or lower limit of one built unit's flow. With positive reactances, the flow that the nodes
     * cause has no circles; and the one that the shifts cause has Σ reactance × flow² ≤ Σ shift² ÷ reactance.
     */
    double[] flowLimit(Line line, boolean upper) {
        double sign = upper ? 1 : -1;
        double angleLimit = upper == (line.reactance() > 0) ? line.maxAngle() : line.minAngle();
        double byAngle = sign * (angleLimit - line.shift()) / line.reactance();
        double circling = stirring / Math.sqrt(Math.abs(line.reactance()));
        double[] max = model.values(line.max());
        NetworkBounds bounds = lines.bounds();
        double[] limit = new double[max.length];
        for (int index = 0; index < limit.length; index++) {
            double derived = Math.min(bounds.sent(line, upper, index), bounds.withoutCircles(index) + circling);
            limit[index] = sign * Math.min(Math.min(max[index], byAngle), derived);
        }
        return limit;
    }

    /** Returns the widest angle across a line that is built. */
    double across(Line line) {
        return widest.computeIfAbsent(line.name(), unused -> {
            double angle = 0;
            for (boolean upper : new boolean[] {false, true}) {
                for (double flow : flowLimit(line, upper)) {
                    angle = Math.max(angle, Math.abs(line.reactance() * flow + line.shift()));
                }
            }
            return angle;
        });
    }

    /**
     * Returns the widest angle between a line's ends if it is not built. Where no existing lines join them, one node
     * of each island that is left can have the angle 0, and the ends are then at most a spanning forest apart.
     */
    double betweenEnds(Line line) {
        List<Graph.Hop> path = existing.path(lines.from(line), lines.to(line), this::across);
        if (!path.isEmpty()) {
            return path.stream().mapToDouble(hop -> across(hop.line())).sum();
        }
        return lines.network().lines().stream()
                .map(this::across)
                .sorted(Comparator.reverseOrder())
                .limit(lines.network().nodes().size() - 1)
                .mapToDouble(Double::doubleValue)
                .sum();
    }
}
