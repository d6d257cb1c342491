package org.hubwright.core.check;

/** How far a quantity may miss a rule. Every figure follows from actual flows, so the unit of power does not matter. */
final class Tolerances {
    /** The share of its own size by which anything may miss. */
    static final double RELATIVE = 1e-6;

    /** The share of the case's largest flow below which a solver cannot tell a flow from zero. */
    private static final double NOISE = 1e-7;

    /** The share of its own size by which a small flow beside large ones may miss at worst. */
    private static final double COARSEST = 1e-3;

    private final double noise;

    Tolerances(double largestFlow) {
        noise = NOISE * largestFlow;
    }

    /** Returns the largest flow that counts as none. */
    double noise() {
        return noise;
    }

    /** Returns the tolerance of flows whose peak over the horizon is this. */
    double flow(double peak) {
        return peak <= noise ? noise : Math.max(RELATIVE * peak, Math.min(noise, COARSEST * peak));
    }

    /** Returns the tolerance of flows that the case sets, which are no rounding even if they are below the noise. */
    double load(double peak) {
        return Math.min(flow(peak), Math.max(COARSEST * peak, COARSEST * noise));
    }

    /** Returns the tolerance of an energy of this size, given the length of a step. */
    double energy(double size, double stepHours) {
        double hours = Math.max(1, stepHours);
        return flow(size / hours) * hours;
    }

    /** Returns the tolerance of what does not depend on the unit of power: a count, a temperature or an angle. */
    static double plain(double size) {
        return RELATIVE * Math.max(1, size);
    }
}
