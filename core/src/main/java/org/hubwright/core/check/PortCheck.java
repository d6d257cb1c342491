package org.hubwright.core.check;

import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Totals;
import org.jspecify.annotations.Nullable;

/** The bounds, ramps and cost of a flow. */
final class PortCheck {
    private PortCheck() {}

    /** Checks and books a port that is always on, and returns its flow. */
    static double[] check(Part part, Side side, String carrier, Port port) {
        return check(part, side, carrier, port, null);
    }

    /** Checks and books a port that is on (1) or off (0) in each step, and returns its flow. */
    static double[] check(Part part, Side side, String carrier, Port port, double @Nullable [] on) {
        Audit audit = part.audit();
        Key key = part.key(side, carrier);
        double[] flow = audit.read(key);
        double[] min = Vectors.positive(part.scaled(port.min()));
        double[] max = part.scaled(port.max());
        Rule rule = audit.rule(key, "the flow", part.tolerance());
        if (on == null) {
            rule.between(0, flow, min, "its min", max, "its max");
        } else {
            rule.between(0, flow, Vectors.times(min, on), "its min", Vectors.times(max, on), "its max, 0 while off");
        }
        if (!isUnlimited(port.rampUp()) || !isUnlimited(port.rampDown())) {
            checkRamps(part, key, port, min, on);
        }
        audit.books().energy(part.owner().ofUnit(0), Totals.CostKind.THROUGHPUT, port.cost(), flow);
        return flow;
    }

    /** Returns an output's flow ÷ efficiency. Where the efficiency is 0, it must give nothing. */
    static double[] drawn(Part part, String carrier, Port port) {
        Key key = part.key(Side.OUT, carrier);
        double[] flow = part.audit().read(key);
        double[] efficiency = part.audit().values(port.efficiency());
        double[] drawn = Vectors.over(flow, efficiency);
        part.audit()
                .rule(key, "the flow", part.tolerance())
                .atMost(flow, Vectors.times(drawn, efficiency), "what an efficiency of 0 gives");
        return drawn;
    }

    /** Checks that a component never takes and gives in one step. */
    static void neverBoth(Part part, double[] in, double[] out) {
        part.rule("the flow both ways at once").notPositive(Vectors.min(in, out));
    }

    /** At a start or a stop, a flow may jump by the larger of its ramp, its min while on, and its first point. */
    private static void checkRamps(Part part, Key key, Port port, double[] min, double @Nullable [] on) {
        Audit audit = part.audit();
        Timeline timeline = audit.timeline();
        double[] flow = audit.read(key);
        double[] up = Vectors.times(part.scaled(port.rampUp()), timeline.hours());
        double[] down = Vectors.times(part.scaled(port.rampDown()), timeline.hours());
        double firstPoint = port.points().isEmpty() ? 0 : port.points().get(0);
        for (int i = 1; on != null && i < flow.length; i++) {
            if (on[i] > on[i - 1]) {
                up[i] = Math.max(up[i], Math.max(min[i], firstPoint));
            } else if (on[i] < on[i - 1]) {
                down[i] = Math.max(down[i], Math.max(min[i - 1], firstPoint));
            }
        }
        double[] first = new double[timeline.scenarios()];
        for (int scenario = 0; scenario < first.length; scenario++) {
            first[scenario] = flow[scenario * timeline.steps()];
        }
        double[] before = Vectors.previous(flow, first);
        audit.rule(key, "the rise", part.tolerance()).atMost(Vectors.minus(flow, before), up, "what ramp_up allows");
        audit.rule(key, "the fall", part.tolerance())
                .atMost(Vectors.minus(before, flow), down, "what ramp_down allows");
    }

    private static boolean isUnlimited(Profile profile) {
        return Profile.is(profile, Double.POSITIVE_INFINITY);
    }
}
