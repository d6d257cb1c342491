package org.hubwright.core.model;

import org.jspecify.annotations.Nullable;

/**
 * A line between two nodes. Its flow is what is sent, positive from {@code from} to {@code to}.
 *
 * @param name its name, unique within its network
 * @param from the first node
 * @param to the second node
 * @param max the greatest flow either way
 * @param oneWay transport: whether it only carries forward
 * @param efficiency transport: the share that arrives
 * @param reactance dc: the angle difference in radians per unit of flow
 * @param shift dc: the phase shift in radians
 * @param minAngle dc: the least angle at {@code from} minus that at {@code to}, in radians
 * @param maxAngle dc: the greatest such difference
 * @param k gas: the flow per root of the difference of squared pressures
 * @param compressor gas: the compressor at its start, if any
 * @param invest what building it costs, if it is a candidate; each unit is one more such line in parallel
 */
public record Line(
        String name,
        String from,
        String to,
        Profile max,
        boolean oneWay,
        Profile efficiency,
        double reactance,
        double shift,
        double minAngle,
        double maxAngle,
        double k,
        @Nullable Compressor compressor,
        @Nullable Investment invest) {
    /** Starts a two-way line with no limit and no loss; a dc line also needs a reactance, and a gas line k. */
    public static Builder builder(String name, String from, String to) {
        return new Builder(new Line(
                name,
                from,
                to,
                Profile.UNLIMITED,
                false,
                Profile.ONE,
                0,
                0,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                0,
                null,
                null));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Line}, whose description says what each value means. */
    public static final class Builder {
        private String name;
        private String from;
        private String to;
        private Profile max;
        private boolean oneWay;
        private Profile efficiency;
        private double reactance;
        private double shift;
        private double minAngle;
        private double maxAngle;
        private double k;
        private @Nullable Compressor compressor;
        private @Nullable Investment invest;

        private Builder(Line source) {
            name = source.name;
            from = source.from;
            to = source.to;
            max = source.max;
            oneWay = source.oneWay;
            efficiency = source.efficiency;
            reactance = source.reactance;
            shift = source.shift;
            minAngle = source.minAngle;
            maxAngle = source.maxAngle;
            k = source.k;
            compressor = source.compressor;
            invest = source.invest;
        }

        /** Sets {@link Line#name()}. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets {@link Line#from()}. */
        public Builder from(String value) {
            from = value;
            return this;
        }

        /** Sets {@link Line#to()}. */
        public Builder to(String value) {
            to = value;
            return this;
        }

        /** Sets {@link Line#max()}. */
        public Builder max(Profile value) {
            max = value;
            return this;
        }

        /** Sets {@link Line#max()} to one number. */
        public Builder max(double value) {
            return max(Profile.of(value));
        }

        /** Sets {@link Line#oneWay()}. */
        public Builder oneWay(boolean value) {
            oneWay = value;
            return this;
        }

        /** Sets {@link Line#efficiency()}. */
        public Builder efficiency(Profile value) {
            efficiency = value;
            return this;
        }

        /** Sets {@link Line#efficiency()} to one number. */
        public Builder efficiency(double value) {
            return efficiency(Profile.of(value));
        }

        /** Sets {@link Line#reactance()}. */
        public Builder reactance(double value) {
            reactance = value;
            return this;
        }

        /** Sets {@link Line#shift()}. */
        public Builder shift(double value) {
            shift = value;
            return this;
        }

        /** Sets {@link Line#minAngle()}. */
        public Builder minAngle(double value) {
            minAngle = value;
            return this;
        }

        /** Sets {@link Line#maxAngle()}. */
        public Builder maxAngle(double value) {
            maxAngle = value;
            return this;
        }

        /** Sets {@link Line#k()}. */
        public Builder k(double value) {
            k = value;
            return this;
        }

        /** Sets {@link Line#compressor()}. */
        public Builder compressor(@Nullable Compressor value) {
            compressor = value;
            return this;
        }

        /** Sets {@link Line#invest()}. */
        public Builder invest(@Nullable Investment value) {
            invest = value;
            return this;
        }

        /** Returns the line. */
        public Line build() {
            return new Line(
                    name,
                    from,
                    to,
                    max,
                    oneWay,
                    efficiency,
                    reactance,
                    shift,
                    minAngle,
                    maxAngle,
                    k,
                    compressor,
                    invest);
        }
    }
}
