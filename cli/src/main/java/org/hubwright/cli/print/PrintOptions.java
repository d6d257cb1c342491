package org.hubwright.cli.print;

import java.util.List;
import org.hubwright.cli.terminal.Console;
import org.hubwright.core.validation.InvalidInputException;
import picocli.CommandLine.Option;

/** The flags that choose between tables, JSON and LaTeX. */
public final class PrintOptions {
    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(names = "--latex", description = "Print LaTeX, for a document that loads amsmath.")
    private boolean latex;

    public void check() {
        if (json && latex) {
            throw new InvalidInputException("--json and --latex exclude each other; give one of them");
        }
    }

    public void print(List<Item> items, Console console) {
        if (json) {
            console.out().println(JsonPrinter.print(items));
        } else {
            console.print(latex ? LatexPrinter.print(items) : TextPrinter.print(items));
        }
    }
}
