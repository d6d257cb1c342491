package org.hubwright.core.result;

import java.util.Locale;

/** How a solve ended. */
public enum Status {
    /** A checked schedule, proven best within the gap. */
    OPTIMAL,
    /** A checked schedule with no such proof. */
    FEASIBLE,
    /** No schedule exists. */
    INFEASIBLE,
    /** Schedules exist with an ever lower objective. */
    UNBOUNDED,
    /** A limit was reached before any schedule was found, or no design from typical days could serve all days. */
    NO_SOLUTION;

    /** Returns its name in results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns whether a result with this status has a schedule. */
    public boolean hasSchedule() {
        return this == OPTIMAL || this == FEASIBLE;
    }
}
