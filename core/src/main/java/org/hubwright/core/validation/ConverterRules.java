package org.hubwright.core.validation;

import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Commitment;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;

/** The rules for converters. */
final class ConverterRules {
    private final Checks checks;
    private final PortRules ports;

    ConverterRules(Checks checks) {
        this.checks = checks;
        this.ports = new PortRules(checks);
    }

    void check(At at, Converter converter) {
        Values available = checks.profile(at.in("available"), converter.available(), Range.SWITCH);
        int points = converter.pointCount();
        for (Side side : Side.values()) {
            At sideAt = at.in(side == Side.IN ? "in" : "out");
            if (converter.ports(side).isEmpty()) {
                checks.fail(sideAt, "names no carrier; a converter needs at least one under 'in' and one under 'out'");
            }
            for (Map.Entry<String, Port> entry : converter.ports(side).entrySet()) {
                At portAt = sideAt.in(entry.getKey());
                checks.name(portAt, entry.getKey());
                ports.limits(portAt, entry.getValue(), available, converter.commitment() != null);
                if (points > 0) {
                    points(portAt, entry.getValue(), points, converter.name());
                } else {
                    efficiency(
                            portAt.in("efficiency"),
                            entry.getValue(),
                            side == Side.OUT && converter.adjustable().on(side));
                }
            }
        }
        checks.absent(
                at.in("adjustable"),
                points > 0 && converter.adjustable() != Converter.Adjustable.NONE,
                "does not go with points, where 'shape: region' gives such freedom");
        checks.absent(
                at.in("shape"),
                points == 0 && converter.shape() != Converter.Shape.CURVE,
                "applies only to a converter with points");
        Commitment commitment = converter.commitment();
        if (commitment != null) {
            commitment(at.in("commitment"), commitment);
        }
    }

    private void efficiency(At at, Port port, boolean divides) {
        boolean mayRest = !divides && !(port.efficiency() instanceof Profile.Constant);
        Values values = checks.profile(at, port.efficiency(), mayRest ? Range.NOT_NEGATIVE : Range.POSITIVE);
        if (values.greatest() == 0) {
            checks.fail(
                    at,
                    "is 0 in every step, but must be more than 0 in at least one; to switch a converter off use 'available: 0'");
        }
    }

    private void points(At at, Port port, int count, String name) {
        List<Double> points = port.points();
        if (points.isEmpty()) {
            checks.fail(
                    at,
                    "has no points, but another port of " + name + " has " + count
                            + "; give points on every port or on none");
            return;
        }
        if (points.size() != count) {
            checks.fail(
                    at.in("points"),
                    "has " + points.size() + " points, but another port of " + name + " has " + count
                            + "; give every port the same number");
        }
        for (int k = 0; k < points.size(); k++) {
            checks.number(at.in("points").entry(k), points.get(k), Range.NOT_NEGATIVE);
        }
        checks.absent(at.in("efficiency"), !Profile.is(port.efficiency(), 1), "points replace the efficiency");
    }

    private void commitment(At at, Commitment commitment) {
        checks.profile(at.in("start_cost"), commitment.startCost(), Range.NOT_NEGATIVE);
        checks.profile(at.in("running_cost"), commitment.runningCost(), Range.FINITE);
        checks.duration(at.in("min_up"), commitment.minUp());
        checks.duration(at.in("min_down"), commitment.minDown());
        checks.duration(at.in("initial_duration"), commitment.initialDuration());
    }
}
