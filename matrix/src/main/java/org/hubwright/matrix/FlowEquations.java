package org.hubwright.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubwright.core.model.Side;
import org.hubwright.matrix.internal.Characteristic;
import org.hubwright.matrix.internal.Combination;
import org.hubwright.matrix.internal.Formula;
import org.hubwright.matrix.internal.HubGraph;
import org.hubwright.matrix.internal.HubGraph.Role;

/**
 * Q V + R V′ = 0 and V_out = Y V in symbols, where V′ is the inputs followed by the stores' rates ΔE. The first rows
 * of Q, one for each entry of V′, are X′, and the others Z.
 */
record FlowEquations(SymbolicMatrix x, SymbolicMatrix stores, SymbolicMatrix z, SymbolicMatrix y) {
    static FlowEquations of(HubGraph graph) {
        return new FlowEquations(
                sums(graph, graph.boundary(Side.OUT)),
                conversion(graph, Role.STORE),
                conversion(graph, Role.CONVERTER),
                sums(graph, graph.boundary(Side.IN)));
    }

    /** Returns the equations of a hub whose stores count as inputs and outputs, with other rows in place of Z. */
    static FlowEquations withOpenStores(HubGraph graph, SymbolicMatrix z) {
        return new FlowEquations(
                sums(graph, graph.boundaryAndStores(Side.OUT)),
                sums(graph, new int[0]),
                z,
                sums(graph, graph.boundaryAndStores(Side.IN)));
    }

    /** Returns factor × the sum of a port's branches. */
    static Map<Integer, Formula> sum(HubGraph graph, int port, Formula factor) {
        Map<Integer, Formula> row = Combination.zero();
        for (int branch : graph.branchesAt(port)) {
            row.put(branch, factor);
        }
        return row;
    }

    SymbolicMatrix q() {
        return new SymbolicMatrix(
                Stream.of(x, stores, z).flatMap(part -> part.rows().stream()).toList(),
                x.columns(),
                Stream.of(x, stores, z).flatMap(part -> part.entries().stream()).toList());
    }

    SymbolicMatrix r() {
        List<String> given =
                Stream.concat(x.rows().stream(), stores.rows().stream()).toList();
        List<String> rows = q().rows();
        List<Map<Integer, Formula>> entries = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            entries.add(row < given.size() ? Map.of(row, Formula.of(-1)) : Map.of());
        }
        return new SymbolicMatrix(rows, given, entries);
    }

    /** Returns [Q R]. */
    SymbolicMatrix system() {
        SymbolicMatrix q = q();
        SymbolicMatrix r = r();
        List<Map<Integer, Formula>> entries = new ArrayList<>(q.entries());
        for (int given = 0; given < r.columns().size(); given++) {
            Map<Integer, Formula> row = Combination.zero();
            row.putAll(entries.get(given));
            row.put(branches() + given, Formula.of(-1));
            entries.set(given, row);
        }
        return new SymbolicMatrix(
                q.rows(),
                Stream.concat(q.columns().stream(), r.columns().stream()).toList(),
                entries);
    }

    int branches() {
        return x.columns().size();
    }

    private static SymbolicMatrix sums(HubGraph graph, int[] ports) {
        return new SymbolicMatrix(
                graph.labels(ports),
                graph.branchLabels(),
                Arrays.stream(ports)
                        .mapToObj(port -> sum(graph, port, Formula.ONE))
                        .toList());
    }

    private static SymbolicMatrix conversion(HubGraph graph, Role role) {
        List<Characteristic> rows = Arrays.stream(graph.nodes(role))
                .mapToObj(node -> Characteristic.of(graph, node))
                .flatMap(List::stream)
                .toList();
        return new SymbolicMatrix(
                rows.stream()
                        .map(row -> (role == Role.STORE ? "ΔE " : "") + row.label())
                        .toList(),
                graph.branchLabels(),
                rows.stream().map(row -> row.timesIncidence(graph)).toList());
    }
}
