package org.hubwright.cli.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.hubwright.cli.options.CaseArgument;
import org.hubwright.cli.options.ModelOptions;
import org.hubwright.cli.terminal.Console;
import org.hubwright.cli.terminal.ExitCode;
import org.hubwright.core.model.Case;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.Hubwright;
import org.hubwright.io.internal.AtomicFiles;
import org.hubwright.solver.export.ProgramFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a case's program as MPS or LP, for any solver to read.")
public final class ExportCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private final CaseArgument source = new CaseArgument();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "Where to write; default: standard output.")
    private @Nullable Path file;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "mps or lp; default: by the file's ending, else mps.")
    private @Nullable ProgramFormat format;

    @Mixin
    private final ModelOptions model = new ModelOptions();

    public ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Case input = source.read();
        Hubwright engine = model.applyTo(console.engine());

        String name = file == null ? "" : file.toString().toLowerCase(Locale.ROOT);
        if (format == null && file != null && !name.endsWith(".lp") && !name.endsWith(".mps")) {
            throw new InvalidInputException(file + " ends in neither .mps nor .lp: rename it, or give --format");
        }
        ProgramFormat chosen = format != null ? format : name.endsWith(".lp") ? ProgramFormat.LP : ProgramFormat.MPS;
        List<String> caveats = new ArrayList<>();
        if (file == null) {
            caveats.addAll(engine.export(input, chosen, console.out()));
        } else {
            AtomicFiles.write(file, writer -> caveats.addAll(engine.export(input, chosen, writer)));
        }
        caveats.forEach(caveat -> console.say("warning: " + caveat));
        return ExitCode.SUCCESS;
    }
}
