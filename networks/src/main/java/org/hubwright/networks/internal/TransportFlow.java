package org.hubwright.networks.internal;

import org.hubwright.core.model.Line;
import org.hubwright.core.model.Profile;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.NeverBoth;

/** Lines that carry any flow within their limits, of which a share arrives. */
final class TransportFlow {
    private TransportFlow() {}

    static void add(Lines lines) {
        Assembly model = lines.model;
        for (Line line : lines.network.lines()) {
            String label = lines.label(line);
            Linear max = Linear.constant(model.values(line.max()));
            double[] efficiency = model.values(line.efficiency());
            if (line.oneWay() || Profile.is(line.efficiency(), 1)) {
                Linear flow = model.powers(label, line.oneWay() ? 0 : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
                model.atMost(label, flow, max);
                model.atMost(label, flow.times(-1), max);
                lines.carry(line, flow, flow, flow.times(efficiency));
            } else {
                NeverBoth.Way forward = way(lines, line, true);
                NeverBoth.Way backward = way(lines, line, false);
                model.atMost(label, forward.flow(), max);
                model.atMost(label, backward.flow(), max);
                model.refinements().add(new NeverBoth(model, label + ".runs_forward", forward, backward, null));
                lines.carry(
                        line,
                        forward.flow().minus(backward.flow()),
                        forward.flow().minus(backward.flow().times(efficiency)),
                        forward.flow().times(efficiency).minus(backward.flow()));
            }
        }
    }

    private static NeverBoth.Way way(Lines lines, Line line, boolean forward) {
        return new NeverBoth.Way(
                lines.model.flows(lines.label(line) + (forward ? ".forward" : ".backward")),
                () -> lines.model.flowBounds().sent(lines.network, line, forward),
                "max on " + lines.label(line));
    }
}
