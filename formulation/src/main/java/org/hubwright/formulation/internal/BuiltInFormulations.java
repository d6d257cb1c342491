package org.hubwright.formulation.internal;

import org.hubwright.formulation.FormulationPlugin;
import org.hubwright.formulation.internal.auto.AutoFormulation;
import org.hubwright.formulation.internal.tian.TianFormulation;

/** The formulations that need nothing but this module. */
public final class BuiltInFormulations extends FormulationPlugin {
    @Override
    protected void configure() {
        addFormulation("auto", new AutoFormulation());
        addFormulation("tian", new TianFormulation());
    }
}
