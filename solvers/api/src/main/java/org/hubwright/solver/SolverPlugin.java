package org.hubwright.solver;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;

/**
 * A Guice module that adds solvers. Name the subclass in {@code META-INF/services/org.hubwright.solver.SolverPlugin}
 * and put its jar on the class path.
 */
public abstract class SolverPlugin extends AbstractModule {
    /** Creates the module. */
    protected SolverPlugin() {}

    /** Offers a solver under the name that {@code --solver} takes. Call it from {@code configure}. */
    protected final void addSolver(String name, Solver solver) {
        MapBinder.newMapBinder(binder(), String.class, Solver.class)
                .addBinding(name)
                .toInstance(solver);
    }
}
