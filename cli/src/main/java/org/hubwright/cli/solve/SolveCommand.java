package org.hubwright.cli.solve;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hubwright.cli.options.CaseArgument;
import org.hubwright.cli.options.EngineOptions;
import org.hubwright.cli.terminal.Console;
import org.hubwright.cli.terminal.ExitCode;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Result;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.Hubwright;
import org.hubwright.io.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Find the best schedule or plan for a case, and check it.")
public final class SolveCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private final CaseArgument source = new CaseArgument();

    @Option(names = "--json", description = "Print the summary as one JSON object.")
    private boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Write the summary, the tables and the report there.")
    private @Nullable Path out;

    @Mixin
    private final EngineOptions solving = new EngineOptions();

    @Mixin
    private final TypicalDayOptions typicalDays = new TypicalDayOptions();

    @Mixin
    private final RollingOptions rolling = new RollingOptions();

    public SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (rolling.isWanted() && typicalDays.isWanted()) {
            throw new InvalidInputException(
                    "a rolling horizon and typical days exclude each other; give the flags of one");
        }
        long started = System.nanoTime();
        Case input = source.read();
        double readSeconds = (System.nanoTime() - started) / 1e9;
        Hubwright engine = solving.engine(console);
        if (out != null) {
            OutputFolder.checkWritable(out);
        }
        Result result;
        try (ProgressLine progress = new ProgressLine(console, console.isTerminal() && !solving.logs())) {
            Hubwright watched = engine.prices(out != null).progress(progress);
            result = rolling.isWanted() ? rolling.solve(watched, input) : typicalDays.solve(watched, input);
            result = withReadSeconds(result, readSeconds);
        }
        result.warnings().forEach(warning -> console.say("warning: " + warning));
        SolveSummary.explain(result).forEach(console::say);
        if (json) {
            console.out().println(Results.json(result).strip());
        } else {
            SolveSummary.lines(result).forEach(console::print);
        }
        if (out != null) {
            console.out().flush();
            OutputFolder.write(result, out);
            if (!json) {
                console.print("\nResults are in " + out);
            }
        }
        return ExitCode.of(result.status());
    }

    private static Result withReadSeconds(Result result, double read) {
        Result.Run run = result.run();
        Result.Seconds seconds = new Result.Seconds(
                read,
                run.seconds().build(),
                run.seconds().solve(),
                run.seconds().verify());
        return new Result(
                result.input(),
                result.status(),
                result.bound(),
                result.checked(),
                result.findings(),
                result.warnings(),
                new Result.Run(run.formulation(), run.extensions(), run.solver(), run.strategy(), run.size(), seconds),
                result.estimate());
    }
}
