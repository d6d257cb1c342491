package org.hubwright.core.result;

import java.util.Locale;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;

/**
 * Names one array of a {@link Schedule}.
 *
 * @param quantity what the array holds
 * @param place the hub, node or network
 * @param name the component, line or branch source; empty for a node's own quantities
 * @param carrier the carrier of a flow or branch; else empty
 * @param target a branch's sink; else empty
 * @param unit 0 for the whole component. A candidate converter with commitment or points, of which more than one
 *     may be built, also has its flows under each built unit, counted from 1, and {@code ON} under those alone.
 */
public record Key(Quantity quantity, Place place, String name, String carrier, String target, int unit) {
    /** Returns the key of a component's or line's quantity. */
    public static Key of(Quantity quantity, Place place, String name) {
        return new Key(quantity, place, name, "", "", 0);
    }

    /** Returns the key of a node's own quantity. */
    public static Key of(Quantity quantity, Place node) {
        return of(quantity, node, "");
    }

    /** Returns the key of a terminal's flow. */
    public static Key flow(Place place, Terminal terminal) {
        Quantity quantity = terminal.side() == Side.IN ? Quantity.IN : Quantity.OUT;
        return new Key(quantity, place, terminal.component(), terminal.carrier(), "", 0);
    }

    /** Returns the key of a branch's flow. {@link org.hubwright.core.model.Wiring#links} lists a hub's branches. */
    public static Key branch(Place hub, Link link) {
        return new Key(
                Quantity.BRANCH,
                hub,
                link.from().component(),
                link.carrier(),
                link.to().component(),
                0);
    }

    /** Returns this key for one unit of the component, counted from 1. */
    public Key ofUnit(int number) {
        return new Key(quantity, place, name, carrier, target, number);
    }

    /** Returns what the array belongs to, such as {@code campus.chp}, or {@code campus.chp#2} for one unit. */
    public String owner() {
        return place + (name.isEmpty() ? "" : "." + name) + (unit == 0 ? "" : "#" + unit);
    }

    /**
     * Returns the name that a result table gives the array, such as {@code campus.chp.out.heat} or {@code
     * campus.chp.on}. A quantity that has a table of its own, such as a level, goes by its owner.
     */
    public String column() {
        return switch (quantity) {
            case IN -> owner() + ".in." + carrier;
            case OUT -> owner() + ".out." + carrier;
            case BRANCH -> owner() + "->" + target + "." + carrier;
            case ON, UNSERVED, SURPLUS, SHIFTED_IN, SHIFTED_OUT, ANGLE, PRESSURE ->
                owner() + "." + quantity.name().toLowerCase(Locale.ROOT);
            case LEVEL, INITIAL_LEVEL, CALENDAR_LEVEL, LINE, UNITS, PRICE -> owner();
        };
    }
}
