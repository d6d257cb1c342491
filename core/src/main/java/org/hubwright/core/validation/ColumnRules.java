package org.hubwright.core.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;

/** Result columns join names with dots, so that two things can end up under one heading. This finds them. */
final class ColumnRules {
    private final Checks checks;
    private final Map<String, At> owners = new HashMap<>();
    private final Set<String> reported = new HashSet<>();

    private ColumnRules(Checks checks) {
        this.checks = checks;
    }

    static void check(Case input, Checks checks) {
        ColumnRules rules = new ColumnRules(checks);
        for (Site site : input.sites()) {
            At at = At.place(site.place());
            String place = site.place().toString();
            if (site.place().kind() == Place.Kind.NODE) {
                rules.claim("prices", place, at);
            }
            for (Component component : site.components()) {
                if (WiringRules.hasKnownTerminals(input, checks, component)) {
                    rules.component(
                            place + "." + component.name(),
                            component,
                            Wiring.terminals(input, component),
                            at.in(component));
                }
            }
        }
        for (Network network : input.networks()) {
            for (Line line : network.lines()) {
                At at = At.network(network.name()).in("lines").in(line.name());
                rules.claim("flows", network.name() + "." + line.name(), at);
                if (line.invest() != null) {
                    rules.claim("units", network.name() + "." + line.name(), at);
                }
            }
        }
    }

    private void component(String name, Component component, List<Terminal> terminals, At at) {
        for (Terminal terminal : terminals) {
            claim("flows", name + (terminal.side() == Side.IN ? ".in." : ".out.") + terminal.carrier(), at);
        }
        if (component instanceof Storage || component instanceof Building || component instanceof Pipe) {
            claim("levels", name, at);
        } else if (component instanceof Demand) {
            claim("prices", name, at);
        }
        if (component.invest() != null) {
            claim("units", name, at);
        }
    }

    private void claim(String table, String column, At at) {
        At other = owners.putIfAbsent(table + ":" + column, at);
        if (other != null && !isSameName(other.keys(), at.keys()) && reported.add(at.toString())) {
            checks.fail(
                    at,
                    "its " + table + " would be reported as '" + column + "', like those of " + other
                            + "; rename one of the two");
        }
    }

    /** A name that is simply used twice in one place has been reported as that. */
    private static boolean isSameName(List<String> a, List<String> b) {
        int size = a.size();
        if (size != b.size()) {
            return false;
        }
        return a.subList(0, size - 2).equals(b.subList(0, size - 2))
                && a.get(size - 1).equals(b.get(size - 1));
    }
}
