package org.hubwright.networks.internal.dc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.hubwright.core.model.Line;
import org.hubwright.networks.internal.line.Lines;
import org.jspecify.annotations.Nullable;

/** A network's nodes, by their positions, with the lines that have been joined so far. */
final class Graph {
    private final Lines lines;
    private final List<List<Hop>> hops = new ArrayList<>();

    /** A line, passed from one node to another; the sign is 1 if that is its own direction, else -1. */
    record Hop(Line line, int from, int to, int sign) {}

    private record Visit(
            double distance, int order, int node, @Nullable Hop by) {}

    Graph(Lines lines, List<Line> joined) {
        this.lines = lines;
        lines.network().nodes().forEach(node -> hops.add(new ArrayList<>()));
        joined.forEach(this::join);
    }

    void join(Line line) {
        int from = lines.from(line);
        int to = lines.to(line);
        hops.get(from).add(new Hop(line, from, to, 1));
        hops.get(to).add(new Hop(line, to, from, -1));
    }

    List<Hop> hopsFrom(int node) {
        return hops.get(node);
    }

    /** Returns trees of shortest paths, one from the first node of each island; each hop follows the one before it. */
    List<Hop> forest(ToDoubleFunction<Line> length) {
        Map<Integer, @Nullable Hop> reached = new LinkedHashMap<>();
        for (int root = 0; root < hops.size(); root++) {
            search(root, -1, length, reached);
        }
        List<Hop> forest = new ArrayList<>();
        for (Hop hop : reached.values()) {
            if (hop != null) {
                forest.add(hop);
            }
        }
        return forest;
    }

    /** Returns a shortest path's hops, last first; empty if there is none. */
    List<Hop> path(int from, int to, ToDoubleFunction<Line> length) {
        Map<Integer, @Nullable Hop> reached = new HashMap<>();
        search(from, to, length, reached);
        List<Hop> path = new ArrayList<>();
        for (Hop hop = reached.get(to); hop != null; hop = reached.get(hop.from())) {
            path.add(hop);
        }
        return path;
    }

    /** Dijkstra's search, which notes the hop by which each node is reached. */
    private void search(int start, int goal, ToDoubleFunction<Line> length, Map<Integer, @Nullable Hop> reached) {
        PriorityQueue<Visit> open = new PriorityQueue<>(
                (a, b) -> a.distance == b.distance ? a.order - b.order : Double.compare(a.distance, b.distance));
        open.add(new Visit(0, 0, start, null));
        for (int order = 1; !open.isEmpty() && !reached.containsKey(goal); ) {
            Visit visit = open.remove();
            if (!reached.containsKey(visit.node)) {
                reached.put(visit.node, visit.by);
                for (Hop hop : hops.get(visit.node)) {
                    if (!reached.containsKey(hop.to)) {
                        open.add(new Visit(visit.distance + length.applyAsDouble(hop.line), order++, hop.to, hop));
                    }
                }
            }
        }
    }
}
