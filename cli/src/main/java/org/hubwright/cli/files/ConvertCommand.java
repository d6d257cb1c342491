package org.hubwright.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hubwright.cli.options.CaseArgument;
import org.hubwright.cli.terminal.Console;
import org.hubwright.cli.terminal.ExitCode;
import org.hubwright.core.model.Case;
import org.hubwright.core.validation.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a case in another format, with the same optimum.")
public final class ConvertCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private final CaseArgument source = new CaseArgument();

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write: .yaml, .json, .ehn or .ehc.")
    private Path target = Path.of("");

    public ConvertCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        CaseOutput output = new CaseOutput(target);
        Case input = source.read();
        if (Files.exists(target) && Files.isSameFile(source.file(), target)) {
            throw new InvalidInputException(
                    target + " is the case itself, whose comments would be lost; name another file");
        }
        output.write(input, console);
        return ExitCode.SUCCESS;
    }
}
