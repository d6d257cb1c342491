package org.hubwright.matrix.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Terminal;

/**
 * Linear equations for a converter that is given by operating points. They leave it as many free flows as it really
 * has (one on a curve, its dimension in a region), and hold exactly at that many of its largest points.
 */
public final class OperatingPoints {
    private OperatingPoints() {}

    /** Returns the flows at a node's ports, inputs first, at the point where their sum is largest. */
    public static double[] rated(HubGraph graph, int node) {
        return points(graph, node).get(0);
    }

    static List<Characteristic> rows(HubGraph graph, int node) {
        int[] ports = graph.portsOf(node);
        Elimination span = new Elimination(spanning(graph, node), ports.length);
        List<Characteristic> rows = new ArrayList<>();
        for (int free = 0; free < ports.length; free++) {
            if (!span.isDependent(free)) {
                // A row of H A is a null vector of the points, scaled here to -1 at the free port.
                Map<Integer, Formula> entries = new LinkedHashMap<>();
                for (int other = 0; other < ports.length; other++) {
                    double entry = -span.express(other).get(free) * Characteristic.incidence(graph, ports[other]);
                    if (entry != 0) {
                        entries.put(ports[other], Formula.of(entry));
                    }
                }
                rows.add(new Characteristic(graph.terminal(ports[free]).toString(), entries));
            }
        }
        return rows;
    }

    private static List<SparseVector> spanning(HubGraph graph, int node) {
        List<SparseVector> points =
                points(graph, node).stream().map(SparseVector::of).toList();
        int width = graph.portsOf(node).length;
        int dimension = 1;
        if (((Converter) graph.component(node)).shape() == Converter.Shape.REGION) {
            List<SparseVector> sides =
                    points.stream().map(point -> point.plus(-1, points.get(0))).toList();
            dimension = Math.max(1, new Elimination(sides, width).rank());
        }
        List<SparseVector> chosen = new ArrayList<>();
        for (SparseVector point : points) {
            chosen.add(point);
            if (chosen.size() > dimension || new Elimination(chosen, width).rank() < chosen.size()) {
                chosen.remove(chosen.size() - 1);
            }
        }
        return chosen;
    }

    private static List<double[]> points(HubGraph graph, int node) {
        Converter converter = (Converter) graph.component(node);
        int[] ports = graph.portsOf(node);
        List<double[]> points = new ArrayList<>();
        for (int point = 0; point < converter.pointCount(); point++) {
            double[] flows = new double[ports.length];
            for (int at = 0; at < ports.length; at++) {
                Terminal terminal = graph.terminal(ports[at]);
                Port port = converter.ports(terminal.side()).getOrDefault(terminal.carrier(), Port.FREE);
                flows[at] = port.points().get(point);
            }
            points.add(flows);
        }
        points.sort(Comparator.comparingDouble(flows -> -Arrays.stream(flows).sum()));
        return points;
    }
}
