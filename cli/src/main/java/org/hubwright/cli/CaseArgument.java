package org.hubwright.cli;

import java.nio.file.Path;
import org.hubwright.core.model.Case;
import org.hubwright.io.CaseFile;
import org.hubwright.io.Cases;
import picocli.CommandLine.Parameters;

/** The case that a command works on. */
final class CaseArgument {
    @Parameters(index = "0", paramLabel = "CASE", description = "The case: YAML, JSON, MATPOWER (.m), .ehn or .ehc.")
    private Path file = Path.of("");

    Path file() {
        return file;
    }

    Case read() {
        return open().read();
    }

    CaseFile open() {
        return Cases.open(file);
    }
}
