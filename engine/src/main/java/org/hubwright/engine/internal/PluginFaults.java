package org.hubwright.engine.internal;

import com.google.inject.Module;
import com.google.inject.spi.Element;
import com.google.inject.spi.Elements;
import com.google.inject.spi.Message;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hubwright.core.validation.InvalidInputException;

/** Says which plug-in is broken, and how. */
final class PluginFaults {
    private PluginFaults() {}

    /** Configures a module on its own first, since an injector would log the fault and not say whose it is. */
    static void requireSound(Module module) {
        try {
            for (Element element : Elements.getElements(module)) {
                if (element instanceof Message error) {
                    throw broken(
                            name(module), error.getCause() == null ? error.getMessage() : describe(error.getCause()));
                }
            }
        } catch (LinkageError error) {
            throw broken(name(module), describe(error));
        }
    }

    /** Explains why sound modules do not go together, which is mostly a name that two of them offer. */
    static InvalidInputException clash(List<Module> modules, Function<Module, List<String>> offers, String otherwise) {
        Map<String, Module> owners = new HashMap<>();
        for (Module module : modules) {
            for (String offer : offers.apply(module)) {
                Module earlier = owners.put(offer, module);
                if (earlier != null) {
                    return new InvalidInputException("two plug-ins offer the " + offer + ": " + name(earlier) + " and "
                            + name(module) + "; rename one, or remove its jar");
                }
            }
        }
        return broken("a plug-in", otherwise);
    }

    static InvalidInputException broken(String plugin, String reason) {
        return new InvalidInputException(plugin + " cannot be loaded: " + reason + "; mend or remove its jar");
    }

    static String describe(Throwable error) {
        if (error instanceof NoClassDefFoundError) {
            return "the class " + String.valueOf(error.getMessage()).replace('/', '.') + " is not on the class path";
        }
        return error.getCause() == null ? error.toString() : error.getMessage() + ": " + describe(error.getCause());
    }

    private static String name(Module module) {
        CodeSource source = module.getClass().getProtectionDomain().getCodeSource();
        String place = source == null ? "" : String.valueOf(source.getLocation());
        return module.getClass().getName()
                + (place.endsWith(".jar") ? " in " + place.substring(place.lastIndexOf('/') + 1) : "");
    }
}
