package org.hubwright.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.engine.Hubwright;
import picocli.CommandLine.Option;

/** The flag that adds constraints from plug-ins. */
public final class ExtensionOptions {
    @Option(names = "--extension", paramLabel = "NAME", description = "Add a plug-in's constraints; may be repeated.")
    private List<String> extensions = new ArrayList<>();

    public Hubwright applyTo(Hubwright engine) {
        Hubwright chosen = engine;
        for (String extension : extensions) {
            chosen = chosen.extension(extension);
        }
        return chosen;
    }
}
