package org.hubwright.core.validation;

import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;

/** The rules for ports. */
final class PortRules {
    private final Checks checks;

    PortRules(Checks checks) {
        this.checks = checks;
    }

    /** Checks a port that has no efficiency, and returns its least flow. */
    Values plain(At at, Port port) {
        checks.absent(
                at.in("efficiency"),
                !Profile.is(port.efficiency(), 1),
                "only ports of converters and storages have an efficiency");
        return withoutPoints(at, port);
    }

    /** Checks a storage's port, and returns its least flow. Between two carriers it may gain, as a heat pump does. */
    Values lossy(At at, Port port, boolean converts) {
        checks.profile(at.in("efficiency"), port.efficiency(), converts ? Range.POSITIVE : Range.YIELD);
        return withoutPoints(at, port);
    }

    /**
     * Checks the limits and the cost, and returns the least flow.
     *
     * @param mayBeOff whether a step in which min passes max only means that the unit is off
     */
    Values limits(At at, Port port, Values available, boolean mayBeOff) {
        Values min = checks.profile(at.in("min"), port.min(), Range.NOT_NEGATIVE);
        Values max = checks.profile(at.in("max"), port.max(), Range.LIMIT);
        if (!mayBeOff || (min.alwaysAbove(max) && max.greatest() > 0)) {
            checks.ordered(at.in("min"), min, "max", max, available);
        }
        checks.profile(at.in("ramp_up"), port.rampUp(), Range.LIMIT);
        checks.profile(at.in("ramp_down"), port.rampDown(), Range.LIMIT);
        checks.profile(at.in("cost"), port.cost(), Range.FINITE);
        return min;
    }

    /** Reports a step in which two flows that exclude one another must both run. */
    void notBoth(At at, Values first, Values second, String advice) {
        for (int index = 0; index < Values.span(first, second); index++) {
            if (first.at(index) > 0 && second.at(index) > 0) {
                checks.fail(
                        at,
                        "is " + Checks.shown(second.at(index)) + " in "
                                + checks.timeline().describe(index) + ", but " + advice);
                return;
            }
        }
    }

    private Values withoutPoints(At at, Port port) {
        checks.absent(at.in("points"), !port.points().isEmpty(), "only ports of converters have points");
        return limits(at, port, Values.ALWAYS, false);
    }
}
