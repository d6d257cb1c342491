package org.hubwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hubwright.cli.terminal.Console;

/** One call of the command line, in this process. */
public record Run(int exitCode, String out, String err) {
    public static final Path ROOT = Path.of(System.getProperty("hubwright.root"));

    /** Takes each argument as text, and an array as several. */
    public static Run of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(new PrintWriter(out), new PrintWriter(err, true), false);
        int exitCode = Commands.run(
                console,
                Stream.of(args)
                        .flatMap(arg -> arg instanceof Object[] several ? Stream.of(several) : Stream.of(arg))
                        .map(Object::toString)
                        .toArray(String[]::new));
        return new Run(exitCode, out.toString(), err.toString());
    }

    /** Returns the same call as a process of its own. */
    public static ProcessBuilder inOwnProcess(Object... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of(args).map(Object::toString).forEach(command::add);
        return new ProcessBuilder(command);
    }

    /** Returns itself, after checking its exit code. */
    public Run exits(int expected) {
        assertThat(exitCode).as(err).isEqualTo(expected);
        return this;
    }

    public static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }
}
