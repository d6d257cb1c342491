package org.hubwright.core.internal;

/** The largest case that is accepted. */
public final class Sizes {
    /** The most steps, summed over all scenarios. */
    public static final int MOST_STEPS = 2_000_000;

    /** The most steps × scenarios × components, where nodes and lines count as components. */
    public static final long MOST_COMPONENT_STEPS = 50_000_000;

    private Sizes() {}
}
