package org.hubwright.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Supply;
import org.hubwright.core.study.StudyDesign.Outages.Kind;

/** Lists the parts of a case that can fail. */
public final class Parts {
    private Parts() {}

    /** Returns the names of the parts of these kinds, as result columns begin; lines come first. */
    public static List<String> named(Case input, Set<Kind> kinds) {
        List<String> parts = new ArrayList<>();
        if (kinds.contains(Kind.LINES)) {
            input.networks()
                    .forEach(network -> network.lines().forEach(line -> parts.add(network.name() + "." + line.name())));
        }
        for (Site site : input.sites()) {
            for (Component component : site.components()) {
                if ((component instanceof Converter && kinds.contains(Kind.CONVERTERS))
                        || (component instanceof Supply && kinds.contains(Kind.SUPPLIES))) {
                    parts.add(site.place() + "." + component.name());
                }
            }
        }
        return parts;
    }
}
