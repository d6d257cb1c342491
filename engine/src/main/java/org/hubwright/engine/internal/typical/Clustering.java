package org.hubwright.engine.internal.typical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.hubwright.engine.TypicalDays;

/**
 * Lloyd's iteration from k-means++ starts. With squared distances a cluster's medoid is the member nearest to its
 * mean, so k-medoids differs only in moving each centre onto that member.
 */
final class Clustering {
    private static final int STARTS = 10;
    private static final int MOST_ROUNDS = 100;

    private final double[][] features;
    private final List<Integer> days;
    private final boolean medoids;

    private Clustering(double[][] features, List<Integer> days, boolean medoids) {
        this.features = features;
        this.days = days;
        this.medoids = medoids;
    }

    /** Returns the tightest clusters of several starts; fewer than asked for if fewer days differ. */
    static List<DayGroup> of(double[][] features, List<Integer> days, TypicalDays options) {
        Clustering clustering = new Clustering(features, days, options.method() == TypicalDays.Method.K_MEDOIDS);
        // The algorithm of Random is fixed by its specification, so a seed means the same on every JVM.
        Random random = new Random(options.seed());
        List<DayGroup> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start < STARTS && !days.isEmpty(); start++) {
            List<DayGroup> clusters = clustering.settle(clustering.spreadOut(options.count(), random));
            double scatter = clusters.stream().mapToDouble(clustering::scatter).sum();
            if (scatter < least) {
                least = scatter;
                best = clusters;
            }
        }
        return best;
    }

    /** Draws each centre with a probability in proportion to its squared distance from those before. */
    private List<double[]> spreadOut(int count, Random random) {
        List<double[]> centres = new ArrayList<>();
        double[] nearest = new double[days.size()];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        int drawn = random.nextInt(days.size());
        while (drawn >= 0 && centres.size() < count) {
            double[] centre = features[days.get(drawn)];
            centres.add(centre);
            Arrays.setAll(nearest, at -> Math.min(nearest[at], distance(features[days.get(at)], centre)));
            double left = random.nextDouble() * Arrays.stream(nearest).sum();
            drawn = -1;
            for (int at = 0; at < nearest.length && left >= 0; at++) {
                drawn = nearest[at] > 0 ? at : drawn;
                left -= nearest[at];
            }
        }
        return centres;
    }

    private List<DayGroup> settle(List<double[]> firstCentres) {
        List<DayGroup> clusters = assign(firstCentres);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<DayGroup> next = assign(clusters.stream().map(this::centre).toList());
            if (next.equals(clusters)) {
                break;
            }
            clusters = next;
        }
        return clusters;
    }

    private List<DayGroup> assign(List<double[]> centres) {
        List<List<Integer>> groups = new ArrayList<>();
        centres.forEach(unused -> groups.add(new ArrayList<>()));
        for (int day : days) {
            groups.get(nearest(centres, features[day])).add(day);
        }
        return groups.stream()
                .filter(members -> !members.isEmpty())
                .sorted(Comparator.comparing(members -> members.get(0)))
                .map(members -> new DayGroup(members, central(members)))
                .toList();
    }

    private int central(List<Integer> members) {
        return members.get(nearest(members.stream().map(day -> features[day]).toList(), mean(members)));
    }

    private double[] centre(DayGroup cluster) {
        return medoids ? features[cluster.central()] : mean(cluster.members());
    }

    private double scatter(DayGroup cluster) {
        double[] centre = centre(cluster);
        return cluster.members().stream()
                .mapToDouble(day -> distance(features[day], centre))
                .sum();
    }

    private double[] mean(List<Integer> members) {
        double[] mean = new double[features[0].length];
        for (int day : members) {
            for (int at = 0; at < mean.length; at++) {
                mean[at] += features[day][at] / members.size();
            }
        }
        return mean;
    }

    private static int nearest(List<double[]> candidates, double[] point) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < candidates.size(); at++) {
            double distance = distance(candidates.get(at), point);
            if (distance < least) {
                least = distance;
                nearest = at;
            }
        }
        return nearest;
    }

    private static double distance(double[] first, double[] second) {
        double sum = 0;
        for (int at = 0; at < first.length; at++) {
            sum += (first[at] - second[at]) * (first[at] - second[at]);
        }
        return sum;
    }
}
