package org.hubwright.core.model;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * The steps over which a case is operated.
 *
 * @param steps the number of steps
 * @param step the length of a step
 * @param start the first step's start, if known
 * @param zone the zone in which times are read and shown
 * @param weight how often the horizon occurs; it multiplies every operating total
 */
public record TimeAxis(int steps, Duration step, @Nullable Instant start, ZoneId zone, double weight) {
    /** Returns the length of a step in hours. */
    public double hours() {
        return (step.getSeconds() + step.getNano() / 1e9) / 3600;
    }

    /** Returns a duration in steps, rounded up. */
    public int stepsIn(Duration duration) {
        long whole = duration.dividedBy(step);
        long rounded = step.multipliedBy(whole).compareTo(duration) < 0 ? whole + 1 : whole;
        return (int) Math.min(rounded, Integer.MAX_VALUE / 2);
    }

    /** Starts this many steps of one hour, of weight 1, with no start and in UTC. */
    public static Builder builder(int steps) {
        return new Builder(new TimeAxis(steps, Duration.ofHours(1), null, ZoneOffset.UTC, 1));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link TimeAxis}, whose description says what each value means. */
    public static final class Builder {
        private int steps;
        private Duration step;
        private @Nullable Instant start;
        private ZoneId zone;
        private double weight;

        private Builder(TimeAxis source) {
            steps = source.steps;
            step = source.step;
            start = source.start;
            zone = source.zone;
            weight = source.weight;
        }

        /** Sets {@link TimeAxis#steps()}. */
        public Builder steps(int value) {
            steps = value;
            return this;
        }

        /** Sets {@link TimeAxis#step()}. */
        public Builder step(Duration value) {
            step = value;
            return this;
        }

        /** Sets {@link TimeAxis#start()}. */
        public Builder start(@Nullable Instant value) {
            start = value;
            return this;
        }

        /** Sets {@link TimeAxis#zone()}. */
        public Builder zone(ZoneId value) {
            zone = value;
            return this;
        }

        /** Sets {@link TimeAxis#weight()}. */
        public Builder weight(double value) {
            weight = value;
            return this;
        }

        /** Returns the time axis. */
        public TimeAxis build() {
            return new TimeAxis(steps, step, start, zone, weight);
        }
    }
}
