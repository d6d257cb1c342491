package org.hubwright.cli.solve;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hubwright.cli.terminal.Console;
import org.hubwright.cli.terminal.ExitCode;
import org.hubwright.io.Results;
import org.hubwright.io.internal.AtomicFiles;
import org.hubwright.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Make report.html again from the results that solve --out has saved.")
public final class ReportCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "DIR", description = "The folder of results.")
    private Path folder = Path.of("");

    public ReportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Path file = folder.resolve(Report.FILE_NAME);
        AtomicFiles.writeString(file, Report.html(Results.read(folder)));
        console.print("The report is " + file);
        return ExitCode.SUCCESS;
    }
}
