package org.hubwright.io.internal.yaml;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hubwright.core.internal.Sizes;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.io.SeriesSource;
import org.hubwright.io.internal.table.Horizon;
import org.hubwright.io.internal.table.JoinedSeries;
import org.hubwright.io.internal.yaml.field.Amounts;
import org.hubwright.io.internal.yaml.field.Dimension;
import org.hubwright.io.internal.yaml.field.Field;
import org.hubwright.io.internal.yaml.field.Mistakes;
import org.hubwright.io.internal.yaml.field.Times;
import org.jspecify.annotations.Nullable;

/** Reads the time axis, and lays the series of the case and its scenarios on it. */
final class TimeReader {
    private final Field time;
    private final Amounts amounts;
    private final SeriesPool pool;
    private final Mistakes mistakes;
    private final Duration step;
    private final ZoneId zone;
    private final @Nullable Integer givenSteps;
    private final boolean sound;
    private final Map<String, Series> topSeries;
    private final List<Scenario> scenarios = new ArrayList<>();
    private final List<SeriesSource> origins = new ArrayList<>();
    private @Nullable Instant start;
    private int fileSteps;
    private String fileStepsSource = "";

    TimeReader(Field time, Amounts amounts, SeriesPool pool, Mistakes mistakes) {
        this.time = time;
        this.amounts = amounts;
        this.pool = pool;
        this.mistakes = mistakes;
        int before = mistakes.count();
        step = step(time.get("step"));
        zone = Objects.requireNonNullElse(Times.zone(time.get("zone")), ZoneOffset.UTC);
        start = Times.instant(time.get("start"), zone);
        givenSteps = steps(time.get("steps"));
        sound = mistakes.count() == before && (time.isMap() || time.isNull() || !time.isGiven());
        topSeries = new LinkedHashMap<>(pool.scopes().get(0).lists());
    }

    /** Reads the columns that the profiles use, and adds the time axis, the series and the scenarios to a case. */
    Case.Builder read(List<String> calendar) {
        List<SeriesScope> scopes = pool.scopes();
        SeriesScope top = scopes.get(0);
        List<SeriesScope> own = scopes.subList(1, scopes.size());
        Set<String> shared = new LinkedHashSet<>(own.isEmpty() ? pool.used() : Set.of());
        boolean needsTop = own.isEmpty();
        for (SeriesScope scope : own) {
            if (!scope.field().get("start").isGiven()) {
                shared.addAll(inherited(scope));
                needsTop = true;
            }
        }
        if (needsTop) {
            start = join(top, "", shared, start, topSeries);
        }
        for (SeriesScope scope : own) {
            scenarios.add(scenario(top, scope, calendar));
        }
        double weight = amounts.number(time.get("weight"), Dimension.PLAIN, 1);
        return Case.builder(new TimeAxis(steps(), step, start, zone, weight))
                .series(topSeries)
                .scenarios(scenarios);
    }

    List<SeriesSource> origins() {
        return origins;
    }

    private Scenario scenario(SeriesScope top, SeriesScope scope, List<String> calendar) {
        Field field = scope.field();
        Map<String, Series> series = new LinkedHashMap<>(scope.lists());
        Instant own = Times.instant(field.get("start"), zone);
        if (own != null) {
            // The scenario is another stretch of the case's stamped files.
            join(top, field.key(), inherited(scope), own, series);
        }
        if (own == null && field.get("start").isGiven()) {
            for (String name : pool.used()) {
                pool.skipUses(name);
            }
        } else {
            Instant first = join(scope, field.key(), pool.used(), own == null ? start : own, series);
            own = own == null && start == null ? first : own;
        }
        double occurrences = calendar.isEmpty() ? 1 : Collections.frequency(calendar, field.key());
        return new Scenario(
                field.key(), amounts.number(field.get("weight"), Dimension.PLAIN, occurrences), series, own);
    }

    private List<String> inherited(SeriesScope scope) {
        List<String> names = new ArrayList<>();
        for (String name : pool.used()) {
            if (!scope.knows(name)) {
                names.add(name);
            }
        }
        return names;
    }

    /** Adds a scope's columns to the series, and returns the first step's start. */
    private @Nullable Instant join(
            SeriesScope scope,
            String scenario,
            Collection<String> names,
            @Nullable Instant from,
            Map<String, Series> series) {
        JoinedSeries joined = sound ? scope.readFiles(names, new Horizon(step, givenSteps, from, zone)) : null;
        Map<String, Series> columns = joined != null && hasCommonLength(scope, joined) ? joined.series() : Map.of();
        series.putAll(columns);
        for (String name : names) {
            if ((scope.knows(name) || !scope.isComplete())
                    && !columns.containsKey(name)
                    && !scope.lists().containsKey(name)) {
                pool.skipUses(name);
            }
        }
        if (joined == null) {
            return from;
        }
        for (SeriesSource origin : joined.origins()) {
            origins.add(new SeriesSource(
                    origin.series(),
                    scenario,
                    origin.file(),
                    origin.column(),
                    origin.format(),
                    origin.rows(),
                    origin.firstLine(),
                    origin.lastLine(),
                    origin.filled(),
                    origin.min(),
                    origin.max(),
                    origin.firstStamp()));
        }
        return from == null ? joined.start() : from;
    }

    private boolean hasCommonLength(SeriesScope scope, JoinedSeries joined) {
        Field data = scope.field().get("data");
        if (fileSteps == 0) {
            fileSteps = joined.steps();
            fileStepsSource = String.join(".", data.path());
        } else if (joined.steps() != 0 && joined.steps() != fileSteps) {
            data.fail("gives " + joined.steps() + " steps, but " + fileStepsSource + " gives " + fileSteps
                    + "; set time.steps to cut the longer files");
            return false;
        }
        return true;
    }

    private int steps() {
        int steps = givenSteps != null ? givenSteps : fileSteps > 0 ? fileSteps : pool.commonLength();
        if (steps == 0 && mistakes.count() == 0) {
            time.get("steps").fail("is missing, and no series or list tells it; add 'steps: 24' or the like");
        } else if (steps == 0 && !hasSeries()) {
            time.get("steps").required("add 'steps: 24' or the like, since no series or list tells it");
        }
        return Math.max(1, steps);
    }

    /** Returns whether anything was meant to tell the number of steps. */
    private boolean hasSeries() {
        for (SeriesScope scope : pool.scopes()) {
            if (scope.field().get("data").isGiven()
                    || scope.field().get("series").isGiven()) {
                return true;
            }
        }
        return pool.hasUnreadProfile();
    }

    private static Duration step(Field field) {
        Duration step = Times.duration(field);
        if (step != null && step.compareTo(Duration.ofMillis(1)) < 0) {
            field.expected("longer than 0; a usual step is 1h");
            step = null;
        }
        return step == null ? Duration.ofHours(1) : step;
    }

    private @Nullable Integer steps(Field field) {
        Double steps = amounts.optional(field, Dimension.PLAIN);
        if (steps == null) {
            return null;
        }
        if (steps >= 1 && steps <= Sizes.MOST_STEPS && steps == Math.rint(steps)) {
            return steps.intValue();
        }
        field.expected("a whole number from 1 to the limit of " + Sizes.MOST_STEPS);
        return null;
    }
}
