package org.hubwright.engine.networks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Network;
import org.hubwright.io.Cases;

/** A small meshed network, named net, with a hub that joins it to a heat network. Every load can be served. */
final class RandomGrids {
    static final int NODES = 5;

    private final Random random;
    private final Network.Physics physics;
    private final int steps;
    private final double unit;

    /** Takes the number that stands for the power 1. */
    RandomGrids(int seed, Network.Physics physics, int steps, double unit) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.physics = physics;
        this.steps = steps;
        this.unit = unit;
    }

    Case draw() {
        List<String> nodes = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (int node = 0; node < NODES; node++) {
            nodes.add("n" + node + ": {" + node(node) + "}");
        }
        for (int line = 1; line < NODES + 2; line++) {
            int from = line < NODES ? line : 1 + random.nextInt(NODES - 1);
            int to = random.nextInt(from);
            boolean flipped = random.nextBoolean();
            lines.add("l%s: {from: n%s, to: n%s, %s}"
                    .formatted(line, flipped ? to : from, flipped ? from : to, line(line)));
        }
        return Cases.parse("""
                format: 1
                time: {steps: %s}
                networks:
                  net: {carrier: fuel, physics: %s, nodes: {%s}, lines: {%s}}
                  heat: {carrier: heat, nodes: {town: {demands: {houses: {load: %s, unserved_cost: %s}}}}}
                hubs:
                  plant:
                    connections:
                      feed: {network: net, node: n%s, direction: in}
                      warmth: {network: heat, node: town, direction: out}
                    converters:
                      old: {in: fuel, out: {heat: 0.6}}
                      new: {in: {fuel: {max: %s}}, out: {heat: 0.9}}
                    storages:
                      tank: {carrier: heat, capacity: %s, charge: {efficiency: 0.9}}
                """.formatted(
                        steps,
                        physics.name().toLowerCase(Locale.ROOT),
                        String.join(", ", nodes),
                        String.join(", ", lines),
                        series(2, 9, unit),
                        200 / unit,
                        random.nextInt(NODES),
                        power(2, 6),
                        power(2, 6)));
    }

    private String node(int node) {
        String keys = physics == Network.Physics.GAS ? "pressure: {min: %s, max: 70}, ".formatted(between(30, 50)) : "";
        if (node < 2) {
            keys += "supplies: {well: {price: %s, quadratic_cost: %s}}, "
                    .formatted(series(5 + 10 * node, 15 + 10 * node, 1 / unit), between(0.05, 0.3) / unit / unit);
        }
        return keys + "demands: {load: {load: %s, unserved_cost: %s}}".formatted(series(2, 12, unit), 100 / unit);
    }

    private String line(int number) {
        boolean special = random.nextInt(3) == 0;
        return switch (physics) {
            case TRANSPORT ->
                "max: %s, efficiency: %s, one_way: %s"
                        .formatted(power(4, 15), random.nextBoolean() ? 1 : between(0.8, 1), special);
            case DC ->
                "max: %s, reactance: %s".formatted(power(4, 15), between(0.005, 0.02) / unit)
                        + (special ? ", shift: 0.01, angle: {min: -0.08, max: 0.06}" : "");
            case GAS ->
                "k: " + power(0.1, 0.3) + (special && number < 3 ? ", compressor: {max_ratio: 1.3, fuel: 0.02}" : "");
        };
    }

    private List<Double> series(double least, double most, double scale) {
        return Stream.generate(() -> between(least, most) * scale).limit(steps).toList();
    }

    private double power(double least, double most) {
        return between(least, most) * unit;
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }
}
