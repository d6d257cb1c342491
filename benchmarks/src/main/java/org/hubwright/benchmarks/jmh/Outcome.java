package org.hubwright.benchmarks.jmh;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.solver.SolverException;

/**
 * What a benchmark found, beside its time. JMH carries only scores out of a forked JVM, so this goes through a file.
 *
 * @param status a result's status, or one of the constants
 * @param build the seconds of building, and likewise {@code solve}, as means over the timed calls
 */
public record Outcome(
        String status, double objective, double bound, int nonZeros, double build, double solve, String note) {
    /** The system property that names the file. */
    public static final String FILE = "hubwright.benchmark.outcome";

    public static final String DONE = "done";
    public static final String TIMED_OUT = "time-out";
    public static final String OUT_OF_MEMORY = "out of memory";
    public static final String REFUSED = "refused";
    public static final String SKIPPED = "skipped";
    public static final String FAILED = "failed";

    /** Returns an outcome with no numbers. */
    public static Outcome of(String status, String note) {
        return new Outcome(status, Double.NaN, Double.NaN, 0, Double.NaN, Double.NaN, note);
    }

    static Outcome built(int nonZeros) {
        return new Outcome(DONE, Double.NaN, Double.NaN, nonZeros, Double.NaN, Double.NaN, "");
    }

    /** A solver stops near its limit, and a local one stops without a proof long before it. */
    static Outcome of(Result result, double build, double solve, double limit) {
        boolean open = result.status() == Status.FEASIBLE || result.status() == Status.NO_SOLUTION;
        String status = open && build + solve > 0.9 * limit
                ? TIMED_OUT
                : result.status().key();
        return new Outcome(
                status, result.objective(), result.bound(), result.run().size().nonZeros(), build, solve, "");
    }

    static Outcome of(Throwable problem) {
        if (problem instanceof OutOfMemoryError) {
            return of(OUT_OF_MEMORY, "");
        }
        boolean refusal = problem instanceof InvalidInputException
                || (problem instanceof SolverException failure && failure.isRefusal());
        return refusal ? of(REFUSED, String.valueOf(problem.getMessage())) : of(FAILED, problem.toString());
    }

    /** Reads what a benchmark has left. */
    public static Outcome read(Path file) throws IOException {
        return new ObjectMapper().readValue(file.toFile(), Outcome.class);
    }

    /** Leaves this for the command, if there is one: JMH's own main class names no file. */
    void publish() {
        String file = System.getProperty(FILE);
        try {
            if (file != null) {
                new ObjectMapper().writeValue(Path.of(file).toFile(), this);
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
