package org.hubwright.engine.internal.study;

import com.google.common.hash.Hashing;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hubwright.core.study.Distribution;
import org.hubwright.core.study.StudyDesign;

/**
 * The runs of a grid or a sample. A few evenly spaced runs are anchors, which start from the first run's basis; every
 * other run starts from that of the nearest anchor. So no start depends on which run happened to finish before.
 */
final class ValueRuns {
    private static final int MOST_ANCHORS = 32;
    private static final int LEAST_RUNS_PER_ANCHOR = 16;

    /** Enough for any input's accuracy, and short in a table. The run uses the rounded number. */
    private static final MathContext DIGITS = new MathContext(9);

    /** A run's values, and where each lies in its range, from 0 to 1. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    private record Point(Map<String, String> values, double[] position) {}

    private ValueRuns() {}

    static List<Run> of(StudyDesign.Grid grid) {
        int count = 1;
        for (List<String> values : grid.values().values()) {
            count *= values.size();
        }
        List<Point> points = new ArrayList<>();
        for (int run = 0; run < count; run++) {
            Point point =
                    new Point(new LinkedHashMap<>(), new double[grid.values().size()]);
            int period = count;
            for (Map.Entry<String, List<String>> axis : grid.values().entrySet()) {
                int size = axis.getValue().size();
                period /= size;
                int index = run / period % size;
                point.position()[point.values().size()] = index / (double) size;
                point.values().put(axis.getKey(), axis.getValue().get(index));
            }
            points.add(point);
        }
        return anchored(points);
    }

    /** Each key path has a stream of its own, so that adding one leaves the values of the others as they were. */
    static List<Run> of(StudyDesign.Sample sample) {
        List<Point> points = Stream.generate(() -> new Point(
                        new LinkedHashMap<>(), new double[sample.values().size()]))
                .limit(sample.runs())
                .toList();
        sample.values().forEach((path, distribution) -> {
            long seed = Hashing.sha256()
                    .hashString(sample.seed() + " " + path, StandardCharsets.UTF_8)
                    .asLong();
            // Unlike the newer generators, this one's algorithm is fixed for every Java.
            Random random = new Random(seed);
            for (Point point : points) {
                double share = random.nextDouble();
                point.position()[point.values().size()] = share;
                point.values().put(path, quantile(distribution, share));
            }
        });
        return anchored(points);
    }

    private static String quantile(Distribution distribution, double share) {
        if (distribution instanceof Distribution.Uniform range) {
            return text(range.min() + share * (range.max() - range.min()), range.unit());
        }
        if (distribution instanceof Distribution.Triangular peak) {
            double width = peak.max() - peak.min();
            double value = share * width < peak.mode() - peak.min()
                    ? peak.min() + Math.sqrt(share * width * (peak.mode() - peak.min()))
                    : peak.max() - Math.sqrt((1 - share) * width * (peak.max() - peak.mode()));
            return text(value, peak.unit());
        }
        if (distribution instanceof Distribution.Normal bell) {
            NormalDistribution normal = new NormalDistribution(bell.mean(), bell.deviation());
            double below = normal.cumulativeProbability(bell.min());
            double probability = below + share * (normal.cumulativeProbability(bell.max()) - below);
            double value = normal.inverseCumulativeProbability(Math.max(1e-15, Math.min(1 - 1e-15, probability)));
            return text(Math.max(bell.min(), Math.min(bell.max(), value)), bell.unit());
        }
        List<String> choices = ((Distribution.Choice) distribution).values();
        return choices.get((int) (share * choices.size()));
    }

    static String text(double value, String unit) {
        String number = new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString();
        return unit.isEmpty() ? number : number + " " + unit;
    }

    /** Returns the anchors and then the other runs, so that few runs have to wait. */
    private static List<Run> anchored(List<Point> points) {
        // An odd stride seldom matches the length of a grid's axis, which would put all anchors on one edge.
        int stride = Math.max(LEAST_RUNS_PER_ANCHOR, points.size() / MOST_ANCHORS) | 1;
        List<Run> anchors = new ArrayList<>();
        for (int index = 0; index < points.size(); index += stride) {
            anchors.add(new Run(
                    index + 1, new Run.Values(points.get(index).values()), index == 0 ? null : anchors.get(0), true));
        }
        List<Run> runs = new ArrayList<>(anchors);
        for (int index = 0; index < points.size(); index++) {
            Point point = points.get(index);
            if (index % stride != 0) {
                Run nearest = Collections.min(
                        anchors,
                        Comparator.comparingDouble(anchor -> distance(point, points.get(anchor.number() - 1))));
                runs.add(new Run(index + 1, new Run.Values(point.values()), nearest, false));
            }
        }
        return runs;
    }

    private static double distance(Point one, Point other) {
        double sum = 0;
        for (int axis = 0; axis < one.position().length; axis++) {
            sum += Math.abs(one.position()[axis] - other.position()[axis]);
        }
        return sum;
    }
}
