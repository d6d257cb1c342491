package org.hubwright.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hubwright.formulation.Extension;
import org.hubwright.formulation.internal.NamedExtension;
import org.hubwright.solver.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked for, apart from the case.
 *
 * @param solver the solver's name, or null for the default
 * @param direct whether the strategies are turned off
 */
public record Request(
        @Nullable String solver,
        String formulation,
        List<Extension> extensions,
        boolean direct,
        boolean prices,
        Settings settings) {
    public static final Request DEFAULT = new Request(
            null,
            "auto",
            List.of(),
            false,
            true,
            Settings.DEFAULT.withThreads(Runtime.getRuntime().availableProcessors()));

    public Request withSolver(String name) {
        return new Request(name, formulation, extensions, direct, prices, settings);
    }

    public Request withFormulation(String name) {
        return new Request(solver, name, extensions, direct, prices, settings);
    }

    public Request withExtension(Extension extension) {
        List<Extension> all =
                Stream.concat(extensions.stream(), Stream.of(extension)).toList();
        return new Request(solver, formulation, all, direct, prices, settings);
    }

    /** Returns the names of the user's extensions. */
    public List<String> extensionNames() {
        List<String> names = new ArrayList<>();
        for (Extension extension : extensions) {
            if (extension instanceof NamedExtension named) {
                names.add(named.name());
            }
        }
        return names;
    }

    public Request withDirect(boolean value) {
        return new Request(solver, formulation, extensions, value, prices, settings);
    }

    public Request withPrices(boolean value) {
        return new Request(solver, formulation, extensions, direct, value, settings);
    }

    public Request withSettings(Settings value) {
        return new Request(solver, formulation, extensions, direct, prices, value);
    }
}
