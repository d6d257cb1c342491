package org.hubwright.core.model;

import java.util.List;

/**
 * A flow: the mean power over a step, never negative.
 *
 * @param min the least flow
 * @param max the greatest flow
 * @param rampUp the largest rise per hour; the first step is free
 * @param rampDown the largest fall per hour
 * @param cost the cost per unit of energy through the port
 * @param efficiency the efficiency of a converter's or storage's port
 * @param points a converter port's flow at each operating point, in place of an efficiency
 */
public record Port(
        Profile min,
        Profile max,
        Profile rampUp,
        Profile rampDown,
        Profile cost,
        Profile efficiency,
        List<Double> points) {
    /** Copies the collections. */
    public Port {
        points = List.copyOf(points);
    }

    /** A port with no limit, no cost and an efficiency of 1. */
    public static final Port FREE = builder().build();

    /** Returns an unlimited port with this efficiency. */
    public static Port efficiency(double efficiency) {
        return builder().efficiency(efficiency).build();
    }

    /** Returns a port with this greatest flow. */
    public static Port upTo(double max) {
        return builder().max(max).build();
    }

    /** Starts a port like {@link #FREE}. */
    public static Builder builder() {
        return new Builder(new Port(
                Profile.ZERO,
                Profile.UNLIMITED,
                Profile.UNLIMITED,
                Profile.UNLIMITED,
                Profile.ZERO,
                Profile.ONE,
                List.of()));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Port}, whose description says what each value means. */
    public static final class Builder {
        private Profile min;
        private Profile max;
        private Profile rampUp;
        private Profile rampDown;
        private Profile cost;
        private Profile efficiency;
        private List<Double> points;

        private Builder(Port source) {
            min = source.min;
            max = source.max;
            rampUp = source.rampUp;
            rampDown = source.rampDown;
            cost = source.cost;
            efficiency = source.efficiency;
            points = source.points;
        }

        /** Sets {@link Port#min()}. */
        public Builder min(Profile value) {
            min = value;
            return this;
        }

        /** Sets {@link Port#min()} to one number. */
        public Builder min(double value) {
            return min(Profile.of(value));
        }

        /** Sets {@link Port#max()}. */
        public Builder max(Profile value) {
            max = value;
            return this;
        }

        /** Sets {@link Port#max()} to one number. */
        public Builder max(double value) {
            return max(Profile.of(value));
        }

        /** Sets {@link Port#rampUp()}. */
        public Builder rampUp(Profile value) {
            rampUp = value;
            return this;
        }

        /** Sets {@link Port#rampUp()} to one number. */
        public Builder rampUp(double value) {
            return rampUp(Profile.of(value));
        }

        /** Sets {@link Port#rampDown()}. */
        public Builder rampDown(Profile value) {
            rampDown = value;
            return this;
        }

        /** Sets {@link Port#rampDown()} to one number. */
        public Builder rampDown(double value) {
            return rampDown(Profile.of(value));
        }

        /** Sets {@link Port#cost()}. */
        public Builder cost(Profile value) {
            cost = value;
            return this;
        }

        /** Sets {@link Port#cost()} to one number. */
        public Builder cost(double value) {
            return cost(Profile.of(value));
        }

        /** Sets {@link Port#efficiency()}. */
        public Builder efficiency(Profile value) {
            efficiency = value;
            return this;
        }

        /** Sets {@link Port#efficiency()} to one number. */
        public Builder efficiency(double value) {
            return efficiency(Profile.of(value));
        }

        /** Sets {@link Port#points()}. */
        public Builder points(List<Double> value) {
            points = value;
            return this;
        }

        /** Returns the port. */
        public Port build() {
            return new Port(min, max, rampUp, rampDown, cost, efficiency, points);
        }
    }
}
