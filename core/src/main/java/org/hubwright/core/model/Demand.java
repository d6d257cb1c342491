package org.hubwright.core.model;

import org.jspecify.annotations.Nullable;

/**
 * A load of one carrier. It takes load + shifted in - shifted out - unserved + surplus.
 *
 * @param name its name, unique within its hub or node
 * @param carrier what it takes
 * @param load the power needed; a negative load feeds the hub
 * @param unservedCost the cost per unit of energy short, if a shortfall is allowed; at most the positive load after
 *     shifting goes unserved
 * @param surplusCost the cost per unit of energy too much, if a surplus is allowed
 * @param shift how the load may move, if at all
 */
public record Demand(
        String name,
        String carrier,
        Profile load,
        @Nullable Profile unservedCost,
        @Nullable Profile surplusCost,
        @Nullable Shift shift)
        implements Component {
    /** Starts a load of 0 that must be met exactly, and cannot shift. */
    public static Builder builder(String name, String carrier) {
        return new Builder(new Demand(name, carrier, Profile.ZERO, null, null, null));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Demand}, whose description says what each value means. */
    public static final class Builder {
        private String name;
        private String carrier;
        private Profile load;
        private @Nullable Profile unservedCost;
        private @Nullable Profile surplusCost;
        private @Nullable Shift shift;

        private Builder(Demand source) {
            name = source.name;
            carrier = source.carrier;
            load = source.load;
            unservedCost = source.unservedCost;
            surplusCost = source.surplusCost;
            shift = source.shift;
        }

        /** Sets {@link Demand#name()}. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets {@link Demand#carrier()}. */
        public Builder carrier(String value) {
            carrier = value;
            return this;
        }

        /** Sets {@link Demand#load()}. */
        public Builder load(Profile value) {
            load = value;
            return this;
        }

        /** Sets {@link Demand#load()} to one number. */
        public Builder load(double value) {
            return load(Profile.of(value));
        }

        /** Sets {@link Demand#unservedCost()}. */
        public Builder unservedCost(@Nullable Profile value) {
            unservedCost = value;
            return this;
        }

        /** Sets {@link Demand#unservedCost()} to one number. */
        public Builder unservedCost(double value) {
            return unservedCost(Profile.of(value));
        }

        /** Sets {@link Demand#surplusCost()}. */
        public Builder surplusCost(@Nullable Profile value) {
            surplusCost = value;
            return this;
        }

        /** Sets {@link Demand#surplusCost()} to one number. */
        public Builder surplusCost(double value) {
            return surplusCost(Profile.of(value));
        }

        /** Sets {@link Demand#shift()}. */
        public Builder shift(@Nullable Shift value) {
            shift = value;
            return this;
        }

        /** Returns the demand. */
        public Demand build() {
            return new Demand(name, carrier, load, unservedCost, surplusCost, shift);
        }
    }
}
