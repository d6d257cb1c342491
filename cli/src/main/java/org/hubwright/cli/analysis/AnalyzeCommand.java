package org.hubwright.cli.analysis;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.hubwright.cli.options.CaseArgument;
import org.hubwright.cli.options.EngineOptions;
import org.hubwright.cli.print.Item;
import org.hubwright.cli.print.PrintOptions;
import org.hubwright.cli.solve.SolveSummary;
import org.hubwright.cli.terminal.Console;
import org.hubwright.cli.terminal.ExitCode;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Result;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "analyze",
        description = {
            "Show each hub's coupling matrix, degrees of freedom, layers and paths.",
            "CASE may also be a folder from 'solve --out', whose schedule is then traced as with --solve."
        })
public final class AnalyzeCommand implements Callable<Integer> {
    private final Console console;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private final CaseArgument source = new CaseArgument();

    @Mixin
    private final PrintOptions print = new PrintOptions();

    @Option(names = "--hub", paramLabel = "NAME", description = "Only this hub; may be repeated.")
    private List<String> hubs = new ArrayList<>();

    @Mixin
    private final AnalysisOptions analysis = new AnalysisOptions();

    @Option(
            names = "--solve",
            description = "Solve the case, and add its dispatch factors and where its energy and exergy go.")
    private boolean solve;

    @Mixin(name = "solving")
    private final EngineOptions solving = new EngineOptions();

    public AnalyzeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        print.check();
        refuseIdleFlags();
        boolean saved = Files.isDirectory(source.file());
        Result result = saved ? Results.read(source.file()) : null;
        Case input = result == null ? source.read() : result.input();
        List<String> names = hubs.isEmpty()
                ? input.hubs().stream().map(Hub::name).toList()
                : hubs.stream().distinct().toList();
        if (names.isEmpty()) {
            console.say("warning: " + source.file() + " has only networks, so there is no hub to analyse");
        }
        Question question = analysis.question(input, names, saved || solve);
        if (solve) {
            result = solving.engine(console).prices(false).solve(input);
            result.warnings().forEach(warning -> console.say("warning: " + warning));
        }
        List<Item> items = new ArrayList<>();
        items.add(new Item.Fact("at", "Analysed at", Timeline.of(input).describe(question.index())));
        if (result != null) {
            items.add(new Item.Fact("status", "Status", result.status().key()));
            if (result.checked() == null) {
                SolveSummary.explain(result).forEach(console::say);
            } else {
                items.add(new Item.Fact("objective", "Objective", result.objective()));
                question = question.about(result.schedule());
            }
        }
        List<Item> analysed = new ArrayList<>();
        for (String name : names) {
            analysed.add(HubPrintout.of(input, name, question));
        }
        items.add(new Item.Group("hubs", "", analysed));
        print.print(items, console);
        return result == null ? ExitCode.SUCCESS : ExitCode.of(result.status());
    }

    /** Without a solve, a flag such as --formulation would change nothing, and seem to have been heeded. */
    private void refuseIdleFlags() {
        CommandSpec command = Objects.requireNonNull(spec);
        for (OptionSpec flag : command.commandLine().getParseResult().matchedOptions()) {
            if (!solve
                    && Objects.requireNonNull(command.mixins().get("solving"))
                            .options()
                            .contains(flag)) {
                throw new InvalidInputException(flag.longestName() + " applies to a solve; add --solve");
            }
        }
    }
}
