package org.hubwright.core.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.jspecify.annotations.Nullable;

/** The rules for how the components of one hub refer to one another. */
final class WiringRules {
    private final Checks checks;
    private final Hub hub;
    private final At at;
    private final Map<String, Component> components = new LinkedHashMap<>();

    /** By component; one whose terminals cannot be told, for a fault reported elsewhere, is missing. */
    private final Map<String, List<Terminal>> terminals = new HashMap<>();

    WiringRules(Case input, Checks checks, Hub hub) {
        this.checks = checks;
        this.hub = hub;
        this.at = At.hub(hub.name());
        for (Component component : hub.components()) {
            components.put(component.name(), component);
            if (hasKnownTerminals(input, checks, component)) {
                terminals.put(component.name(), Wiring.terminals(input, component));
            }
        }
    }

    static boolean hasKnownTerminals(Case input, Checks checks, Component component) {
        if (component instanceof Connection connection) {
            for (Network network : input.networks()) {
                if (network.name().equals(connection.network())) {
                    return true;
                }
            }
            return false;
        }
        return !(component instanceof Demand demand) || checks.isComplete(demand.load());
    }

    void check() {
        sources();
        excludes();
        List<Branch> branches = hub.branches();
        if (branches != null) {
            branches(at.in("branches"), branches, false);
            if (!hub.branchRules().isEmpty()) {
                checks.fail(
                        at.in("branch_rules"),
                        "does not go with branches; give max, cost and use on the entries of branches");
            }
        } else {
            branches(at.in("branch_rules"), hub.branchRules(), true);
        }
    }

    private void sources() {
        Set<String> given = new LinkedHashSet<>();
        for (Component component : hub.components()) {
            List<Terminal> own = terminals.get(component.name());
            if (own != null) {
                given.addAll(carriers(own, Side.OUT));
            } else if (component instanceof Connection) {
                return;
            }
        }
        for (Component component : hub.components()) {
            String carrier = component instanceof Demand demand
                    ? demand.carrier()
                    : component instanceof Building building ? building.carrier() : "";
            if (!carrier.isBlank() && !given.contains(carrier)) {
                String hint = given.isEmpty() ? "" : checks.hint(carrier, given);
                checks.fail(
                        at.in(component).in("carrier"),
                        "nothing in the hub " + hub.name() + " gives '" + carrier + "'; "
                                + (hint.endsWith("?")
                                        ? hint
                                        : "add a supply or converter that does"
                                                + (hint.isEmpty() ? "" : ", or " + hint)));
            }
        }
    }

    private void excludes() {
        Set<String> converters = new LinkedHashSet<>();
        for (Component component : hub.components()) {
            if (component instanceof Converter) {
                converters.add(component.name());
            }
        }
        for (Component component : hub.components()) {
            if (component instanceof Converter converter) {
                for (String other : converter.excludes()) {
                    At own = at.in(converter).in("excludes");
                    if (other.equals(converter.name())) {
                        checks.fail(own, "'" + other + "' cannot exclude itself; name another converter");
                    } else if (!converters.contains(other)) {
                        checks.fail(
                                own,
                                "the hub " + hub.name() + " has no converter '" + other + "'; "
                                        + checks.hint(other, converters));
                    }
                }
            }
        }
    }

    private void branches(At list, List<Branch> branches, boolean rules) {
        Map<List<String>, Integer> seen = new HashMap<>();
        for (int index = 0; index < branches.size(); index++) {
            Branch branch = branches.get(index);
            At own = list.entry(index);
            checks.profile(own.in("max"), branch.max(), Range.LIMIT);
            checks.profile(own.in("cost"), branch.cost(), Range.FINITE);
            checks.number(own.in("yearly_cost"), branch.yearlyCost(), Range.NOT_NEGATIVE);
            String carrier = carrier(own, branch, rules);
            Integer earlier =
                    carrier == null ? null : seen.putIfAbsent(List.of(branch.from(), branch.to(), carrier), index + 1);
            if (earlier != null) {
                checks.fail(own, label(branch) + " repeats entry " + earlier + "; remove one of the two");
            }
        }
    }

    /** Returns the one carrier that fits a branch, or null after a fault. */
    private @Nullable String carrier(At own, Branch branch, boolean rule) {
        List<Terminal> from = end(own.in("from"), branch.from());
        List<Terminal> to = end(own.in("to"), branch.to());
        if (from == null || to == null) {
            return null;
        }
        Component source = components.get(branch.from());
        if (branch.from().equals(branch.to())
                && !(source instanceof Converter || source instanceof Storage || source instanceof Pipe)) {
            checks.fail(
                    own,
                    label(branch) + " ends where it starts, which only a converter, storage or pipe may; remove it");
            return null;
        }
        List<String> fitting = carriers(from, Side.OUT);
        fitting.retainAll(carriers(to, Side.IN));
        String named = branch.carrier();
        if (fitting.isEmpty()) {
            checks.fail(
                    own,
                    "no carrier fits " + label(branch) + ": " + branch.from() + " gives "
                            + listed(carriers(from, Side.OUT)) + ", and " + branch.to() + " takes "
                            + listed(carriers(to, Side.IN)) + "; check its ends and its direction");
        } else if (named != null && !fitting.contains(named)) {
            checks.fail(
                    own.in("carrier"),
                    "'" + named + "' does not fit " + label(branch) + "; " + checks.hint(named, fitting));
        } else if (named == null && fitting.size() > 1) {
            checks.fail(
                    own,
                    listed(fitting) + " all fit " + label(branch) + "; write {from: " + branch.from() + ", to: "
                            + branch.to() + ", carrier: " + fitting.get(0) + "}" + (rule ? ", one rule for each" : ""));
        } else {
            return named == null ? fitting.get(0) : named;
        }
        return null;
    }

    private @Nullable List<Terminal> end(At own, String name) {
        if (!components.containsKey(name)) {
            checks.fail(
                    own,
                    "the hub " + hub.name() + " has no component '" + name + "'; "
                            + checks.hint(name, components.keySet()));
        }
        return terminals.get(name);
    }

    private static List<String> carriers(List<Terminal> terminals, Side side) {
        List<String> carriers = new ArrayList<>();
        for (Terminal terminal : terminals) {
            if (terminal.side() == side) {
                carriers.add(terminal.carrier());
            }
        }
        return carriers;
    }

    private static String listed(List<String> carriers) {
        return carriers.isEmpty() ? "nothing" : String.join(", ", carriers);
    }

    private static String label(Branch branch) {
        return "'" + branch.from() + " -> " + branch.to() + "'";
    }
}
