package org.hubwright.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;

/** Finds what a case leaves to be built. */
public final class Candidates {
    private Candidates() {}

    /** Returns the names of the components and lines that may be built, and of the branches paid for by the year. */
    public static List<String> in(Case input) {
        return in(input, invest -> true);
    }

    /** Returns those names without the components and the lines whose number of units is fixed. */
    public static List<String> undecided(Case input) {
        return in(input, invest -> invest.minUnits() < invest.unitLimit());
    }

    /** Returns the most units that there can be of a component: 1 for what is simply there. */
    public static double mostUnits(Component component) {
        Investment invest = component.invest();
        return invest == null ? 1 : invest.unitLimit();
    }

    private static List<String> in(Case input, Predicate<Investment> counts) {
        List<String> names = new ArrayList<>();
        for (Site site : input.sites()) {
            site.components().stream()
                    .filter(component -> component.invest() != null && counts.test(component.invest()))
                    .forEach(component -> names.add(site.place() + "." + component.name()));
        }
        for (Network network : input.networks()) {
            network.lines().stream()
                    .filter(line -> line.invest() != null && counts.test(line.invest()))
                    .forEach(line -> names.add(network.name() + "." + line.name()));
        }
        for (Hub hub : input.hubs()) {
            Wiring.links(input, hub).stream()
                    .filter(link ->
                            link.branch().yearlyCost() != 0 && link.branch().use() == Branch.Use.OPTIONAL)
                    .forEach(link ->
                            names.add(Key.branch(Place.hub(hub.name()), link).column()));
        }
        return names;
    }
}
