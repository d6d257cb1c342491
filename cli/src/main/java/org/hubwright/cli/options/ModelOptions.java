package org.hubwright.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.engine.Hubwright;
import picocli.CommandLine.Option;

/** The flags that decide how a case becomes a program. */
public final class ModelOptions {
    @Option(
            names = "--formulation",
            paramLabel = "NAME",
            description = "auto (default), wang, multi-step, tian, almassalkhi, dispatch-factor,"
                    + " dispatch-factor-expanded, or a plug-in's.")
    private String formulation = "auto";

    @Option(names = "--extension", paramLabel = "NAME", description = "Add a plug-in's constraints; may be repeated.")
    private List<String> extensions = new ArrayList<>();

    public Hubwright applyTo(Hubwright engine) {
        Hubwright chosen = engine.formulation(formulation);
        for (String extension : extensions) {
            chosen = chosen.extension(extension);
        }
        return chosen;
    }
}
