package org.hubwright.networks.internal;

import java.util.Arrays;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Profile;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.NeverBoth;
import org.hubwright.formulation.internal.site.Candidate;
import org.hubwright.networks.internal.line.Lines;
import org.hubwright.networks.internal.line.NetworkBounds;
import org.jspecify.annotations.Nullable;

/** Lines that carry any flow within their limits, of which a share arrives. */
final class TransportFlow {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Lines lines;
    private final Assembly model;
    private double @Nullable [] anyLine;

    private TransportFlow(Lines lines) {
        this.lines = lines;
        model = lines.model();
    }

    static void add(Lines lines) {
        lines.network().lines().forEach(new TransportFlow(lines)::add);
    }

    private void add(Line line) {
        String label = lines.label(line);
        Linear capacity = capacity(line);
        double[] efficiency = model.values(line.efficiency());
        if (line.oneWay() || Profile.is(line.efficiency(), 1)) {
            Linear flow = model.powers(label, line.oneWay() ? 0 : -INFINITY, INFINITY);
            model.atMost(label, flow, capacity);
            model.atMost(label, flow.times(-1), capacity);
            lines.carry(line, flow, flow, flow.times(efficiency));
            return;
        }
        NeverBoth.Way forward = way(line, true);
        NeverBoth.Way backward = way(line, false);
        model.atMost(label, forward.flow(), capacity);
        model.atMost(label, backward.flow(), capacity);
        model.refinements().add(new NeverBoth(model, label + ".runs_forward", forward, backward, null));
        lines.carry(
                line,
                forward.flow().minus(backward.flow()),
                forward.flow().minus(backward.flow().times(efficiency)),
                forward.flow().times(efficiency).minus(backward.flow()));
    }

    private NeverBoth.Way way(Line line, boolean forward) {
        return new NeverBoth.Way(
                model.flows(lines.label(line) + (forward ? ".forward" : ".backward")),
                () -> mostSent(line, forward),
                "max on the line " + lines.label(line));
    }

    /** Returns max × units. A whole unit need carry no more than the line ever does, which keeps a big-M small. */
    private Linear capacity(Line line) {
        double[] max = model.values(line.max());
        Investment invest = line.invest();
        if (invest == null) {
            return Linear.constant(max);
        }
        double[] forward = mostSent(line, true);
        double[] backward = mostSent(line, false);
        double[] perUnit = new double[max.length];
        double useful = 0;
        for (int index = 0; index < max.length; index++) {
            double most = Math.max(forward[index], backward[index]);
            perUnit[index] = invest.whole() ? Math.min(max[index], most) : max[index];
            useful = Math.max(useful, max[index] == 0 ? 0 : most / perUnit[index]);
            if (Double.isInfinite(perUnit[index])) {
                throw new InvalidInputException("the line " + lines.label(line)
                        + " is a candidate, but nothing says how much one unit can carry: set max on it");
            }
        }
        double enough = useful;
        return Candidate.add(model, lines.key(Quantity.UNITS, line), invest, false, () -> enough)
                .units()
                .times(perUnit);
    }

    private double[] mostSent(Line line, boolean forward) {
        double[] most = new double[model.size()];
        double[] any = anyLine();
        Arrays.setAll(most, index -> Math.min(any[index], lines.bounds().sent(line, forward, index)));
        return most;
    }

    /**
     * Returns what some optimal schedule exceeds on no line. A circle without losses does nothing, and one with
     * losses loses at least 1 - efficiency of its flow, which the sources must make up.
     */
    private double[] anyLine() {
        if (anyLine == null) {
            double[] leastLoss = new double[model.size()];
            Arrays.fill(leastLoss, INFINITY);
            for (Line line : lines.network().lines()) {
                double[] efficiency = model.values(line.efficiency());
                Arrays.setAll(leastLoss, i -> Math.min(leastLoss[i], efficiency[i] < 1 ? 1 - efficiency[i] : INFINITY));
            }
            NetworkBounds bounds = lines.bounds();
            anyLine = new double[leastLoss.length];
            Arrays.setAll(anyLine, i -> leastLoss[i] > 1 ? bounds.withoutCircles(i) : bounds.fed(i) / leastLoss[i]);
        }
        return anyLine;
    }
}
