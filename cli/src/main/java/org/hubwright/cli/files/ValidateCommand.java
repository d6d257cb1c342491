package org.hubwright.cli.files;

import java.util.List;
import java.util.concurrent.Callable;
import org.hubwright.cli.options.CaseArgument;
import org.hubwright.cli.terminal.Console;
import org.hubwright.cli.terminal.ExitCode;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Validator;
import org.hubwright.io.CaseFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "validate", description = "Check a case without solving it, and show how each series was read.")
public final class ValidateCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private final CaseArgument source = new CaseArgument();

    @Option(names = "--json", description = "Print the findings as one JSON object.")
    private boolean json;

    public ValidateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Inspection inspection;
        try {
            CaseFile file = source.open();
            inspection = new Inspection(file.read(), file.seriesSources());
        } catch (InvalidInputException invalid) {
            if (json) {
                console.out().println(InspectionJson.of(invalid.problems()));
            }
            throw invalid;
        }
        List<String> warnings = Validator.warnings(inspection.input());
        warnings.forEach(warning -> console.say("warning: " + warning));
        if (json) {
            console.out().println(InspectionJson.of(inspection, warnings));
        } else {
            console.print(source.file() + " is valid.");
            inspection.lines().forEach(console::print);
        }
        return ExitCode.SUCCESS;
    }
}
