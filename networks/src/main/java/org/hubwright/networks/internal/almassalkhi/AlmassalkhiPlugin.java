package org.hubwright.networks.internal.almassalkhi;

import org.hubwright.formulation.FormulationPlugin;

/** Offers {@code --formulation almassalkhi}. */
public final class AlmassalkhiPlugin extends FormulationPlugin {
    @Override
    protected void configure() {
        addFormulation("almassalkhi", new AlmassalkhiFormulation());
    }
}
