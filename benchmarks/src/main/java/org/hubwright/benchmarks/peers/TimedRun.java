package org.hubwright.benchmarks.peers;

import com.fasterxml.jackson.databind.JsonNode;
import org.hubwright.benchmarks.Claim;

/**
 * One process from start to end. A number that it did not give is NaN.
 *
 * @param status Hubwright's, or one of the constants
 * @param note the method, or why there is no answer
 */
record TimedRun(
        String status,
        double objective,
        double bound,
        double seconds,
        double solverSeconds,
        double megabytes,
        String note) {
    /** An easier problem was solved to its end. */
    static final String RELAXED = "relaxed";

    static final String UNSUPPORTED = "unsupported";
    static final String KILLED = "killed";
    static final String FAILED = "failed";

    /** Reads what {@code hubwright solve --json} or a peer's model wrote. */
    static TimedRun of(JsonNode answer, double seconds, double megabytes) {
        return new TimedRun(
                answer.path("status").asText(FAILED),
                number(answer.path("objective")),
                number(answer.path("bound")),
                seconds,
                number(answer.path("seconds").path("solve")),
                megabytes,
                answer.path("strategy").asText(""));
    }

    static TimedRun without(String status, double seconds, double megabytes, String note) {
        return new TimedRun(status, Double.NaN, Double.NaN, seconds, Double.NaN, megabytes, note);
    }

    boolean finished() {
        return status.equals("optimal") || status.equals(RELAXED);
    }

    boolean stoppedByLimit() {
        return status.equals("feasible") || status.equals("no_solution") || status.equals(KILLED);
    }

    Claim claim() {
        return new Claim(bound, objective);
    }

    private static double number(JsonNode value) {
        return value.isNumber() ? value.doubleValue() : Double.NaN;
    }
}
