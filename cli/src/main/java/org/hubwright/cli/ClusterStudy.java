package org.hubwright.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubwright.cli.study.Cluster;
import org.hubwright.cli.study.StudyCommand;
import org.hubwright.cli.terminal.Console;
import org.hubwright.engine.StudyRuns;
import org.hubwright.io.StudyFile;
import picocli.CommandLine;

/** The study command for a launcher that solves the runs elsewhere. Not public API: it serves the Spark module. */
public final class ClusterStudy {
    private ClusterStudy() {}

    /** Runs the study command with these arguments, and returns its exit code. */
    public static int run(Cluster cluster, List<String> args) {
        String[] line = Stream.concat(Stream.of("study"), args.stream()).toArray(String[]::new);
        return Commands.run(console(), Map.of("study", console -> new StudyCommand(console, cluster)), line);
    }

    /** Returns the runs that the same arguments stand for on a worker, which has its own copy of the study file. */
    public static StudyRuns runs(Path studyFile, List<String> args) {
        StudyCommand command = new StudyCommand(console());
        // Naming the default solver keeps one worker from quietly falling back to another.
        String[] line =
                Stream.concat(Stream.of("--solver", "highs"), args.stream()).toArray(String[]::new);
        Commands.configured(new CommandLine(command)).parseArgs(line);
        return command.runs(StudyFile.open(studyFile));
    }

    private static Console console() {
        return new Console(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                false);
    }
}
