package org.hubwright.benchmarks;

/**
 * Where one run says that the optimum lies. An end that it does not know is NaN or infinite.
 *
 * @param bound what no schedule is below
 * @param objective the value of its best schedule
 */
public record Claim(double bound, double objective) {
    /** Solvers keep rows to 1e-7 or 1e-6, which moves an objective by about this share. */
    private static final double TOLERANCE = 1e-6;

    /** Returns whether the two ranges have no value in common. */
    public boolean contradicts(Claim other) {
        return isAbove(bound, other.objective) || isAbove(other.bound, objective);
    }

    /** Returns (objective - bound) ÷ |objective|, which is not finite if an end is unknown. */
    public double gap() {
        return objective <= bound ? 0 : (objective - bound) / Math.abs(objective);
    }

    private static boolean isAbove(double value, double limit) {
        return value > limit + TOLERANCE * Math.max(1, Math.abs(limit));
    }
}
