package org.hubwright.cli.files;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hubwright.cli.terminal.Console;
import org.hubwright.cli.terminal.ExitCode;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.Cases;
import org.hubwright.io.internal.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a small commented case to start from. It never replaces a file.")
public final class InitCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The new file, or a folder for it (default: case.yaml).")
    private Path target = Path.of("");

    @Option(names = "--schema", description = "Write the JSON Schema for editors instead (default: case.schema.json).")
    private boolean schema;

    public InitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        boolean isFolder = Files.isDirectory(target)
                || (!Files.exists(target)
                        && !String.valueOf(target.getFileName()).contains("."));
        Path file = isFolder ? target.resolve(schema ? "case.schema.json" : "case.yaml") : target;
        if (!schema && !Files.exists(file) && !file.toString().matches("(?is).*\\.ya?ml")) {
            throw new InvalidInputException("the starter case is YAML, so " + file + " must end in .yaml");
        }
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.exists(folder)) {
                Files.createDirectories(folder);
            }
            AtomicFiles.create(file, out -> out.write(schema ? Cases.schema() : Cases.starter()));
        } catch (FileAlreadyExistsException e) {
            throw new InvalidInputException(e.getFile() + " already exists, and is left as it is; give another name");
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(file, e);
        }
        console.print("Wrote " + file + (schema ? "" : ". Next: hubwright solve " + file));
        return ExitCode.SUCCESS;
    }
}
