package org.example.plugin;

import org.hubwright.formulation.FormulationPlugin;

/** Names the formulation and the constraint. A file in {@code META-INF/services} points here. */
public final class ExampleFormulations extends FormulationPlugin {
    @Override
    protected void configure() {
        addFormulation("remainder", new RemainderFormulation());
        addExtension("import-cap", new ImportCap("electricity", 0.75));
    }
}
