package org.hubwright.core.model;

import org.jspecify.annotations.Nullable;

/**
 * A path inside a hub from one component to another.
 *
 * @param from the source
 * @param to the sink
 * @param carrier the carrier, needed only where two would fit
 * @param max the greatest flow
 * @param cost the cost per unit of energy
 * @param yearlyCost the investment per year if the branch is used or forced
 * @param use whether a design has it
 */
public record Branch(
        String from, String to, @Nullable String carrier, Profile max, Profile cost, double yearlyCost, Use use) {
    /** Whether a design has a branch. */
    public enum Use {
        /** If that pays. */
        OPTIONAL,
        /** Always, and with it at least one unit of the components at its ends. */
        FORCED,
        /** Never. */
        FORBIDDEN
    }

    /** Starts an optional branch with no limit and no cost. */
    public static Builder builder(String from, String to) {
        return new Builder(new Branch(from, to, null, Profile.UNLIMITED, Profile.ZERO, 0, Use.OPTIONAL));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Branch}, whose description says what each value means. */
    public static final class Builder {
        private String from;
        private String to;
        private @Nullable String carrier;
        private Profile max;
        private Profile cost;
        private double yearlyCost;
        private Use use;

        private Builder(Branch source) {
            from = source.from;
            to = source.to;
            carrier = source.carrier;
            max = source.max;
            cost = source.cost;
            yearlyCost = source.yearlyCost;
            use = source.use;
        }

        /** Sets {@link Branch#from()}. */
        public Builder from(String value) {
            from = value;
            return this;
        }

        /** Sets {@link Branch#to()}. */
        public Builder to(String value) {
            to = value;
            return this;
        }

        /** Sets {@link Branch#carrier()}. */
        public Builder carrier(@Nullable String value) {
            carrier = value;
            return this;
        }

        /** Sets {@link Branch#max()}. */
        public Builder max(Profile value) {
            max = value;
            return this;
        }

        /** Sets {@link Branch#max()} to one number. */
        public Builder max(double value) {
            return max(Profile.of(value));
        }

        /** Sets {@link Branch#cost()}. */
        public Builder cost(Profile value) {
            cost = value;
            return this;
        }

        /** Sets {@link Branch#cost()} to one number. */
        public Builder cost(double value) {
            return cost(Profile.of(value));
        }

        /** Sets {@link Branch#yearlyCost()}. */
        public Builder yearlyCost(double value) {
            yearlyCost = value;
            return this;
        }

        /** Sets {@link Branch#use()}. */
        public Builder use(Use value) {
            use = value;
            return this;
        }

        /** Returns the branch. */
        public Branch build() {
            return new Branch(from, to, carrier, max, cost, yearlyCost, use);
        }
    }
}
