package org.hubwright.formulation.internal.component.converter;

import java.util.HashSet;
import java.util.Set;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.formulation.internal.model.NeverBoth;
import org.hubwright.formulation.internal.site.SiteModel;

/** Pairs of converters that never run in one step. */
public final class Exclusions {
    private Exclusions() {}

    public static void add(SiteModel site) {
        Set<Set<String>> pairs = new HashSet<>();
        for (Component component : site.components()) {
            if (component instanceof Converter converter) {
                for (String name : converter.excludes()) {
                    if (pairs.add(Set.of(converter.name(), name))) {
                        String label = site.label(converter) + ".excludes." + name;
                        NeverBoth.Way own = ConverterEquations.activity(site, converter, site.flows());
                        NeverBoth.Way other = ConverterEquations.activity(site, site.component(name), site.flows());
                        site.model().refinements().add(new NeverBoth(site.model(), label, own, other, null));
                    }
                }
            }
        }
    }
}
