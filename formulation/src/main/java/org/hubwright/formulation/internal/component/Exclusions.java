package org.hubwright.formulation.internal.component;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.NeverBoth;

/** Pairs of converters that never run in one step. */
final class Exclusions {
    private Exclusions() {}

    static void add(SiteModel site, List<Component> components) {
        Set<Set<String>> pairs = new HashSet<>();
        for (Component component : components) {
            if (component instanceof Converter converter) {
                for (String name : converter.excludes()) {
                    if (pairs.add(Set.of(converter.name(), name))) {
                        String label = site.label(converter) + ".excludes." + name;
                        NeverBoth.Way other = activity(site, site.component(name));
                        site.model
                                .refinements()
                                .add(new NeverBoth(site.model, label, activity(site, converter), other, null));
                    }
                }
            }
        }
    }

    /** A converter runs if the sum of its flows is above 0. */
    private static NeverBoth.Way activity(SiteModel site, Component converter) {
        List<Terminal> terminals = Wiring.terminals(site.model.input(), converter);
        return new NeverBoth.Way(
                Linear.sum(terminals.stream().map(site.flows::get).toList()),
                () -> {
                    double[] sum = new double[site.model.size()];
                    for (Terminal terminal : terminals) {
                        double[] bound = site.bound(terminal);
                        Arrays.setAll(sum, index -> sum[index] + bound[index]);
                    }
                    return sum;
                },
                "max on a port of " + site.label(converter));
    }
}
