package org.hubwright.core.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.internal.Components;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;

/** Walks through the hubs and networks, and checks their names. */
final class SiteRules {
    private final Case input;
    private final Checks checks;
    private final ComponentRules components;

    SiteRules(Case input, Checks checks) {
        this.input = input;
        this.checks = checks;
        this.components = new ComponentRules(input, checks);
    }

    void check() {
        Set<String> networkNames = new HashSet<>();
        for (Network network : input.networks()) {
            At at = At.network(network.name());
            unique(at, network.name(), networkNames, "networks");
            network(at, network);
        }
        Set<String> hubNames = new HashSet<>();
        for (Hub hub : input.hubs()) {
            At at = At.hub(hub.name());
            unique(at, hub.name(), hubNames, "hubs");
            if (site(at, hub.components())) {
                new WiringRules(input, checks, hub).check();
            }
        }
    }

    private void network(At at, Network network) {
        NetworkRules rules = new NetworkRules(input, checks, network);
        rules.network(at);
        Set<String> nodeNames = new LinkedHashSet<>();
        for (Node node : network.nodes()) {
            At nodeAt = at.in("nodes").in(node.name());
            unique(nodeAt, node.name(), nodeNames, "nodes");
            rules.node(nodeAt, node);
            site(nodeAt, node.components());
        }
        Set<String> lineNames = new HashSet<>();
        for (Line line : network.lines()) {
            At lineAt = at.in("lines").in(line.name());
            unique(lineAt, line.name(), lineNames, "lines");
            rules.line(lineAt, line, nodeNames);
        }
    }

    /** Returns whether each name stands for one component. */
    private boolean site(At at, List<Component> all) {
        Map<String, Component> byName = new HashMap<>();
        for (Component component : all) {
            At own = at.in(component);
            checks.name(own, component.name());
            Component other = byName.put(component.name(), component);
            if (other != null) {
                checks.fail(
                        own,
                        "the name '" + component.name() + "' is already used under " + Components.section(other)
                                + "; rename one of the two");
            }
            components.check(own, component);
        }
        return byName.size() == all.size();
    }

    private void unique(At at, String name, Set<String> seen, String kind) {
        checks.name(at, name);
        if (!seen.add(name)) {
            checks.fail(at, "two " + kind + " are called '" + name + "'; rename one");
        }
    }
}
