package org.hubwright.benchmarks.suite;

import java.util.Set;
import org.hubwright.benchmarks.Claim;
import org.hubwright.benchmarks.jmh.Outcome;
import org.hubwright.core.result.Status;

/**
 * A point's figures, each NaN where there is none.
 *
 * @param seconds the mean time of a call
 * @param deviation the standard deviation of the iterations' means
 * @param bytes what a call allocates on the Java heap
 */
record Measurement(Point point, Outcome outcome, double seconds, double deviation, double bytes) {
    static Measurement untimed(Point point, Outcome outcome) {
        return new Measurement(point, outcome, Double.NaN, Double.NaN, Double.NaN);
    }

    Claim claim() {
        return new Claim(
                has(Status.INFEASIBLE.key()) ? Double.POSITIVE_INFINITY : outcome.bound(), outcome.objective());
    }

    boolean has(String status) {
        return outcome.status().equals(status);
    }

    boolean isProven() {
        return has(Status.OPTIMAL.key());
    }

    /** Returns whether another point is a larger one of the same kind, and this one was already too much. */
    boolean rulesOut(Point other) {
        return Set.of(Outcome.TIMED_OUT, Outcome.OUT_OF_MEMORY).contains(outcome.status())
                && other.suite() == point.suite()
                && other.contender().equals(point.contender())
                && other.workload().isAtLeast(point.workload());
    }
}
