package org.hubwright.core.model;

/**
 * A branch with its ends resolved.
 *
 * @param from the source, on the {@code OUT} side of its component
 * @param to the sink, on the {@code IN} side of its component
 * @param branch its limits and costs
 */
public record Link(Terminal from, Terminal to, Branch branch) {
    /** Returns the carrier. */
    public String carrier() {
        return from.carrier();
    }

    @Override
    public String toString() {
        return from.component() + "->" + to.component() + "." + carrier();
    }
}
