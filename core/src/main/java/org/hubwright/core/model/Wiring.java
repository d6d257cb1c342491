package org.hubwright.core.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The terminals of components, and the branches between those of a hub. The case must be valid. */
public final class Wiring {
    private Wiring() {}

    /** Returns the terminals of these components, each one's inputs before its outputs. */
    public static List<Terminal> terminals(Case input, List<Component> components) {
        List<Terminal> terminals = new ArrayList<>();
        for (Component component : components) {
            terminals.addAll(terminals(input, component));
        }
        return terminals;
    }

    /** Returns a component's terminals, inputs first. A demand has an output only if its load is ever negative. */
    public static List<Terminal> terminals(Case input, Component component) {
        List<Terminal> terminals = new ArrayList<>(2);
        for (Side side : Side.values()) {
            for (String carrier : carriers(input, component, side)) {
                terminals.add(new Terminal(component.name(), side, carrier));
            }
        }
        return terminals;
    }

    /**
     * Returns a hub's branches without the forbidden ones: those it lists, in their order, or else one from every
     * source of a carrier to every sink of it. Only a converter, storage or pipe feeds itself.
     */
    public static List<Link> links(Case input, Hub hub) {
        List<Link> links = new ArrayList<>();
        List<Branch> listed = hub.branches();
        if (listed == null) {
            addAllPairs(input, hub, links);
        } else {
            Map<String, List<Terminal>> byName = new HashMap<>();
            for (Component component : hub.components()) {
                byName.put(component.name(), terminals(input, component));
            }
            for (Branch branch : listed) {
                links.addAll(fitting(
                        branch,
                        byName.getOrDefault(branch.from(), List.of()),
                        byName.getOrDefault(branch.to(), List.of())));
            }
        }
        links.removeIf(link -> link.branch().use() == Branch.Use.FORBIDDEN);
        return links;
    }

    /** Returns whether every source of a carrier may feed every sink of it, at no cost and without limit. */
    public static boolean isOpen(Hub hub) {
        return hub.branches() == null && hub.branchRules().isEmpty();
    }

    private static List<Link> fitting(Branch branch, List<Terminal> sources, List<Terminal> sinks) {
        List<Link> links = new ArrayList<>(1);
        for (Terminal from : sources) {
            for (Terminal to : sinks) {
                if (joins(from, to) && (branch.carrier() == null || to.carrier().equals(branch.carrier()))) {
                    links.add(new Link(from, to, branch));
                }
            }
        }
        return links;
    }

    private static void addAllPairs(Case input, Hub hub, List<Link> links) {
        List<Terminal> terminals = terminals(input, hub.components());
        Set<String> mayFeedItself = new HashSet<>();
        for (Component component : hub.components()) {
            if (component instanceof Converter || component instanceof Storage || component instanceof Pipe) {
                mayFeedItself.add(component.name());
            }
        }
        for (Terminal from : terminals) {
            for (Terminal to : terminals) {
                if (joins(from, to)
                        && (!from.component().equals(to.component()) || mayFeedItself.contains(to.component()))) {
                    links.add(new Link(from, to, rule(hub, from, to)));
                }
            }
        }
    }

    private static Branch rule(Hub hub, Terminal from, Terminal to) {
        for (Branch rule : hub.branchRules()) {
            if (rule.from().equals(from.component())
                    && rule.to().equals(to.component())
                    && (rule.carrier() == null || to.carrier().equals(rule.carrier()))) {
                return rule;
            }
        }
        return Branch.builder(from.component(), to.component())
                .carrier(to.carrier())
                .build();
    }

    private static boolean joins(Terminal from, Terminal to) {
        return from.side() == Side.OUT && to.side() == Side.IN && from.carrier().equals(to.carrier());
    }

    private static Collection<String> carriers(Case input, Component component, Side side) {
        boolean in = side == Side.IN;
        if (component instanceof Supply supply) {
            return onlyIf(!in || supply.sell() != null, supply.carrier());
        } else if (component instanceof Demand demand) {
            return onlyIf(in || isEverNegative(input, demand.load()), demand.carrier());
        } else if (component instanceof Converter converter) {
            return converter.ports(side).keySet();
        } else if (component instanceof Storage storage) {
            return List.of(in ? storage.chargeCarrier() : storage.dischargeCarrier());
        } else if (component instanceof Building building) {
            return onlyIf(in, building.carrier());
        } else if (component instanceof Pipe pipe) {
            return List.of(in ? pipe.inCarrier() : pipe.outCarrier());
        }
        Connection connection = (Connection) component;
        Connection.Direction barred = in ? Connection.Direction.IN : Connection.Direction.OUT;
        return onlyIf(
                connection.direction() != barred,
                input.network(connection.network()).carrier());
    }

    private static List<String> onlyIf(boolean present, String carrier) {
        return present ? List.of(carrier) : List.of();
    }

    private static boolean isEverNegative(Case input, Profile load) {
        for (double value : Timeline.of(input).values(load)) {
            if (value < 0) {
                return true;
            }
        }
        return false;
    }
}
