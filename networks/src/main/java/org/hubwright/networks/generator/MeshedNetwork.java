package org.hubwright.networks.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Supply;

/**
 * The power or the gas network. Its plants and lines are sized last, so that the plants can share the peak load
 * equally. All loads have one shape, so the same dispatch, scaled, serves every other step.
 */
final class MeshedNetwork {
    private static final double LEAST_PLANT = 16;
    private static final double RAMP_SHARE = 5.0 / 16;
    private static final double PLANT_MARGIN = 1.3;
    private static final double LINE_MARGIN = 1.1;

    private final Dice dice;
    private final Carrier carrier;
    private final List<Node.Builder> nodes = new ArrayList<>();
    private final double[] peakLoads;
    private final int[] plants;

    MeshedNetwork(Carrier carrier, int nodeCount, int plantCount, int loadCount, Dice dice) {
        this.dice = dice;
        this.carrier = carrier;
        peakLoads = new double[nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            nodes.add(Node.builder(Carrier.node(node)));
        }
        int[] order = dice.shuffled(nodeCount);
        plants = Arrays.copyOf(order, plantCount);
        for (int i = plantCount; i < plantCount + loadCount; i++) {
            double peak = dice.between(2, 5);
            nodes.get(order[i]).add(carrier.load(peak));
            reserve(order[i], peak);
        }
    }

    int randomNode() {
        return dice.below(nodes.size());
    }

    /** Makes sure that so much more can be drawn at a node when the load peaks. */
    void reserve(int node, double peak) {
        peakLoads[node] += peak;
    }

    Network build(Network.Physics physics, int routeCount, double leastPrice, double mostPrice) {
        double[] injections = new double[nodes.size()];
        double share = 0;
        for (int node = 0; node < injections.length; node++) {
            injections[node] = -peakLoads[node];
            share += peakLoads[node] / plants.length;
        }
        double size = Math.max(LEAST_PLANT, Math.ceil(PLANT_MARGIN * share));
        for (int node : plants) {
            injections[node] += share;
            nodes.get(node)
                    .add(Supply.builder("plant", carrier.carrier)
                            .price(Day.scaled(Day.PRICE, dice.between(leastPrice, mostPrice)))
                            .quadraticCost(dice.between(0.1, 0.6))
                            .port(Port.builder()
                                    .max(size)
                                    .rampUp(RAMP_SHARE * size)
                                    .rampDown(RAMP_SHARE * size)
                                    .build())
                            .build());
        }
        return Network.builder(carrier.network, carrier.carrier)
                .physics(physics)
                .nodes(nodes.stream().map(Node.Builder::build).toList())
                .lines(lines(physics, Topology.draw(nodes.size(), routeCount, dice), injections))
                .build();
    }

    private List<Line> lines(Network.Physics physics, List<Topology.Route> routes, double[] injections) {
        double[] reactances = routes.stream()
                .mapToDouble(route -> Dice.rounded(0.02 + 0.06 * route.length()))
                .toArray();
        double[] flows = LaplacianFlow.of(routes, reactances, injections);
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < flows.length; i++) {
            lines.add(Line.builder(
                            "l" + (i + 1),
                            Carrier.node(routes.get(i).from()),
                            Carrier.node(routes.get(i).to()))
                    .reactance(physics == Network.Physics.DC ? reactances[i] : 0)
                    .max(Math.max(dice.between(3, 9), Dice.rounded(LINE_MARGIN * Math.abs(flows[i]))))
                    .build());
        }
        return lines;
    }
}
