package org.hubwright.core.internal;

import org.hubwright.core.model.Building;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Units;

/** Facts about components that several modules need. */
public final class Components {
    private static final double WATER_WATT_HOURS_PER_M3_KELVIN = 4.186e6 / 3600;

    private Components() {}

    /** Returns the key under which a case file lists a component. */
    public static String section(Component component) {
        if (component instanceof Supply) {
            return "supplies";
        } else if (component instanceof Demand) {
            return "demands";
        } else if (component instanceof Converter) {
            return "converters";
        } else if (component instanceof Storage) {
            return "storages";
        } else if (component instanceof Building) {
            return "buildings";
        }
        return component instanceof Pipe ? "pipes" : "connections";
    }

    /** Returns the energy that warms a pipe's supply and return water by 1 K. The checker works this out on its own. */
    public static double capacitance(Pipe pipe, Units units) {
        double volume = 2 * Math.PI * pipe.diameter() * pipe.diameter() / 4 * pipe.length();
        return WATER_WATT_HOURS_PER_M3_KELVIN * volume / units.power().watts();
    }
}
