package org.hubwright.core.model;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One of several courses of the time axis, each operated on its own.
 *
 * @param name its name
 * @param weight how often it occurs, on top of the time axis's weight
 * @param series the series that override the case's
 * @param start its first step's start, if not that of the time axis
 */
public record Scenario(
        String name,
        double weight,
        Map<String, Series> series,
        @Nullable Instant start) {
    /** Copies the collections. */
    public Scenario {
        series = Collections.unmodifiableMap(new LinkedHashMap<>(series));
    }

    /** Starts a scenario of weight 1 with the series of the case. */
    public static Builder builder(String name) {
        return new Builder(new Scenario(name, 1, Map.of(), null));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Scenario}, whose description says what each value means. */
    public static final class Builder {
        private String name;
        private double weight;
        private Map<String, Series> series;
        private @Nullable Instant start;

        private Builder(Scenario source) {
            name = source.name;
            weight = source.weight;
            series = new LinkedHashMap<>(source.series);
            start = source.start;
        }

        /** Sets {@link Scenario#name()}. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets {@link Scenario#weight()}. */
        public Builder weight(double value) {
            weight = value;
            return this;
        }

        /** Sets {@link Scenario#series()}. */
        public Builder series(Map<String, Series> value) {
            series = new LinkedHashMap<>(value);
            return this;
        }

        /** Adds one to {@link Scenario#series()}. */
        public Builder series(String seriesName, Series values) {
            series.put(seriesName, values);
            return this;
        }

        /** Sets {@link Scenario#start()}. */
        public Builder start(@Nullable Instant value) {
            start = value;
            return this;
        }

        /** Returns the scenario. */
        public Scenario build() {
            return new Scenario(name, weight, series, start);
        }
    }
}
