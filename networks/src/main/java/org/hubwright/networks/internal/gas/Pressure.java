package org.hubwright.networks.internal.gas;

import java.util.Arrays;
import org.hubwright.core.model.Compressor;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Profile;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Slack;
import org.hubwright.networks.internal.line.Lines;

/** The pressure at a node or behind a compressor. */
final class Pressure {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** What the network's highest squared pressure is to the solver, whose tolerance is absolute. */
    private static final double SCALE = 1e3;

    /** How far an elastic model may raise a pressure, as a multiple of the network's highest. */
    static final double MOST_EASED = 2;

    private final Linear squared;
    private final double[] min;
    private final double[] max;
    private final double[] floor;
    private final double[] ceiling;

    private Pressure(Linear squared, double[] min, double[] max, double[] floor, double[] ceiling) {
        this.squared = squared;
        this.min = min;
        this.max = max;
        this.floor = floor;
        this.ceiling = ceiling;
    }

    /** Adds a node's pressure, given the network's highest. */
    static Pressure atNode(Lines lines, Node node, double highest) {
        Assembly model = lines.model();
        String label = lines.label(node);
        double[] min = model.values(node.minPressure());
        double[] max = model.values(node.maxPressure());
        boolean elastic = model.options().elastic();
        double[] floor = elastic ? new double[min.length] : min;
        double[] ceiling = elastic ? model.values(Profile.of(MOST_EASED * highest)) : max;
        Linear squared = add(model, lines.key(Quantity.PRESSURE, node), highest);
        Pressure pressure = new Pressure(squared, min, max, floor, ceiling);
        pressure.keep(model, label, Linear.constant(floor).times(floor), squared);
        pressure.keep(model, label, squared, Linear.constant(ceiling).times(ceiling));
        if (elastic) {
            // The slacks follow the tangent of p², so that they are pressures.
            Linear below = slack(model, label, "needs a pressure at least %s below its min");
            Linear above = slack(model, label, "needs a pressure up to %s above its max");
            pressure.keep(
                    model, label, Linear.constant(min).minus(below.times(2)).times(min), squared);
            pressure.keep(
                    model,
                    label,
                    squared,
                    Linear.constant(max).plus(above.times(2)).times(max));
        }
        return pressure;
    }

    /** Adds the pressure that a compressor makes of this one. Its own limit holds only if it is built. */
    Pressure boosted(Lines lines, Line line, Compressor compressor, Linear built, double highest) {
        Assembly model = lines.model();
        String label = lines.label(line) + ".compressor";
        double[] limit = model.values(compressor.maxPressure());
        double ratio = compressor.maxRatio();
        double[] most = new double[limit.length];
        double[] highestBoost = new double[limit.length];
        double[] waived = new double[limit.length];
        for (int index = 0; index < limit.length; index++) {
            most[index] = Math.min(limit[index], ratio * max[index]);
            highestBoost[index] = Math.min(limit[index], ratio * ceiling[index]);
            waived[index] = Math.max(0, Math.pow(ceiling[index], 2) - limit[index] * limit[index]);
        }
        Linear boosted = add(model, lines.key(Quantity.PRESSURE, line), highest);
        keep(model, label, squared, boosted.plus(Linear.ONE.minus(built).times(waived)));
        keep(model, label, boosted, Linear.constant(limit).times(limit));
        if (ratio != INFINITY) {
            keep(model, label, boosted, squared.times(ratio * ratio));
        }
        double[] lowestBoost = new double[limit.length];
        Arrays.setAll(lowestBoost, index -> Math.min(floor[index], limit[index]));
        return new Pressure(boosted, min, most, lowestBoost, highestBoost);
    }

    private static Linear add(Assembly model, Key key, double highest) {
        Linear squared = model.numbers(key.owner() + ".pressure", 0, INFINITY).times(highest * highest / SCALE);
        model.readout().then((point, arrays) -> {
            double[] values = new double[model.size()];
            Arrays.setAll(values, index -> Math.sqrt(Math.max(0, squared.valueAt(index, point))));
            arrays.put(key, values);
        });
        return squared;
    }

    private static Linear slack(Assembly model, String label, String text) {
        return model.slack(Slack.Rule.NETWORK, Slack.Subject.of(label, text, Slack.Measure.PLAIN));
    }

    /** Keeps one squared pressure below another, by rows that do not depend on the unit of pressure. */
    private void keep(Assembly model, String label, Linear smaller, Linear larger) {
        double scale = 1 / squared.coefficient(0, 0);
        model.atMost(label + ".pressure", smaller.times(scale), larger.times(scale));
    }

    Linear squared() {
        return squared;
    }

    /** Returns the least that the case allows. */
    double[] min() {
        return min;
    }

    /** Returns the most that the case allows, which may be infinite behind a compressor. */
    double[] max() {
        return max;
    }

    /** Returns the least in the program, which an elastic model eases. */
    double[] floor() {
        return floor;
    }

    /** Returns the most in the program. */
    double[] ceiling() {
        return ceiling;
    }
}
