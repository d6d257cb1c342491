package org.hubwright.engine.internal;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.MapBinder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.formulation.Extension;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.FormulationPlugin;
import org.hubwright.solver.Availability;
import org.hubwright.solver.Solver;
import org.hubwright.solver.SolverPlugin;

/** The solvers, formulations and extensions that Guice modules offer, each by name. */
public record Plugins(
        Map<String, Solver> solvers, Map<String, Formulation> formulations, Map<String, Extension> extensions) {

    /** Collects the modules that the class path names, and further ones. */
    public static Plugins load(List<Module> further) {
        List<Module> modules = new ArrayList<>(further);
        try {
            ServiceLoader.load(SolverPlugin.class, loader()).forEach(modules::add);
            ServiceLoader.load(FormulationPlugin.class, loader()).forEach(modules::add);
        } catch (ServiceConfigurationError | LinkageError error) {
            throw PluginFaults.broken("a plug-in", PluginFaults.describe(error));
        }
        for (Module module : modules) {
            // The built-in ones are known to be sound, and trying them twice would slow every start.
            if (further.contains(module) || !module.getClass().getName().startsWith("org.hubwright.")) {
                PluginFaults.requireSound(module);
            }
        }
        try {
            return of(modules);
        } catch (CreationException error) {
            throw PluginFaults.clash(
                    modules,
                    Plugins::offers,
                    error.getErrorMessages()
                            .iterator()
                            .next()
                            .getMessage()
                            .lines()
                            .findFirst()
                            .orElse(""));
        }
    }

    private static Plugins of(List<Module> modules) {
        List<Module> all = new ArrayList<>(modules);
        all.add(binder -> {
            MapBinder.newMapBinder(binder, String.class, Solver.class);
            MapBinder.newMapBinder(binder, String.class, Formulation.class);
            MapBinder.newMapBinder(binder, String.class, Extension.class);
        });
        Injector injector = Guice.createInjector(all);
        return new Plugins(
                byName(injector, new TypeLiteral<Map<String, Solver>>() {}),
                byName(injector, new TypeLiteral<Map<String, Formulation>>() {}),
                byName(injector, new TypeLiteral<Map<String, Extension>>() {}));
    }

    private static List<String> offers(Module module) {
        List<String> offers = new ArrayList<>();
        try {
            Plugins alone = of(List.of(module));
            alone.solvers.keySet().forEach(name -> offers.add("solver '" + name + "'"));
            alone.formulations.keySet().forEach(name -> offers.add("formulation '" + name + "'"));
            alone.extensions.keySet().forEach(name -> offers.add("extension '" + name + "'"));
        } catch (CreationException atOddsWithItself) {
            return List.of();
        }
        return offers;
    }

    /** Asks a solver whether it can be used. One whose library is missing cannot. */
    public static Availability availability(Solver solver) {
        try {
            return solver.availability();
        } catch (LinkageError error) {
            return Availability.missing(PluginFaults.describe(error));
        }
    }

    private static ClassLoader loader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context == null ? Plugins.class.getClassLoader() : context;
    }

    private static <T> Map<String, T> byName(Injector injector, TypeLiteral<Map<String, T>> type) {
        return Collections.unmodifiableMap(new TreeMap<>(injector.getInstance(com.google.inject.Key.get(type))));
    }

    public Solver solver(String name) {
        return find("solver", name, solvers);
    }

    public Formulation formulation(String name) {
        return find("formulation", name, formulations);
    }

    public Extension extension(String name) {
        return find("extension", name, extensions);
    }

    private static <T> T find(String kind, String name, Map<String, T> all) {
        T found = all.get(name);
        if (found == null) {
            throw new InvalidInputException(
                    "there is no " + kind + " '" + name + "': " + Spelling.hint(name, all.keySet()));
        }
        return found;
    }
}
