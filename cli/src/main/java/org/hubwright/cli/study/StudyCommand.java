package org.hubwright.cli.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.hubwright.cli.options.EngineOptions;
import org.hubwright.cli.terminal.Console;
import org.hubwright.core.study.StudyResult;
import org.hubwright.core.study.StudyRow;
import org.hubwright.core.validation.Validator;
import org.hubwright.engine.StudyRuns;
import org.hubwright.io.Results;
import org.hubwright.io.StudyFile;
import org.hubwright.io.internal.results.StudyFolder;
import org.hubwright.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "study", description = "Solve a case many times: a grid, a sample, a Pareto front or outages.")
public final class StudyCommand implements Callable<Integer> {
    /** The flags that cannot change a row. */
    private static final Set<String> HARMLESS =
            Set.of("--out", "--json", "--restart", "--threads", "--log", "--help", "--version");

    private final Console console;
    private final @Nullable Cluster cluster;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", description = "The study file.")
    private Path file = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Keep the runs and the table there; default: out/ and FILE's name.")
    private @Nullable Path out;

    @Option(names = "--json", description = "Print the table as one JSON object.")
    private boolean json;

    @Option(names = "--restart", description = "Discard the runs that the folder holds, instead of going on from them.")
    private boolean restart;

    @Mixin
    private final EngineOptions solving = new EngineOptions();

    public StudyCommand(Console console) {
        this(console, null);
    }

    public StudyCommand(Console console, @Nullable Cluster cluster) {
        this.console = console;
        this.cluster = cluster;
    }

    public StudyRuns runs(StudyFile source) {
        return solving.engine(console).study(source.study(), source::read);
    }

    @Override
    public Integer call() {
        StudyFile source = StudyFile.open(file);
        StudyRuns runs = runs(source);
        List<String> warnings = cluster == null ? runs.warnings() : Validator.warnings(source.read(Map.of()));
        warnings.forEach(warning -> console.say("warning: " + warning));
        List<Path> inputs = new ArrayList<>(List.of(file));
        inputs.addAll(source.inputs(runs.overrides()));
        Path dir = out != null
                ? out
                : Path.of("out", String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+$", ""));
        StudyResult result;
        try (StudyFolder folder = StudyFolder.open(dir, inputs, settings(), restart)) {
            result = solve(runs, inputs, folder);
            folder.write(result, Map.of(Report.FILE_NAME, Report.html(result)));
        }
        StudySummary.explain(result).forEach(console::say);
        if (json) {
            console.out().println(Results.json(result));
        } else {
            StudySummary.lines(result).forEach(console::print);
            console.print("\nResults are in " + dir);
        }
        return StudySummary.exitCode(result);
    }

    private StudyResult solve(StudyRuns runs, List<Path> inputs, StudyFolder folder) {
        try (StudyProgress progress =
                new StudyProgress(console, folder.finished().size(), runs.size())) {
            Consumer<StudyRow> finished = row -> {
                folder.add(row);
                progress.advance();
            };
            return cluster == null
                    ? runs.solve(folder.finished(), finished)
                    : runs.solve(cluster.workers(inputs), folder.finished(), finished);
        }
    }

    /** Flags at their defaults are left out, so that a version with further flags can take up the same folder. */
    private Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        for (OptionSpec option : Objects.requireNonNull(spec).options()) {
            boolean usual = option.isMultiValue()
                    ? option.originalStringValues().isEmpty()
                    : Objects.equals(option.getValue(), option.initialValue());
            if (!HARMLESS.contains(option.longestName()) && !usual) {
                settings.put(option.longestName(), Objects.toString(option.getValue(), ""));
            }
        }
        return settings;
    }
}
