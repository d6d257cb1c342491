package org.hubwright.cli.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hubwright.cli.options.CaseArgument;
import org.hubwright.cli.options.ExtensionOptions;
import org.hubwright.cli.options.LimitOptions;
import org.hubwright.cli.print.Item;
import org.hubwright.cli.print.PrintOptions;
import org.hubwright.cli.terminal.Console;
import org.hubwright.cli.terminal.ExitCode;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Result;
import org.hubwright.engine.Hubwright;
import org.hubwright.engine.internal.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = {
            "Solve a case with each formulation and each solver, and tabulate optimum, size and time.",
            "Each run stops after 10s, unless --time-limit says otherwise."
        })
public final class CompareCommand implements Callable<Integer> {
    private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(10);

    private final Console console;

    @Mixin
    private final CaseArgument source = new CaseArgument();

    @Mixin
    private final PrintOptions print = new PrintOptions();

    @Option(names = "--formulation", paramLabel = "NAME", split = ",", description = "These only; default: all.")
    private List<String> formulations = new ArrayList<>();

    @Option(names = "--solver", paramLabel = "NAME", split = ",", description = "These only; default: all installed.")
    private List<String> solvers = new ArrayList<>();

    @Mixin
    private final ExtensionOptions extensions = new ExtensionOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    public CompareCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        print.check();
        Case input = source.read();
        Hubwright engine =
                extensions.applyTo(limits.applyTo(console.engine().prices(false).timeLimit(DEFAULT_LIMIT)));
        // A misspelt name is a mistake in the request, and no refusal.
        formulations.forEach(engine::formulation);
        solvers.forEach(engine::solver);
        List<String> chosenSolvers = new ArrayList<>(solvers);
        List<String> missing = new ArrayList<>();
        if (solvers.isEmpty()) {
            engine.solvers()
                    .forEach((name, solver) ->
                            (Plugins.availability(solver).available() ? chosenSolvers : missing).add(name));
        }
        List<ComparedRun> trials = new ArrayList<>();
        for (String formulation : formulations.isEmpty() ? engine.formulations().keySet() : formulations) {
            for (String solver : chosenSolvers) {
                if (!console.isInterrupted()) {
                    if (console.isTerminal()) {
                        console.say("solving " + formulation + " with " + solver);
                    }
                    trials.add(ComparedRun.run(engine, input, formulation, solver));
                }
            }
        }
        boolean agree = ComparedRun.agree(trials);
        print.print(
                List.of(
                        ComparedRun.table(trials),
                        new Item.Lines("not_installed", "Solvers that are not installed", missing),
                        new Item.Fact("agree", "The runs with a result agree", agree)),
                console);
        return agree ? exitCode(trials) : ExitCode.FAULT;
    }

    private static int exitCode(List<ComparedRun> trials) {
        if (trials.stream().anyMatch(trial -> trial.status().equals(ComparedRun.FAILED))) {
            return ExitCode.FAULT;
        }
        List<Integer> codes = new ArrayList<>();
        for (ComparedRun trial : trials) {
            Result result = trial.result();
            if (result != null) {
                codes.add(ExitCode.of(result.status()));
            }
        }
        return codes.stream().min(Integer::compare).orElse(ExitCode.BAD_INPUT);
    }
}
