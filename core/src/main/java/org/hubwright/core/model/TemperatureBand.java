package org.hubwright.core.model;

import org.jspecify.annotations.Nullable;

/**
 * The range in which a temperature is kept, in °C.
 *
 * @param min the lowest at a step's end
 * @param max the highest at a step's end
 * @param initial the temperature before the first step; null lets the optimiser choose it, within the first step's
 *     limits unless it must end there
 * @param end the temperature after the last step
 */
public record TemperatureBand(
        Profile min, Profile max, @Nullable Double initial, EndState end) {
    /** Starts a band with no limits, which ends at the temperature that it chose to begin with. */
    public static Builder builder() {
        return new Builder(
                new TemperatureBand(Profile.of(Double.NEGATIVE_INFINITY), Profile.UNLIMITED, null, EndState.INITIAL));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link TemperatureBand}, whose description says what each value means. */
    public static final class Builder {
        private Profile min;
        private Profile max;
        private @Nullable Double initial;
        private EndState end;

        private Builder(TemperatureBand source) {
            min = source.min;
            max = source.max;
            initial = source.initial;
            end = source.end;
        }

        /** Sets {@link TemperatureBand#min()}. */
        public Builder min(Profile value) {
            min = value;
            return this;
        }

        /** Sets {@link TemperatureBand#min()} to one number. */
        public Builder min(double value) {
            return min(Profile.of(value));
        }

        /** Sets {@link TemperatureBand#max()}. */
        public Builder max(Profile value) {
            max = value;
            return this;
        }

        /** Sets {@link TemperatureBand#max()} to one number. */
        public Builder max(double value) {
            return max(Profile.of(value));
        }

        /** Sets {@link TemperatureBand#initial()}. */
        public Builder initial(@Nullable Double value) {
            initial = value;
            return this;
        }

        /** Sets {@link TemperatureBand#initial()}. */
        public Builder initial(double value) {
            return initial(Double.valueOf(value));
        }

        /** Sets {@link TemperatureBand#end()}. */
        public Builder end(EndState value) {
            end = value;
            return this;
        }

        /** Returns the temperature band. */
        public TemperatureBand build() {
            return new TemperatureBand(min, max, initial, end);
        }
    }
}
