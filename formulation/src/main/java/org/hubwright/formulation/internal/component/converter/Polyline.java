package org.hubwright.formulation.internal.component.converter;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Side;

/** A converter's operating points, with each port scaled to its largest and an output first. */
final class Polyline {
    /** The distance from a point at which a mix counts as on it. */
    private static final double CORNER = 1e-11;

    private final double[][] ports;

    private Polyline(double[][] ports) {
        this.ports = ports;
    }

    static Polyline of(Converter converter) {
        return new Polyline(Stream.of(Side.OUT, Side.IN)
                .flatMap(side -> converter.ports(side).values().stream())
                .map(port -> {
                    double largest = Math.max(Collections.max(port.points()), Double.MIN_NORMAL);
                    return port.points().stream()
                            .mapToDouble(point -> point / largest)
                            .toArray();
                })
                .toArray(double[][]::new));
    }

    /** Returns how far a mix of the points is from the nearest segment; 0 for a unit that is off. */
    double distance(double[] weights) {
        int first = 0;
        int last = weights.length - 1;
        while (first < last && weights[first] == 0) {
            first++;
        }
        while (last > first && weights[last] == 0) {
            last--;
        }
        double nearest = last - first <= 1 ? 0 : Double.POSITIVE_INFINITY;
        for (int segment = 0; nearest > 0 && segment < weights.length - 1; segment++) {
            nearest = Math.min(nearest, distance(weights, segment));
        }
        return nearest;
    }

    /** Returns the segment nearest to a mix, among those that give the same output if there are any. */
    int segmentFor(double[] weights) {
        double output = mix(weights, 0);
        int best = 0;
        double bestScore = Double.POSITIVE_INFINITY;
        for (int segment = 0; segment < weights.length - 1; segment++) {
            double side = (output - ports[0][segment]) * (output - ports[0][segment + 1]);
            double score = distance(weights, segment) + (side <= 1e-9 ? 0 : ports.length);
            if (score < bestScore) {
                bestScore = score;
                best = segment;
            }
        }
        return best;
    }

    /** Returns the segment of a mix on the curve; at a corner, the one whose output leads towards another mix. */
    int segmentTowards(double[] weights, double[] other) {
        int nearest = segmentFor(weights);
        double lead = mix(other, 0) - mix(weights, 0);
        for (int segment = 0; segment < weights.length - 1; segment++) {
            double farEnd = lead > 0
                    ? Math.max(ports[0][segment], ports[0][segment + 1]) - mix(weights, 0)
                    : mix(weights, 0) - Math.min(ports[0][segment], ports[0][segment + 1]);
            if (farEnd > CORNER && distance(weights, segment) <= CORNER) {
                return segment;
            }
        }
        return nearest;
    }

    private double mix(double[] weights, int port) {
        double sum = 0;
        for (int point = 0; point < weights.length; point++) {
            sum += weights[point] * ports[port][point];
        }
        return sum;
    }

    private double distance(double[] weights, int segment) {
        double on = Arrays.stream(weights).sum();
        double along = 0;
        double length = 0;
        for (int port = 0; port < ports.length; port++) {
            double direction = ports[port][segment + 1] - ports[port][segment];
            along += (mix(weights, port) - on * ports[port][segment]) * direction;
            length += direction * direction;
        }
        double share = length == 0 ? 0 : Math.max(0, Math.min(on, along / length));
        double farthest = 0;
        for (int port = 0; port < ports.length; port++) {
            double nearest = (on - share) * ports[port][segment] + share * ports[port][segment + 1];
            farthest = Math.max(farthest, Math.abs(mix(weights, port) - nearest));
        }
        return farthest;
    }
}
