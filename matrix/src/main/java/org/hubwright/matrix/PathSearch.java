package org.hubwright.matrix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.hubwright.matrix.FlowGraph.Edge;
import org.hubwright.matrix.FlowGraph.Listing;
import org.hubwright.matrix.FlowGraph.Path;
import org.jspecify.annotations.Nullable;

/** An A* search for the paths that use no edge twice, which may pass a vertex, even an output, more than once. */
final class PathSearch {
    private static final int UNREACHABLE = Integer.MAX_VALUE;
    /** Bounds the memory where most beginnings lead nowhere, because their way out is an edge they have used. */
    private static final int MOST_BEGINNINGS = 2_000_000;

    private final List<Edge> edges;
    private final int most;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<List<Integer>> leaving = new ArrayList<>();
    private final int[] head;
    private final int[] toOutput;
    private final Queue<Beginning> queue = new PriorityQueue<>(Comparator.comparingInt(Beginning::shortest)
            .thenComparingInt(beginning -> beginning.shortest() - beginning.edges())
            .thenComparingInt(Beginning::serial));
    private int serial;

    /** The first edges of a path, and the fewest that it can have when it reaches an output. */
    private record Beginning(@Nullable Beginning before, int edge, int edges, int shortest, int serial) {}

    PathSearch(List<String> vertices, List<Edge> edges, List<String> outputs, int most) {
        this.edges = edges;
        this.most = most;
        List<List<Integer>> feeders = new ArrayList<>();
        for (String vertex : vertices) {
            numbers.put(vertex, numbers.size());
            leaving.add(new ArrayList<>());
            feeders.add(new ArrayList<>());
        }
        head = new int[edges.size()];
        for (int edge = 0; edge < head.length; edge++) {
            head[edge] = number(edges.get(edge).to());
            leaving.get(number(edges.get(edge).from())).add(edge);
            feeders.get(head[edge]).add(number(edges.get(edge).from()));
        }
        toOutput = new int[vertices.size()];
        Arrays.fill(toOutput, UNREACHABLE);
        Deque<Integer> reached = new ArrayDeque<>();
        outputs.forEach(output -> reached.add(number(output)));
        reached.forEach(output -> toOutput[output] = 0);
        while (!reached.isEmpty()) {
            int vertex = reached.remove();
            for (int feeder : feeders.get(vertex)) {
                if (toOutput[feeder] == UNREACHABLE) {
                    toOutput[feeder] = toOutput[vertex] + 1;
                    reached.add(feeder);
                }
            }
        }
    }

    Listing from(List<String> inputs) {
        List<Path> paths = new ArrayList<>();
        inputs.forEach(input -> extend(null, number(input)));
        while (!queue.isEmpty() && serial < MOST_BEGINNINGS) {
            Beginning beginning = queue.remove();
            if (toOutput[head[beginning.edge()]] == 0) {
                if (paths.size() >= most) {
                    return new Listing(paths, false);
                }
                Deque<Edge> path = new ArrayDeque<>();
                for (Beginning part = beginning; part != null; part = part.before()) {
                    path.push(edges.get(part.edge()));
                }
                paths.add(new Path(List.copyOf(path)));
            }
            extend(beginning, head[beginning.edge()]);
        }
        return new Listing(paths, queue.isEmpty());
    }

    private void extend(@Nullable Beginning beginning, int vertex) {
        int count = beginning == null ? 1 : beginning.edges() + 1;
        for (int edge : leaving.get(vertex)) {
            if (toOutput[head[edge]] != UNREACHABLE && !uses(beginning, edge)) {
                queue.add(new Beginning(beginning, edge, count, count + toOutput[head[edge]], serial++));
            }
        }
    }

    private static boolean uses(@Nullable Beginning beginning, int edge) {
        for (Beginning part = beginning; part != null; part = part.before()) {
            if (part.edge() == edge) {
                return true;
            }
        }
        return false;
    }

    private int number(String vertex) {
        return numbers.getOrDefault(vertex, -1);
    }
}
