package org.hubwright.core.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a demand's load may move in time.
 *
 * @param max the most moved into or out of a step; never more leaves than the step's own load
 * @param window the consecutive periods, each a whole number of steps, in which the moves sum to zero; null for the
 *     horizon
 * @param cost the cost per unit of energy moved out
 */
public record Shift(Profile max, @Nullable Duration window, Profile cost) {
    /** Starts a shift with no limit and no cost, balanced over the horizon. */
    public static Builder builder() {
        return new Builder(new Shift(Profile.UNLIMITED, null, Profile.ZERO));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Shift}, whose description says what each value means. */
    public static final class Builder {
        private Profile max;
        private @Nullable Duration window;
        private Profile cost;

        private Builder(Shift source) {
            max = source.max;
            window = source.window;
            cost = source.cost;
        }

        /** Sets {@link Shift#max()}. */
        public Builder max(Profile value) {
            max = value;
            return this;
        }

        /** Sets {@link Shift#max()} to one number. */
        public Builder max(double value) {
            return max(Profile.of(value));
        }

        /** Sets {@link Shift#window()}. */
        public Builder window(@Nullable Duration value) {
            window = value;
            return this;
        }

        /** Sets {@link Shift#cost()}. */
        public Builder cost(Profile value) {
            cost = value;
            return this;
        }

        /** Sets {@link Shift#cost()} to one number. */
        public Builder cost(double value) {
            return cost(Profile.of(value));
        }

        /** Returns the shift. */
        public Shift build() {
            return new Shift(max, window, cost);
        }
    }
}
