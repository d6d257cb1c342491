package org.hubwright.core.result;

import org.hubwright.core.model.Series;

/**
 * One reason why a case has no optimum.
 *
 * @param kind what is wrong
 * @param owner what it concerns, named as in result columns, such as {@code site.radiators}
 * @param amounts by how much at each timeline index; empty if not over time
 * @param unit the unit of the amounts, such as kW, kWh or K; empty if they have none
 * @param message the whole finding as a sentence
 */
public record Finding(Kind kind, String owner, Series amounts, String unit, String message) {
    /** Returns a finding that has no amounts over time. */
    public static Finding of(Kind kind, String owner, String message) {
        return new Finding(kind, owner, Series.of(), "", message);
    }

    /** What is wrong. */
    public enum Kind {
        /** A demand or carrier lacks power. */
        SHORTFALL,
        /** Power has nowhere to go. */
        EXCESS,
        /** A level, temperature, pressure, ramp or cap cannot be kept. */
        LIMIT,
        /** A flow or size grows without limit. */
        RUNAWAY
    }
}
