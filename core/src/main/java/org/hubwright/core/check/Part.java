package org.hubwright.core.check;

import java.util.List;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;

/**
 * A component, or one unit of it, as the schedule runs it.
 *
 * @param owner its name in messages and costs
 * @param units how many of it there are
 * @param peak its largest flow
 */
record Part(Audit audit, Key owner, List<Terminal> terminals, double units, double peak) {
    /** Reads a whole component, and checks and books what is built of it. */
    static Part of(Audit audit, Place place, Component component) {
        Key owner = Audit.owner(place, component.name());
        List<Terminal> terminals = Wiring.terminals(audit.input(), component);
        double peak = 0;
        for (Terminal terminal : terminals) {
            peak = Math.max(peak, Vectors.peak(audit.read(Key.flow(place, terminal))));
        }
        return new Part(audit, owner, terminals, InvestmentCheck.check(audit, owner, component.invest(), peak), peak);
    }

    /** Returns one of the units that run independently, counted from 1. */
    Part unit(int number) {
        return new Part(audit, owner.ofUnit(number), terminals, 1, peak);
    }

    double tolerance() {
        return audit.tolerances().flow(peak);
    }

    Key key(Quantity quantity) {
        return Key.of(quantity, owner.place(), owner.name()).ofUnit(owner.unit());
    }

    Key key(Terminal terminal) {
        return Key.flow(owner.place(), terminal).ofUnit(owner.unit());
    }

    Key key(Side side, String carrier) {
        return key(new Terminal(owner.name(), side, carrier));
    }

    double[] flow(Terminal terminal) {
        return audit.read(key(terminal));
    }

    /** Returns a profile that is given for one unit, for all of them. */
    double[] scaled(Profile profile) {
        double[] values = audit.values(profile);
        return units == 1 ? values : Vectors.times(values, units);
    }

    /** Starts a rule on a power. */
    Rule rule(String quantity) {
        return audit.rule(owner, quantity, tolerance());
    }
}
