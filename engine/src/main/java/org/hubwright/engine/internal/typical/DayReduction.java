package org.hubwright.engine.internal.typical;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.IntStream;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.TypicalDays;
import org.hubwright.engine.internal.design.CaseEdits;

/**
 * A case on a few days: a scenario for each, and a calendar that links storage levels over the real days. Its
 * candidates are those of the original, so its {@code UNITS} are a guess at the original's.
 *
 * @param typicalDays the number of days that stand for a cluster
 * @param extremeDays the real days that stand for themselves alone, counted from 0
 */
public record DayReduction(Case reduced, int typicalDays, List<Integer> extremeDays) {
    /** Returns why a valid case cannot be condensed to this many days; empty if it can. */
    public static List<String> obstacles(Case input, int count) {
        List<String> obstacles = DayRules.timeObstacles(input.time());
        return !obstacles.isEmpty() || count >= days(input) ? obstacles : DayRules.obstacles(input);
    }

    /**
     * Condenses a valid case. One with no more days than are asked for stays as it is.
     *
     * @param furtherDays real days to keep beside those of the peaks, counted from 0
     * @throws InvalidInputException if there are {@link #obstacles}
     */
    public static DayReduction of(Case input, TypicalDays options, Set<Integer> furtherDays) {
        List<String> obstacles = obstacles(input, options.count());
        if (!obstacles.isEmpty()) {
            throw new InvalidInputException("typical days cannot be used: " + String.join("\n  and ", obstacles));
        }
        int days = days(input);
        if (options.count() >= days) {
            return new DayReduction(input, days, List.of());
        }
        int stepsPerDay = stepsPerDay(input);
        UsedSeries used = UsedSeries.of(input, stepsPerDay);
        SortedSet<Integer> extreme = ExtremeDays.of(input, stepsPerDay);
        extreme.addAll(furtherDays);
        List<Integer> others = IntStream.range(0, days)
                .filter(day -> !extreme.contains(day))
                .boxed()
                .toList();
        List<DayGroup> clusters = new ArrayList<>(Clustering.of(used.features(days, stepsPerDay), others, options));
        int typical = clusters.size();
        extreme.forEach(day -> clusters.add(new DayGroup(List.of(day), day)));
        clusters.sort(Comparator.comparing(DayGroup::central));
        boolean keepShape = options.method() == TypicalDays.Method.K_MEDOIDS;
        return new DayReduction(assemble(used, clusters, keepShape), typical, List.copyOf(extreme));
    }

    static int stepsPerDay(Case input) {
        return input.time().stepsIn(DayRules.DAY);
    }

    private static int days(Case input) {
        return input.time().steps() / stepsPerDay(input);
    }

    private static Case assemble(UsedSeries used, List<DayGroup> clusters, boolean keepShape) {
        Case input = used.named();
        Timeline timeline = Timeline.of(input);
        int stepsPerDay = stepsPerDay(input);
        String[] calendar = new String[days(input)];
        List<Scenario> scenarios = new ArrayList<>();
        for (DayGroup cluster : clusters) {
            String name = (cluster.members().size() == 1 ? "day " : "days like ") + (cluster.central() + 1);
            Instant start = timeline.time(cluster.central() * stepsPerDay);
            Scenario.Builder scenario =
                    Scenario.builder(name).weight(cluster.members().size()).start(start);
            used.all().forEach(series -> scenario.series(series.name(), Series.of(series.typical(cluster, keepShape))));
            scenarios.add(scenario.build());
            cluster.members().forEach(day -> calendar[day] = name);
        }
        return CaseEdits.map(input, (place, component) -> DayRules.onAnyDay(component)).toBuilder()
                .time(input.time().toBuilder()
                        .steps(stepsPerDay)
                        .weight(timeline.weight(0))
                        .build())
                .series(Map.of())
                .scenarios(scenarios)
                .calendar(Arrays.asList(calendar))
                .build();
    }
}
