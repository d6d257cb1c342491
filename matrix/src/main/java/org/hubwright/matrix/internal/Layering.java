package org.hubwright.matrix.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Side;

/**
 * Sorts a hub into layers by longest path, after Table 1 of Sadiqi et al. Layer 0 holds what supplies, connections
 * and stores give, the last layer what they and the demands take, and the others the converters' outputs. A branch
 * that closes a loop has no place in that order: it leaves through the last layer, and enters again in layer 0.
 */
public final class Layering {
    private final HubGraph graph;
    private final boolean[] closesLoop;
    private final int[] layer;
    private final List<Integer> converters = new ArrayList<>();
    private final int last;

    public Layering(HubGraph graph) {
        this.graph = graph;
        closesLoop = new boolean[graph.branches().size()];
        layer = new int[graph.nodes()];
        search();
        int deepest = 0;
        for (int node : converters) {
            layer[node] = Math.max(1, layer[node]);
            deepest = Math.max(deepest, layer[node]);
            branchesFrom(node).filter(branch -> !closesLoop[branch]).forEach(branch -> {
                int next = graph.nodeOf(graph.sink(branch));
                if (isConverter(next)) {
                    layer[next] = Math.max(layer[next], layer[node] + 1);
                }
            });
        }
        last = deepest + 1;
    }

    public HubGraph graph() {
        return graph;
    }

    /** Returns the last layer, which is also the number of steps. */
    public int last() {
        return last;
    }

    /** Returns the converters, each after all that feed it other than through a loop. */
    public List<Integer> converters() {
        return Collections.unmodifiableList(converters);
    }

    /** Returns the layer that a port's flow leaves (an output) or leads to (an input). */
    public int layerOf(int port) {
        int node = graph.nodeOf(port);
        return !isConverter(node) && graph.terminal(port).side() == Side.IN ? last : layer[node];
    }

    public boolean closesLoop(int branch) {
        return closesLoop[branch];
    }

    /** Returns the branches that close a loop. */
    public int[] loops() {
        return IntStream.range(0, closesLoop.length).filter(this::closesLoop).toArray();
    }

    /** Returns whether a branch runs towards the network side: round a loop, or to a sale, an export or a store. */
    public boolean isBackward(int branch) {
        int node = graph.nodeOf(graph.sink(branch));
        boolean load = graph.component(node) instanceof Demand || graph.component(node) instanceof Building;
        return closesLoop[branch] || !(load || isConverter(node));
    }

    /** Returns a branch's dispatch factor. */
    public Formula share(int branch) {
        return Symbol.share(graph, branch, isBackward(branch));
    }

    /** A depth-first search from the inputs, without recursion because a chain of converters may be long. */
    private void search() {
        boolean[] seen = new boolean[graph.nodes()];
        boolean[] open = new boolean[graph.nodes()];
        IntStream fed = Arrays.stream(graph.boundaryAndStores(Side.OUT))
                .flatMap(port -> Arrays.stream(graph.branchesAt(port)))
                .map(branch -> graph.nodeOf(graph.sink(branch)));
        Deque<Visit> stack = new ArrayDeque<>();
        for (int root : IntStream.concat(fed, IntStream.range(0, graph.nodes())).toArray()) {
            enter(root, seen, open, stack);
            while (!stack.isEmpty()) {
                Visit visit = stack.element();
                if (visit.branches().hasNext()) {
                    int branch = visit.branches().nextInt();
                    int next = graph.nodeOf(graph.sink(branch));
                    closesLoop[branch] = open[next];
                    enter(next, seen, open, stack);
                } else {
                    open[visit.node()] = false;
                    converters.add(stack.pop().node());
                }
            }
        }
        Collections.reverse(converters);
    }

    private void enter(int node, boolean[] seen, boolean[] open, Deque<Visit> stack) {
        if (isConverter(node) && !seen[node]) {
            seen[node] = true;
            open[node] = true;
            stack.push(new Visit(node, branchesFrom(node).iterator()));
        }
    }

    private IntStream branchesFrom(int node) {
        return Arrays.stream(graph.portsOf(node, Side.OUT)).flatMap(port -> Arrays.stream(graph.branchesAt(port)));
    }

    private boolean isConverter(int node) {
        return graph.role(node) == HubGraph.Role.CONVERTER;
    }

    private record Visit(int node, PrimitiveIterator.OfInt branches) {}
}
