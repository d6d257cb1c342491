package org.hubwright.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One call of the command line, in this process. */
record Run(int exitCode, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("hubwright.root"));

    static Run of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(new PrintWriter(out), new PrintWriter(err, true), false);
        int exitCode =
                Commands.run(console, Stream.of(args).map(Object::toString).toArray(String[]::new));
        return new Run(exitCode, out.toString(), err.toString());
    }

    static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }
}
