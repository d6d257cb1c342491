package org.hubwright.core.model;

/**
 * A compressor at a gas line's start. The line then carries gas only forward, from an inlet pressure between that of
 * its first node and maxRatio times as much.
 *
 * @param maxRatio the greatest ratio of pressures
 * @param maxPressure the highest pressure that it delivers
 * @param fuel the gas burnt at the first node per unit of flow
 */
public record Compressor(double maxRatio, Profile maxPressure, double fuel) {
    /** Starts a compressor with no limits that burns no fuel. */
    public static Builder builder() {
        return new Builder(new Compressor(Double.POSITIVE_INFINITY, Profile.UNLIMITED, 0));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Compressor}, whose description says what each value means. */
    public static final class Builder {
        private double maxRatio;
        private Profile maxPressure;
        private double fuel;

        private Builder(Compressor source) {
            maxRatio = source.maxRatio;
            maxPressure = source.maxPressure;
            fuel = source.fuel;
        }

        /** Sets {@link Compressor#maxRatio()}. */
        public Builder maxRatio(double value) {
            maxRatio = value;
            return this;
        }

        /** Sets {@link Compressor#maxPressure()}. */
        public Builder maxPressure(Profile value) {
            maxPressure = value;
            return this;
        }

        /** Sets {@link Compressor#maxPressure()} to one number. */
        public Builder maxPressure(double value) {
            return maxPressure(Profile.of(value));
        }

        /** Sets {@link Compressor#fuel()}. */
        public Builder fuel(double value) {
            fuel = value;
            return this;
        }

        /** Returns the compressor. */
        public Compressor build() {
            return new Compressor(maxRatio, maxPressure, fuel);
        }
    }
}
