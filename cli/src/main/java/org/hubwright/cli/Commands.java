package org.hubwright.cli;

import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hubwright.cli.analysis.AnalyzeCommand;
import org.hubwright.cli.analysis.CompareCommand;
import org.hubwright.cli.files.ConvertCommand;
import org.hubwright.cli.files.ExportCommand;
import org.hubwright.cli.files.GenerateCommand;
import org.hubwright.cli.files.InitCommand;
import org.hubwright.cli.files.ValidateCommand;
import org.hubwright.cli.solve.ReportCommand;
import org.hubwright.cli.solve.SolveCommand;
import org.hubwright.cli.study.StudyCommand;
import org.hubwright.cli.terminal.Console;
import org.hubwright.cli.terminal.ExitCode;
import org.hubwright.core.internal.Durations;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.solver.SolverException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The list of commands, and the one place where an error becomes a message and an exit code. */
@Command(
        name = "hubwright",
        description = "Models and optimises energy hubs and their networks.",
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done; for a solve, a verified schedule",
            "1:a fault of the program or the solver",
            "2:bad input or usage, or a solver or formulation that cannot take the case",
            "3:the case is infeasible or unbounded",
            "4:a limit was reached before any schedule was found"
        })
public final class Commands {
    private Commands() {}

    /** Each command is a {@code Callable<Integer>}. Only the one that is called is built, which saves start-up time. */
    private static Map<String, Function<Console, Object>> all() {
        Map<String, Function<Console, Object>> commands = new LinkedHashMap<>();
        commands.put("solve", SolveCommand::new);
        commands.put("report", ReportCommand::new);
        commands.put("validate", ValidateCommand::new);
        commands.put("init", InitCommand::new);
        commands.put("analyze", AnalyzeCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("study", StudyCommand::new);
        commands.put("convert", ConvertCommand::new);
        commands.put("generate", GenerateCommand::new);
        commands.put("export", ExportCommand::new);
        commands.put("solvers", SolversCommand::new);
        commands.put("warm-up", WarmUpCommand::new);
        return commands;
    }

    public static int run(Console console, String... args) {
        return run(console, all(), args);
    }

    static int run(Console console, Map<String, Function<Console, Object>> commands, String... args) {
        try {
            CommandLine line = parser(console, commands, args.length == 0 ? "" : args[0]);
            if (args.length == 0) {
                line.usage(console.err());
                return ExitCode.BAD_INPUT;
            }
            return line.execute(args);
        } catch (OutOfMemoryError tooLarge) {
            console.say("error: out of memory: give Java more, such as with HUBWRIGHT_JAVA_OPTS=-Xmx16g");
            return ExitCode.FAULT;
        } catch (LinkageError missing) {
            console.say("error: a plug-in lacks a library, or was built for another version: " + missing);
            return ExitCode.FAULT;
        } finally {
            console.out().flush();
        }
    }

    private static CommandLine parser(Console console, Map<String, Function<Console, Object>> commands, String called) {
        CommandLine line = new CommandLine(new Commands());
        commands.forEach((name, command) -> {
            if (name.equals(called) || !commands.containsKey(called)) {
                line.addSubcommand(name, command.apply(console));
            }
        });
        return configured(line)
                .setOut(console.out())
                .setErr(console.err())
                .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
                .setParameterExceptionHandler((error, args) -> explainUsage(console, error))
                .setExecutionExceptionHandler((error, command, parsed) -> explain(console, error));
    }

    /** Sets how arguments are read. */
    static CommandLine configured(CommandLine line) {
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .registerConverter(Duration.class, Commands::duration);
    }

    private static Duration duration(String text) {
        Duration duration = Durations.parse(text);
        if (duration == null) {
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' is not a duration: write one such as 60s, 5min, 24h or 7d");
        }
        return duration;
    }

    private static int explainUsage(Console console, ParameterException error) {
        console.say("error: " + error.getMessage());
        UnmatchedArgumentException.printSuggestions(error, console.err());
        console.say("see '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'");
        return ExitCode.BAD_INPUT;
    }

    private static int explain(Console console, Exception error) {
        if (error instanceof InvalidInputException invalid) {
            invalid.problems().forEach(problem -> console.say("error: " + problem));
            return ExitCode.BAD_INPUT;
        }
        if (error instanceof InvalidPathException) {
            console.say("error: " + error.getMessage());
            return ExitCode.BAD_INPUT;
        }
        if (error instanceof SolverException failure) {
            console.say("error: " + failure.getMessage());
            return failure.isRefusal() ? ExitCode.BAD_INPUT : ExitCode.FAULT;
        }
        console.say("error: a fault in Hubwright or a plug-in, not in your input: " + error);
        if (System.getenv("HUBWRIGHT_DEBUG") == null) {
            console.say("run again with HUBWRIGHT_DEBUG=1 for the details to report");
        } else {
            error.printStackTrace(console.err());
        }
        return ExitCode.FAULT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Commands.class.getPackage().getImplementationVersion();
            return new String[] {"hubwright " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
