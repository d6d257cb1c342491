package org.hubwright.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Side;
import org.hubwright.matrix.internal.HubGraph;
import org.hubwright.matrix.internal.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * The weighted directed graph of Tian et al., "System Modeling and Optimal Dispatching of Multi-energy Microgrid with
 * Energy Storage" (2020), in which vertices conserve energy and edges lose it.
 */
public final class FlowGraph {
    private final List<String> vertices;
    private final List<Edge> edges;
    private final List<String> inputs;
    private final List<String> outputs;

    /**
     * An edge.
     *
     * @param from the vertex at its start
     * @param to the vertex at its end
     * @param efficiency the flow at its end over that at its start
     * @param branch the hub's branch that it stands for, if the graph is a hub's
     */
    public record Edge(
            String from,
            String to,
            double efficiency,
            @Nullable Link branch) {
        @Override
        public String toString() {
            return branch == null ? from + "->" + to : branch.toString();
        }
    }

    /** A way from an input to an output that uses no edge twice. */
    public record Path(List<Edge> edges) {
        /** Copies the edges. */
        public Path {
            edges = List.copyOf(edges);
        }

        /** Returns the vertices, from the input to the output. */
        public List<String> vertices() {
            return Stream.concat(Stream.of(edges.get(0).from()), edges.stream().map(Edge::to))
                    .toList();
        }

        /** Returns L = -Σ ln efficiency, equation (18). A unit of output takes e^L of input. */
        public double length() {
            return edges.stream()
                    .mapToDouble(edge -> 0 - Math.log(edge.efficiency()))
                    .sum();
        }
    }

    /** Paths with the fewest edges first, and whether they are all there are. */
    public record Listing(List<Path> paths, boolean complete) {
        /** Copies the paths. */
        public Listing {
            paths = List.copyOf(paths);
        }
    }

    private FlowGraph(List<Edge> edges, List<String> inputs, List<String> outputs) {
        this.edges = List.copyOf(edges);
        this.inputs = List.copyOf(inputs);
        this.outputs = List.copyOf(outputs);
        // Equation (17): the inner vertices, then the inputs, then the outputs.
        Set<String> all = new LinkedHashSet<>();
        edges.forEach(edge -> all.addAll(List.of(edge.from(), edge.to())));
        inputs.forEach(all::remove);
        outputs.forEach(all::remove);
        all.addAll(inputs);
        all.addAll(outputs);
        vertices = List.copyOf(all);
    }

    /** Returns the graph of these edges, with these vertices as its inputs and outputs. */
    public static FlowGraph of(List<Edge> edges, List<String> inputs, List<String> outputs) {
        return new FlowGraph(edges, inputs, outputs);
    }

    /**
     * Returns a hub's graph, with an edge for each branch and a vertex for each converter, store, input and output. A
     * converter's loss lies on the edges into it, but that of an adjustable output on the edges out of it.
     */
    public static FlowGraph of(HubMatrices hub) {
        HubGraph graph = hub.graph();
        double[] efficiency = PortLosses.efficiencies(hub);
        List<Edge> edges = new ArrayList<>();
        for (int branch = 0; branch < graph.branches().size(); branch++) {
            int source = graph.source(branch);
            int sink = graph.sink(branch);
            edges.add(new Edge(
                    vertex(graph, source),
                    vertex(graph, sink),
                    efficiency[source] * efficiency[sink],
                    graph.branches().get(branch)));
        }
        return new FlowGraph(edges, graph.labels(graph.boundary(Side.OUT)), graph.labels(graph.boundary(Side.IN)));
    }

    /** Returns the edges. */
    public List<Edge> edges() {
        return edges;
    }

    /** Returns A, equation (12): 1 where an edge starts and -1 where it ends. */
    public Matrix incidence() {
        return incidence(edges.stream().map(Edge::toString).toList(), 1);
    }

    /** Returns B, equations (13), (14) and (17), in which an edge has one column for its start and one for its end. */
    public Matrix extendedIncidence() {
        return incidence(
                edges.stream()
                        .flatMap(edge -> Stream.of(edge + " (start)", edge + " (end)"))
                        .toList(),
                2);
    }

    /** Lists at most so many paths. Their number can grow exponentially; {@link Attribution} needs none of them. */
    public Listing paths(int most) {
        return new PathSearch(vertices, edges, outputs, most).from(inputs);
    }

    private Matrix incidence(List<String> columns, int perEdge) {
        Map<String, Map<Integer, Double>> rows = new HashMap<>();
        for (int edge = 0; edge < edges.size(); edge++) {
            rows.computeIfAbsent(edges.get(edge).from(), vertex -> new HashMap<>())
                    .merge(edge * perEdge, 1.0, Double::sum);
            rows.computeIfAbsent(edges.get(edge).to(), vertex -> new HashMap<>())
                    .merge((edge + 1) * perEdge - 1, -1.0, Double::sum);
        }
        return new Matrix(
                vertices,
                columns,
                vertices.stream()
                        .map(vertex -> SparseVector.of(rows.getOrDefault(vertex, Map.of())))
                        .toList());
    }

    private static String vertex(HubGraph graph, int port) {
        return graph.role(graph.nodeOf(port)) == HubGraph.Role.BOUNDARY
                ? graph.label(port)
                : graph.terminal(port).component();
    }
}
