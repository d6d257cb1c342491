package org.hubwright.networks.generator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A connected simple graph on points spread evenly over a square with one point per unit of area. A tree joins each
 * point to the nearest earlier one; every further route starts at a random point, so that their number at a node is
 * about Poisson, and has about an exponentially distributed length.
 */
final class Topology {
    private static final double MEAN_LENGTH = 1.5;

    record Route(int from, int to, double length) {}

    private final double[] x;
    private final double[] y;
    private final List<Set<Integer>> neighbours = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();

    private Topology(int nodes, Dice dice) {
        x = new double[nodes];
        y = new double[nodes];
        for (int node = 0; node < nodes; node++) {
            x[node] = dice.share() * Math.sqrt(nodes);
            y[node] = dice.share() * Math.sqrt(nodes);
            neighbours.add(new HashSet<>(Set.of(node)));
        }
    }

    /** Draws so many routes, but at least a tree and at most one for each pair of nodes. */
    static List<Route> draw(int nodes, int routeCount, Dice dice) {
        Topology graph = new Topology(nodes, dice);
        for (int node = 1; node < nodes; node++) {
            graph.join(node, 0, node);
        }
        while (graph.routes.size() < Math.min(routeCount, nodes * (nodes - 1L) / 2)) {
            graph.join(dice.below(nodes), dice.exponential(MEAN_LENGTH), nodes);
        }
        graph.routes.sort(Comparator.comparingInt(Route::from).thenComparingInt(Route::to));
        return graph.routes;
    }

    /** Joins a node to the stranger among the first candidates whose distance is nearest to a length, if any. */
    private void join(int node, double length, int candidates) {
        int best = -1;
        double bestMiss = Double.POSITIVE_INFINITY;
        for (int other = 0; other < candidates; other++) {
            double miss = Math.abs(distance(node, other) - length);
            if (miss < bestMiss && !neighbours.get(node).contains(other)) {
                best = other;
                bestMiss = miss;
            }
        }
        if (best >= 0) {
            neighbours.get(node).add(best);
            neighbours.get(best).add(node);
            routes.add(new Route(Math.min(node, best), Math.max(node, best), distance(node, best)));
        }
    }

    private double distance(int a, int b) {
        double dx = x[a] - x[b];
        double dy = y[a] - y[b];
        return Math.sqrt(dx * dx + dy * dy);
    }
}
