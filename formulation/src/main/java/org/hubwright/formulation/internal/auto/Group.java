package org.hubwright.formulation.internal.auto;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.formulation.internal.component.Links;

/** Terminals that branches join, directly or through one another, with those branches. */
record Group(List<Terminal> terminals, List<Link> links) {
    static List<Group> connected(List<Terminal> terminals, List<Link> links) {
        Map<Terminal, List<Link>> touching = Links.byTerminal(links);
        List<Group> groups = new ArrayList<>();
        Set<Terminal> seen = new HashSet<>();
        for (Terminal seed : terminals) {
            if (!seen.add(seed)) {
                continue;
            }
            Group group = new Group(new ArrayList<>(List.of(seed)), new ArrayList<>());
            for (int next = 0; next < group.terminals.size(); next++) {
                Terminal terminal = group.terminals.get(next);
                for (Link link : touching.getOrDefault(terminal, List.of())) {
                    boolean outgoing = terminal.side() == Side.OUT;
                    if (outgoing) {
                        group.links.add(link);
                    }
                    if (seen.add(outgoing ? link.to() : link.from())) {
                        group.terminals.add(outgoing ? link.to() : link.from());
                    }
                }
            }
            groups.add(group);
        }
        return groups;
    }

    /** Returns whether every source reaches every sink for free, but for a component that never runs both ways. */
    boolean isPool(Hub hub) {
        Set<String> sources = new HashSet<>();
        Set<String> sinks = new HashSet<>();
        terminals.forEach(terminal -> (terminal.side() == Side.OUT ? sources : sinks).add(terminal.component()));
        Set<String> oneWay = hub.components().stream()
                .filter(component -> sources.contains(component.name()) && sinks.contains(component.name()))
                .filter(Links::neverFeedsItself)
                .map(Component::name)
                .collect(Collectors.toSet());
        long usable = links.stream()
                .filter(link -> !link.from().component().equals(link.to().component())
                        || !oneWay.contains(link.from().component()))
                .count();
        return usable == (long) sources.size() * sinks.size() - oneWay.size()
                && links.stream().allMatch(Links::isFree);
    }
}
