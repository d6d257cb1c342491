package org.hubwright.engine.internal.study;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One run, with all that decides its row, so that any thread or machine gets the same.
 *
 * @param number from 1
 * @param change what it does to the case
 * @param anchor the run whose simplex basis it starts from, if any
 * @param anchors whether other runs may start from it
 */
public record Run(int number, Change change, @Nullable Run anchor, boolean anchors) implements Serializable {
    /** What a run does to the case. */
    public sealed interface Change extends Serializable {}

    /** Replaces values by their key paths. */
    public record Values(Map<String, String> byPath) implements Change {}

    /** Takes out the part that result columns name so, or none. */
    public record Outage(String part) implements Change {}

    /** Caps the total that is traded against cost. */
    public record Cap(double value) implements Change {}

    /** Caps that total at its least: among the cheapest schedules, or among all. */
    public record End(boolean cheapest) implements Change {}
}
