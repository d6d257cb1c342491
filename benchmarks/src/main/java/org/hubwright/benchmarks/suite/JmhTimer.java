package org.hubwright.benchmarks.suite;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.hubwright.benchmarks.jmh.Guard;
import org.hubwright.benchmarks.jmh.Outcome;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Has JMH time one point, in a JVM of its own.
 *
 * @param limit the seconds that a solve may take
 * @param folder where JMH's own logs go
 */
record JmhTimer(Effort effort, int limit, List<String> jvmArguments, Path folder) {
    Measurement time(Point point) throws IOException {
        Path file = folder.resolve("outcome.json");
        Path log = folder.resolve(point.id().replaceAll("[^\\w.-]+", "_") + ".log");
        Files.deleteIfExists(file);
        System.setProperty(Outcome.FILE, file.toString());
        if (effort == Effort.SMOKE) {
            // JMH refuses to run beside another JMH, which matters only for real times.
            System.setProperty("jmh.ignoreLock", "true");
        }
        try (PrintStream out = new PrintStream(log.toFile(), StandardCharsets.UTF_8)) {
            RunResult run = new Runner(
                            options(point, file).build(),
                            OutputFormatFactory.createFormatInstance(out, VerboseMode.NORMAL))
                    .runSingle();
            Result<?> time = run.getPrimaryResult();
            Result<?> bytes = run.getSecondaryResults().get("gc.alloc.rate.norm");
            return new Measurement(
                    point,
                    Outcome.read(file),
                    time.getScore(),
                    time.getStatistics().getStandardDeviation(),
                    bytes == null ? Double.NaN : bytes.getScore());
        } catch (RunnerException problem) {
            Outcome failure = Outcome.of(Outcome.FAILED, problem.getMessage() + "; see " + log);
            Outcome left = Files.exists(file) ? Outcome.read(file) : failure;
            return Measurement.untimed(point, left.status().equals(Outcome.DONE) ? failure : left);
        } finally {
            System.clearProperty(Outcome.FILE);
            Files.deleteIfExists(file);
        }
    }

    private ChainedOptionsBuilder options(Point point, Path outcome) {
        long lifetime = 30 + 2L * limit + (point.suite().solves() ? 0 : 300);
        List<String> arguments = new ArrayList<>(List.of(
                "-XX:+UseSerialGC",
                "-XX:MaxRAMPercentage=50",
                "--enable-native-access=ALL-UNNAMED",
                "-D" + Outcome.FILE + "=" + outcome,
                "-D" + Guard.LIFETIME + "=" + lifetime));
        arguments.addAll(jvmArguments);
        TimeValue iteration = TimeValue.milliseconds(effort.iterationMillis);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(effort == Effort.SMOKE ? 0 : 1)
                .jvmArgs(arguments.toArray(String[]::new))
                .shouldFailOnError(true)
                .timeout(TimeValue.seconds(lifetime))
                .warmupIterations(effort.warmUps)
                .warmupTime(iteration)
                .measurementIterations(effort.iterations)
                .measurementTime(iteration)
                .addProfiler(GCProfiler.class)
                .param("workload", point.workload().name());
        return switch (point.suite()) {
            case BUILD ->
                options.include("BuildBenchmark")
                        .param("formulation", point.method())
                        .warmupIterations(3 * effort.warmUps);
            case MATRIX, ALLOCATION -> options.include("Benchmark\\." + point.method() + "$");
            // One iteration, so that a quick solve is repeated and a slow one is not.
            case SCALING, FORMULATIONS, SOLVERS ->
                options.include("SolveBenchmark")
                        .param("formulation", point.method())
                        .param("solver", point.solver())
                        .param("limit", Integer.toString(limit))
                        .param("warmUp", Integer.toString(effort.iterationMillis * effort.warmUps / 2))
                        .warmupIterations(0)
                        .measurementIterations(1)
                        .measurementTime(TimeValue.milliseconds((long) effort.iterationMillis * effort.iterations / 2));
        };
    }
}
