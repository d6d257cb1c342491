package org.hubwright.core.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a converter may be switched on and off. Durations round up to whole steps and are cut off by the horizon's end.
 *
 * @param startCost the cost of a start
 * @param runningCost the cost per hour on
 * @param minUp the shortest run
 * @param minDown the shortest rest
 * @param initiallyOn whether it is on before the first step
 * @param initialDuration how long it has been in that state; null for long enough
 */
public record Commitment(
        Profile startCost,
        Profile runningCost,
        Duration minUp,
        Duration minDown,
        boolean initiallyOn,
        @Nullable Duration initialDuration) {
    /** Starts a unit that has long been off, and switches at any time for nothing. */
    public static Builder builder() {
        return new Builder(new Commitment(Profile.ZERO, Profile.ZERO, Duration.ZERO, Duration.ZERO, false, null));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Commitment}, whose description says what each value means. */
    public static final class Builder {
        private Profile startCost;
        private Profile runningCost;
        private Duration minUp;
        private Duration minDown;
        private boolean initiallyOn;
        private @Nullable Duration initialDuration;

        private Builder(Commitment source) {
            startCost = source.startCost;
            runningCost = source.runningCost;
            minUp = source.minUp;
            minDown = source.minDown;
            initiallyOn = source.initiallyOn;
            initialDuration = source.initialDuration;
        }

        /** Sets {@link Commitment#startCost()}. */
        public Builder startCost(Profile value) {
            startCost = value;
            return this;
        }

        /** Sets {@link Commitment#startCost()} to one number. */
        public Builder startCost(double value) {
            return startCost(Profile.of(value));
        }

        /** Sets {@link Commitment#runningCost()}. */
        public Builder runningCost(Profile value) {
            runningCost = value;
            return this;
        }

        /** Sets {@link Commitment#runningCost()} to one number. */
        public Builder runningCost(double value) {
            return runningCost(Profile.of(value));
        }

        /** Sets {@link Commitment#minUp()}. */
        public Builder minUp(Duration value) {
            minUp = value;
            return this;
        }

        /** Sets {@link Commitment#minDown()}. */
        public Builder minDown(Duration value) {
            minDown = value;
            return this;
        }

        /** Sets {@link Commitment#initiallyOn()}. */
        public Builder initiallyOn(boolean value) {
            initiallyOn = value;
            return this;
        }

        /** Sets {@link Commitment#initialDuration()}. */
        public Builder initialDuration(@Nullable Duration value) {
            initialDuration = value;
            return this;
        }

        /** Returns the commitment. */
        public Commitment build() {
            return new Commitment(startCost, runningCost, minUp, minDown, initiallyOn, initialDuration);
        }
    }
}
