package org.hubwright.matrix.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Timeline;

/**
 * One row of a node's characteristic matrix H, by equations (8) to (15) and (50) of Wang et al. (2019). With the
 * incidence matrix A it states H A V = 0 or, for a store, H A V = ΔE.
 *
 * @param label its name
 * @param entries its non-zero entries by port
 */
public record Characteristic(String label, Map<Integer, Formula> entries) {
    /** Returns a node's rows, of which a boundary has none. */
    public static List<Characteristic> of(HubGraph graph, int node) {
        if (graph.component(node) instanceof Converter converter) {
            return converter.pointCount() > 0 ? OperatingPoints.rows(graph, node) : rows(graph, node, converter);
        }
        if (graph.role(node) == HubGraph.Role.BOUNDARY) {
            return List.of();
        }
        String name = graph.component(node).name();
        return List.of(balance(graph, name, graph.portsOf(node, Side.IN), graph.portsOf(node, Side.OUT), true));
    }

    /** Returns this row of Z = H A by branch, where A is 1 at an input port and -1 at an output port. */
    public Map<Integer, Formula> timesIncidence(HubGraph graph) {
        Map<Integer, Formula> row = new LinkedHashMap<>();
        entries.forEach((port, entry) -> {
            Formula signed = entry.times(incidence(graph, port));
            for (int branch : graph.branchesAt(port)) {
                row.merge(branch, signed, Formula::plus);
            }
        });
        return row;
    }

    /** Returns the entry of A for any branch at a port. */
    public static int incidence(HubGraph graph, int port) {
        return graph.terminal(port).side() == Side.IN ? 1 : -1;
    }

    /** Each group of ports carries the whole throughput, so one row equates two groups. */
    private static List<Characteristic> rows(HubGraph graph, int node, Converter converter) {
        List<int[]> inputs = groups(graph, node, converter, Side.IN);
        List<int[]> outputs = groups(graph, node, converter, Side.OUT);
        boolean adjustable = converter.adjustable().on(Side.OUT);
        String name = converter.name();
        List<Characteristic> rows = new ArrayList<>();
        for (int[] output : outputs) {
            String label = outputs.size() == 1
                    ? name
                    : name + "." + graph.terminal(output[0]).carrier();
            rows.add(balance(graph, label, inputs.get(0), output, adjustable));
        }
        for (int[] input : inputs.subList(1, inputs.size())) {
            String label = graph.terminal(input[0]).toString();
            if (isEverZero(graph, outputs.get(0)[0])) {
                // An output that is 0 whatever the throughput cannot hold the inputs in proportion.
                Map<Integer, Formula> entries = new LinkedHashMap<>();
                entries.put(
                        inputs.get(0)[0],
                        Symbol.efficiency(graph, inputs.get(0)[0]).times(-1));
                entries.put(input[0], Symbol.efficiency(graph, input[0]));
                rows.add(new Characteristic(label, entries));
            } else {
                rows.add(balance(graph, label, input, outputs.get(0), adjustable));
            }
        }
        return rows;
    }

    private static List<int[]> groups(HubGraph graph, int node, Converter converter, Side side) {
        int[] ports = graph.portsOf(node, side);
        return converter.adjustable().on(side)
                ? List.of(ports)
                : Arrays.stream(ports).mapToObj(port -> new int[] {port}).toList();
    }

    /** Σ η·in = Σ out/η if {@code divided}; else, for a single output, Σ η·η_out·in = out. */
    private static Characteristic balance(HubGraph graph, String label, int[] inputs, int[] outputs, boolean divided) {
        Map<Integer, Formula> entries = new LinkedHashMap<>();
        Formula gain = divided ? Formula.ONE : Symbol.efficiency(graph, outputs[0]);
        for (int input : inputs) {
            entries.put(input, Symbol.efficiency(graph, input).times(gain));
        }
        for (int output : outputs) {
            entries.put(output, divided ? Symbol.efficiency(graph, output).reciprocal() : Formula.ONE);
        }
        return new Characteristic(label, entries);
    }

    private static boolean isEverZero(HubGraph graph, int port) {
        Profile efficiency = Symbol.efficiencyProfile(graph, port);
        return Arrays.stream(Timeline.of(graph.input()).values(efficiency)).anyMatch(value -> value == 0);
    }
}
