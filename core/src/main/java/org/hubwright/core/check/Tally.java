package org.hubwright.core.check;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.core.result.Totals;
import org.hubwright.core.result.Verification;

/** Collects what the rules find. */
final class Tally {
    private static final int MOST_VIOLATIONS = 20;

    private final List<String> violations = new ArrayList<>();
    private long checks;
    private double largestResidual;
    private double largestGasResidual;

    void fail(String violation) {
        if (violations.size() < MOST_VIOLATIONS) {
            violations.add(violation);
        }
    }

    void count(int conditions) {
        checks += conditions;
    }

    /** Notes a miss, scaled so that one that uses up its tolerance is {@link Tolerances#RELATIVE}. */
    void residual(double miss, double tolerance) {
        if (miss > 0) {
            largestResidual = Math.max(largestResidual, Tolerances.RELATIVE * miss / tolerance);
        }
    }

    void gasResidual(double share) {
        largestGasResidual = Math.max(largestGasResidual, share);
    }

    Verification with(Totals totals) {
        return new Verification(violations, checks, largestResidual, largestGasResidual, totals);
    }
}
