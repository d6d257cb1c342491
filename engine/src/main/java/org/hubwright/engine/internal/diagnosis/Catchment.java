package org.hubwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Place;

/** The part of a network around a node. */
final class Catchment {
    private static final int MOST_NAMED = 5;

    private final Case input;
    private final Network network;
    private final String node;
    private final Map<String, List<Line>> touching = new HashMap<>();

    Catchment(Case input, Place node) {
        this.input = input;
        this.node = node.node();
        network = input.network(node.name());
        for (Line line : network.lines()) {
            touching.computeIfAbsent(line.from(), unused -> new ArrayList<>()).add(line);
            touching.computeIfAbsent(line.to(), unused -> new ArrayList<>()).add(line);
        }
    }

    /** Returns the node and those from which it can be reached, nearest first, by lines that pass a test at their end. */
    List<String> upstream(BiPredicate<Line, String> passes) {
        List<String> nodes = new ArrayList<>(List.of(node));
        Set<String> seen = new HashSet<>(nodes);
        for (int next = 0; next < nodes.size(); next++) {
            String end = nodes.get(next);
            for (Line line : touching.getOrDefault(end, List.of())) {
                String start = line.to().equals(end) ? line.from() : line.to();
                if (!seen.contains(start) && passes.test(line, end) && seen.add(start)) {
                    nodes.add(start);
                }
            }
        }
        return nodes;
    }

    /** Names the node's island if nothing feeds it, or if it is cut off from a larger part of the network. */
    Optional<String> island() {
        List<String> nodes = upstream((line, end) -> true);
        boolean fed = isFed(new HashSet<>(nodes));
        if (fed && 2 * nodes.size() > network.nodes().size()) {
            return Optional.empty();
        }
        String named = String.join(", ", nodes.subList(0, Math.min(MOST_NAMED, nodes.size())))
                + (nodes.size() > MOST_NAMED ? " and " + (nodes.size() - MOST_NAMED) + " more" : "");
        String island =
                "the island of " + (nodes.size() == 1 ? "node " : "the nodes ") + named + " in " + network.name();
        return Optional.of(fed ? "no line joins " + island + " to the rest" : "nothing feeds " + island);
    }

    private boolean isFed(Set<String> nodes) {
        return network.nodes().stream()
                        .filter(each -> nodes.contains(each.name()))
                        .flatMap(each -> each.components().stream())
                        .anyMatch(component -> !(component instanceof Demand))
                || feeders(nodes).findAny().isPresent();
    }

    /** Returns the hubs that can feed some of these nodes. */
    Stream<Hub> feeders(Set<String> nodes) {
        return input.hubs().stream()
                .filter(hub -> hub.components().stream()
                        .anyMatch(component -> component instanceof Connection connection
                                && connection.direction() != Connection.Direction.IN
                                && connection.network().equals(network.name())
                                && nodes.contains(connection.node())));
    }
}
