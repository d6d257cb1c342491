package org.hubwright.core.result;

import org.hubwright.core.model.Series;

/**
 * One reason why a case has no optimum.
 *
 * @param kind what is wrong
 * @param owner what it concerns, named as in result columns, such as {@code site.radiators}
 * @param amounts by how much at each timeline index (power, energy or K, as the message says); empty if not over time
 * @param message the whole finding as a sentence
 */
public record Finding(Kind kind, String owner, Series amounts, String message) {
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
