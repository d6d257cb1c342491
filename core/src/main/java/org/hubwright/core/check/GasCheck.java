package org.hubwright.core.check;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.hubwright.core.model.Compressor;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Place;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;

/** Pressures, compressors, and flow = units × k × sign × √|p_from² - p_to²|. */
final class GasCheck {
    private final Audit audit;
    private final Network network;
    private final Map<String, Node> nodes = new HashMap<>();

    /** Checks the nodes' pressures. */
    GasCheck(Audit audit, Network network) {
        this.audit = audit;
        this.network = network;
        for (Node node : network.nodes()) {
            nodes.put(node.name(), node);
            double[] pressure = audit.read(key(node));
            audit.rule(key(node), "the pressure", Tolerances.RELATIVE * Vectors.peak(pressure))
                    .between(
                            0,
                            pressure,
                            audit.values(node.minPressure()),
                            "its min",
                            audit.values(node.maxPressure()),
                            "its max");
        }
    }

    void check(Part part, Line line, double[] flow) {
        Node from = Objects.requireNonNull(nodes.get(line.from()));
        Node to = Objects.requireNonNull(nodes.get(line.to()));
        double k = part.units() * line.k();
        double[] inlet = audit.read(key(from));
        double[] highestInlet = audit.values(from.maxPressure());
        Compressor compressor = line.compressor();
        if (compressor != null) {
            double[] delivered = audit.read(part.key(Quantity.PRESSURE));
            audit.rule(part.owner(), "the compressor's pressure", Tolerances.RELATIVE * Vectors.peak(delivered))
                    .between(
                            0, delivered, inlet, "that of its node", boosted(compressor, inlet), "what it can deliver");
            inlet = delivered;
            highestInlet = boosted(compressor, highestInlet);
        }
        double[] max = part.scaled(line.max());
        double range = largest(flows(k, highestInlet, audit.values(to.minPressure())), max);
        if (compressor == null) {
            double[] backward = flows(k, audit.values(to.maxPressure()), audit.values(from.minPressure()));
            range = Math.max(range, largest(backward, max));
        }
        if (Double.isInfinite(range)) {
            range = part.peak();
        }
        checkEquation(part, Vectors.minus(flow, flows(k, inlet, audit.read(key(to)))), range);
    }

    /** The curve is approximated, so its residual is reported apart from those of the exact rules. */
    private void checkEquation(Part part, double[] misses, double range) {
        double allowed = network.tolerance() * range;
        double[] distances = new double[misses.length];
        for (int i = 0; i < distances.length; i++) {
            distances[i] = Math.abs(misses[i]);
        }
        part.rule("the flow's distance from the gas equation")
                .atMost(distances, Vectors.filled(distances.length, allowed), "its tolerance");
        if (range > part.tolerance()) {
            audit.tally().gasResidual(Vectors.peak(misses) / range);
        }
    }

    private double[] boosted(Compressor compressor, double[] pressure) {
        double[] max = audit.values(compressor.maxPressure());
        return Double.isInfinite(compressor.maxRatio())
                ? max
                : Vectors.min(max, Vectors.times(pressure, compressor.maxRatio()));
    }

    private static double largest(double[] flows, double[] max) {
        return Vectors.peak(Vectors.positive(Vectors.min(flows, max)));
    }

    private static double[] flows(double k, double[] from, double[] to) {
        double[] flows = new double[from.length];
        for (int i = 0; i < flows.length; i++) {
            double drop = (from[i] - to[i]) * (from[i] + to[i]);
            flows[i] = k * Math.copySign(Math.sqrt(Math.abs(drop)), drop);
        }
        return flows;
    }

    private Key key(Node node) {
        return Key.of(Quantity.PRESSURE, Place.node(network.name(), node.name()));
    }
}
