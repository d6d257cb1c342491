package org.hubwright.benchmarks.jmh;

import java.time.Duration;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Result;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.Hubwright;
import org.hubwright.solver.SolverException;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.TearDown;

/**
 * From a case to a checked schedule, on one thread. Strategies and prices are off, because they would help or burden
 * some formulations and not others.
 */
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class SolveBenchmark extends CaseBenchmark {
    /** The name of any formulation on the class path. */
    @Param("auto")
    public String formulation = "";

    /** The name of any solver on the class path. */
    @Param("highs")
    public String solver = "";

    /** The time limit of a solve, in seconds. */
    @Param("60")
    public int limit;

    /** The milliseconds spent on a tiny case first: a warm-up on the case itself could double a long run. */
    @Param("1000")
    public int warmUp;

    private Case input;
    private Hubwright engine;
    private @Nullable Result last;
    private int calls;
    private double buildSeconds;
    private double solveSeconds;

    @Override
    Outcome prepare(Case loaded) {
        input = loaded;
        engine = Hubwright.create()
                .formulation(formulation)
                .solver(solver)
                .strategy("direct")
                .prices(false)
                .threads(1)
                .timeLimit(Duration.ofSeconds(limit));
        Case tiny = Workload.named(input.networks().isEmpty() ? "plant-1" : "network-1x1")
                .load();
        long end = System.nanoTime() + warmUp * 1_000_000L;
        try {
            do {
                engine.solve(tiny);
            } while (System.nanoTime() < end);
        } catch (InvalidInputException | SolverException problem) {
            // A plug-in may refuse the tiny case and yet take the real one, which then runs cold.
            System.err.println("No warm-up: " + problem.getMessage());
        }
        return Outcome.of(Outcome.FAILED, "the JVM ended during the solve");
    }

    /** Builds, solves and checks. */
    @Benchmark
    public Result solve() {
        Result result = Guard.explaining(() -> engine.solve(input));
        calls++;
        buildSeconds += result.run().seconds().build();
        solveSeconds += result.run().seconds().solve();
        last = result;
        return result;
    }

    /** Leaves the optimum, the bound and the time of each phase. */
    @TearDown
    public void report() {
        if (last != null) {
            Outcome.of(last, buildSeconds / calls, solveSeconds / calls, limit).publish();
        }
    }
}
