package org.hubwright.core.check;

import java.util.List;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;

/** A network's lines: their limits, the transport and dc laws, and what they bring to the nodes' balances. */
final class LineCheck {
    /** The share of an angle that may be lost in rounding, which matters across a very small reactance. */
    private static final double ANGLE_ROUNDING = 1e-9;

    private LineCheck() {}

    static void check(Audit audit, Network network, Balances balances) {
        GasCheck gas = network.physics() == Network.Physics.GAS ? new GasCheck(audit, network) : null;
        for (Line line : network.lines()) {
            Key owner = Audit.owner(Place.network(network.name()), line.name());
            double[] flow = audit.read(Key.of(Quantity.LINE, owner.place(), line.name()));
            double peak = Vectors.peak(flow);
            Part part =
                    new Part(audit, owner, List.of(), InvestmentCheck.check(audit, owner, line.invest(), peak), peak);
            double[] max = part.scaled(line.max());
            boolean oneWay = line.oneWay() || line.compressor() != null;
            double[] min = Vectors.times(max, oneWay ? 0 : -1);
            part.rule("the flow").between(0, flow, min, "its limit backwards", max, "its max");
            if (part.units() > 0 && gas != null) {
                gas.check(part, line, flow);
            } else if (part.units() > 0 && network.physics() == Network.Physics.DC) {
                checkDc(part, network, line, flow);
            }
            deliver(audit, network, line, flow, balances);
        }
    }

    private static void deliver(Audit audit, Network network, Line line, double[] flow, Balances balances) {
        Place from = Place.node(network.name(), line.from());
        Place to = Place.node(network.name(), line.to());
        double[] efficiency = audit.values(line.efficiency());
        double[] forward = Vectors.positive(flow);
        double[] backward = Vectors.minus(forward, flow);
        double fuel = line.compressor() == null ? 0 : line.compressor().fuel();
        balances.add(from, network.carrier(), Side.IN, Vectors.times(forward, 1 + fuel));
        balances.add(to, network.carrier(), Side.OUT, Vectors.times(forward, efficiency));
        balances.add(to, network.carrier(), Side.IN, backward);
        balances.add(from, network.carrier(), Side.OUT, Vectors.times(backward, efficiency));
    }

    /** flow = units × (angle at from - angle at to - shift) ÷ reactance. */
    private static void checkDc(Part part, Network network, Line line, double[] flow) {
        Audit audit = part.audit();
        double[] from = audit.read(Key.of(Quantity.ANGLE, Place.node(network.name(), line.from())));
        double[] to = audit.read(Key.of(Quantity.ANGLE, Place.node(network.name(), line.to())));
        double[] difference = Vectors.minus(from, to);
        double susceptance = part.units() / line.reactance();
        double[] expected =
                Vectors.times(Vectors.minus(difference, Vectors.filled(flow.length, line.shift())), susceptance);
        double rounding = ANGLE_ROUNDING * Vectors.peak(from) * Math.abs(susceptance);
        audit.rule(part.owner(), "the flow", Math.max(part.tolerance(), rounding))
                .equal(flow, expected, "what the angles give");
        audit.rule(part.owner(), "the angle difference", Tolerances.plain(Vectors.peak(difference)))
                .between(
                        0,
                        difference,
                        Vectors.filled(flow.length, line.minAngle()),
                        "its min_angle",
                        Vectors.filled(flow.length, line.maxAngle()),
                        "its max_angle");
    }
}
