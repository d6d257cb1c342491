package org.hubwright.cli.options;

import org.hubwright.engine.Hubwright;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that decide how a case becomes a program. */
public final class ModelOptions {
    @Option(
            names = "--formulation",
            paramLabel = "NAME",
            description = "auto (default), wang, multi-step, tian, almassalkhi, dispatch-factor,"
                    + " dispatch-factor-expanded, or a plug-in's.")
    private String formulation = "auto";

    @Mixin
    private final ExtensionOptions extensions = new ExtensionOptions();

    public Hubwright applyTo(Hubwright engine) {
        return extensions.applyTo(engine.formulation(formulation));
    }
}
