package org.hubwright.io.internal.text;

import org.hubwright.core.model.Units;
import org.jspecify.annotations.Nullable;

/** Reads the unit of power that a file declares. */
public final class PowerUnits {
    public static final String CHOICES = "W, kW, MW, GW";

    private PowerUnits() {}

    /** Returns the unit with a symbol in any letter case, or null. The milliwatt, mW, is not taken for MW. */
    public static Units.@Nullable Power parse(String symbol) {
        for (Units.Power power : Units.Power.values()) {
            if (power.symbol().equalsIgnoreCase(symbol) && !symbol.equals("mW")) {
                return power;
            }
        }
        return null;
    }
}
