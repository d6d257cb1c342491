package org.hubwright.core.model;

import java.util.Locale;

/** A total that can be minimised or capped. */
public enum Objective {
    /** Investment per year plus weighted operating cost. */
    COST,
    /** Weighted emissions of the energy bought. */
    EMISSIONS,
    /** Weighted primary energy of the energy bought. */
    PRIMARY_ENERGY;

    /** Returns its name in case files and results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
