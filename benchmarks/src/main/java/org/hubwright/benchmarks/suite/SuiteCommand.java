package org.hubwright.benchmarks.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.hubwright.benchmarks.Host;
import org.hubwright.benchmarks.Markdown;
import org.hubwright.benchmarks.jmh.Outcome;
import org.hubwright.benchmarks.jmh.Workload;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.Hubwright;
import org.hubwright.io.internal.AtomicFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code benchmarks/run}. */
@Command(
        name = "benchmarks/run",
        sortOptions = false,
        description =
                "Time Hubwright's parts with JMH, and write results.md and results.svg. The default is a quick set.")
public final class SuiteCommand implements Callable<Integer> {
    @Option(names = "--full", description = "The whole grid, with longer measurements.")
    private boolean full;

    @Option(names = "--smoke", description = "Tiny cases, only to see that all of it runs.")
    private boolean smoke;

    @Option(
            names = "--suite",
            split = ",",
            paramLabel = "NAME",
            description = "Of ${COMPLETION-CANDIDATES}; default: all.")
    private List<Suite> suites = List.of(Suite.values());

    @Option(
            names = "--workload",
            split = ",",
            paramLabel = "CASE",
            description = "Instead of each suite's own: case files, plant-STEPS, district-STEPS or network-HUBSxSTEPS.")
    private List<String> workloads = List.of();

    @Option(names = "--filter", paramLabel = "REGEX", description = "Only the points whose names have a match.")
    private Pattern filter = Pattern.compile("");

    @Option(names = "--list", description = "Print the points' names, and run nothing.")
    private boolean list;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For each solve; default: 3, or 60 with --full.")
    private @Nullable Integer limit;

    @Option(names = "--jvm-arg", paramLabel = "ARG", description = "A further argument for the timed JVMs.")
    private List<String> jvmArguments = List.of();

    @Option(names = "--out", paramLabel = "DIR", description = "Default: quick, full or smoke in benchmarks/results.")
    private @Nullable Path out;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Print this help.")
    boolean help;

    /** Exits with 1 if a benchmark fails or two optima disagree, and with 2 for bad usage. */
    public static void main(String[] arguments) {
        System.exit(Host.execute(new SuiteCommand(), arguments));
    }

    @Override
    public Integer call() throws IOException {
        if (full && smoke) {
            throw new InvalidInputException("--full and --smoke exclude each other; give one");
        }
        Effort effort = full ? Effort.FULL : smoke ? Effort.SMOKE : Effort.QUICK;
        int seconds = limit == null ? effort.limitSeconds : limit;
        if (seconds < 1) {
            throw new InvalidInputException("--time-limit is " + seconds + "; it must be at least 1");
        }
        List<Point> points = points(effort);
        if (list) {
            points.forEach(point -> System.out.println(point.id()));
            return 0;
        }
        String name = effort.name().toLowerCase(Locale.ROOT);
        Path folder = (out == null ? Host.root().resolve("benchmarks/results/" + name) : out).toAbsolutePath();
        JmhTimer timer = new JmhTimer(effort, seconds, jvmArguments, Files.createDirectories(folder.resolve("logs")));
        String heading = "# Benchmarks: the " + name + " set\n\n" + Host.describe() + ". A solve stops after " + seconds
                + " s." + (jvmArguments.isEmpty() ? "" : " JVM arguments: " + String.join(" ", jvmArguments)) + "\n";
        List<Measurement> done = new ArrayList<>();
        for (Point point : points) {
            Measurement next = measure(point, done, timer);
            done.add(next);
            System.err.println(done.size() + "/" + points.size() + " " + point.id() + ": "
                    + next.outcome().status()
                    + (next.seconds() > 0 ? ", " + Markdown.rounded(next.seconds() * 1e3) + " ms" : ""));
            AtomicFiles.writeString(
                    folder.resolve("results.md"),
                    heading + new MeasurementTables(done).markdown() + "\n![The times](results.svg)\n");
            AtomicFiles.writeString(folder.resolve("results.svg"), Plot.svg(done));
        }
        List<String> faults = new MeasurementTables(done).faults();
        faults.forEach(fault -> System.err.println("error: " + fault));
        System.out.println(folder.resolve("results.md"));
        return faults.isEmpty() ? 0 : 1;
    }

    private List<Point> points(Effort effort) {
        Hubwright engine = Hubwright.create();
        List<Point> points = new ArrayList<>();
        for (Suite suite : suites) {
            for (String workload : workloads.isEmpty() ? suite.workloads(effort) : workloads) {
                points.addAll(Point.all(suite, Workload.named(workload), engine, effort));
            }
        }
        points.removeIf(point -> !filter.matcher(point.id()).find());
        if (points.isEmpty()) {
            throw new InvalidInputException("no point's name matches '" + filter + "'; --list prints the names");
        }
        // A mistake in a case file is bad input, and not a formulation's refusal.
        workloads.stream()
                .map(Workload::named)
                .filter(workload -> workload.steps() == 0)
                .forEach(Workload::load);
        return points;
    }

    private static Measurement measure(Point point, List<Measurement> done, JmhTimer timer) throws IOException {
        for (Measurement earlier : done) {
            if (earlier.rulesOut(point)) {
                String reason = earlier.outcome().status() + " on "
                        + earlier.point().workload().name();
                return Measurement.untimed(point, Outcome.of(Outcome.SKIPPED, reason));
            }
        }
        return timer.time(point);
    }
}
