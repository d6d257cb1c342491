package org.hubwright.formulation;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;

/**
 * A Guice module that adds formulations and extensions. Name the subclass in {@code
 * META-INF/services/org.hubwright.formulation.FormulationPlugin} and put its jar on the class path.
 */
public abstract class FormulationPlugin extends AbstractModule {
    /** Creates the module. */
    protected FormulationPlugin() {}

    /** Offers a formulation under the name that {@code --formulation} takes. Call it from {@code configure}. */
    protected final void addFormulation(String name, Formulation formulation) {
        MapBinder.newMapBinder(binder(), String.class, Formulation.class)
                .addBinding(name)
                .toInstance(formulation);
    }

    /** Offers constraints under the name that {@code --extension} takes. Call it from {@code configure}. */
    protected final void addExtension(String name, Extension extension) {
        MapBinder.newMapBinder(binder(), String.class, Extension.class)
                .addBinding(name)
                .toInstance(extension);
    }
}
