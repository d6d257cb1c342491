package org.hubwright.engine.internal.typical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.TemperatureBand;
import org.hubwright.core.model.Timeline;

/**
 * All that changes over time in a case.
 *
 * @param named the case with a series' name in place of each inline list
 */
record UsedSeries(Case named, List<DaySeries> all) {
    static UsedSeries of(Case input, int stepsPerDay) {
        Case named = withListsNamed(input);
        Map<String, DaySeries.Role> roles = new LinkedHashMap<>();
        ProfileWalk.map(named, (owner, profile) -> {
            if (profile instanceof Profile.Reference reference) {
                roles.merge(reference.series(), role(owner, profile), BinaryOperator.maxBy(Comparator.naturalOrder()));
            }
            return profile;
        });
        List<DaySeries> all = new ArrayList<>();
        Timeline timeline = Timeline.of(named);
        roles.forEach(
                (name, role) -> all.add(DaySeries.of(name, timeline.values(Profile.series(name)), stepsPerDay, role)));
        return new UsedSeries(named, all);
    }

    /** Returns a day's place in the space that is clustered, in which each series has the same say. */
    double[][] features(int days, int stepsPerDay) {
        double[][] features = new double[days][all.size() * stepsPerDay];
        for (int series = 0; series < all.size(); series++) {
            double[][] normalised = all.get(series).normalised();
            for (int day = 0; day < days; day++) {
                System.arraycopy(normalised[day], 0, features[day], series * stepsPerDay, stepsPerDay);
            }
        }
        return features;
    }

    private static Case withListsNamed(Case input) {
        Map<String, Series> series = new LinkedHashMap<>(input.series());
        input.scenarios().forEach(only -> series.putAll(only.series()));
        Map<Series, String> names = new HashMap<>();
        Case named = ProfileWalk.map(
                input,
                (owner, profile) -> profile instanceof Series list
                        ? Profile.series(names.computeIfAbsent(list, unused -> add(series, list)))
                        : profile);
        return named.toBuilder().series(series).build();
    }

    private static String add(Map<String, Series> series, Series list) {
        int number = series.size();
        while (series.putIfAbsent("list " + number, list) != null) {
            number++;
        }
        return "list " + number;
    }

    private static DaySeries.Role role(Record owner, Profile profile) {
        if (owner instanceof Converter converter && converter.available().equals(profile)) {
            return DaySeries.Role.DISCRETE;
        }
        List<Profile> limits = limits(owner);
        boolean ordered = limits.contains(profile)
                && limits.get(0) instanceof Profile.Reference lower
                && limits.get(1) instanceof Profile.Reference upper
                && !lower.series().equals(upper.series());
        return ordered ? DaySeries.Role.ORDERED : DaySeries.Role.PLAIN;
    }

    private static List<Profile> limits(Record owner) {
        if (owner instanceof Port port) {
            return List.of(port.min(), port.max());
        } else if (owner instanceof Storage storage) {
            return List.of(storage.minLevel(), storage.capacity());
        } else if (owner instanceof TemperatureBand band) {
            return List.of(band.min(), band.max());
        } else if (owner instanceof Node node) {
            return List.of(node.minPressure(), node.maxPressure());
        }
        return List.of();
    }
}
