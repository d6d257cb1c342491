package org.hubwright.cli.options;

import java.nio.file.Path;
import org.hubwright.core.model.Case;
import org.hubwright.io.CaseFile;
import org.hubwright.io.Cases;
import org.hubwright.io.DcModel;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The case that a command works on. */
public final class CaseArgument {
    @Parameters(index = "0", paramLabel = "CASE", description = "The case: YAML, JSON, MATPOWER (.m), .ehn or .ehc.")
    private Path file = Path.of("");

    @Option(
            names = "--dc-model",
            paramLabel = "MODEL",
            description = "How a MATPOWER file's branches are read: matpower (default) or powermodels.")
    private DcModel dcModel = DcModel.MATPOWER;

    public Path file() {
        return file;
    }

    public Case read() {
        return open().read();
    }

    public CaseFile open() {
        return Cases.open(file, dcModel);
    }
}
