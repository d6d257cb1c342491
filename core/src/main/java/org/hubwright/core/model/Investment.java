package org.hubwright.core.model;

import org.jspecify.annotations.Nullable;

/**
 * The cost of a candidate. A year costs annuity × (cost × units + fixedCost if any is built) + yearlyCost × units.
 *
 * @param cost the cost of a unit
 * @param minUnits the fewest units
 * @param maxUnits the most units; null for 1 if they are whole, else no limit
 * @param whole whether only whole units are built
 * @param fixedCost the cost of building any at all
 * @param yearlyCost the cost of a unit per year
 * @param lifetime the years over which it is paid; null for the case's
 */
public record Investment(
        double cost,
        double minUnits,
        @Nullable Double maxUnits,
        boolean whole,
        double fixedCost,
        double yearlyCost,
        @Nullable Double lifetime) {
    /** Returns the most units that may be built, which may be infinite. */
    public double unitLimit() {
        if (maxUnits != null) {
            return maxUnits;
        }
        return whole ? 1 : Double.POSITIVE_INFINITY;
    }

    /** Starts a candidate that costs nothing, of which one whole unit or none is built. */
    public static Builder builder() {
        return new Builder(new Investment(0, 0, null, true, 0, 0, null));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds an {@link Investment}, whose description says what each value means. */
    public static final class Builder {
        private double cost;
        private double minUnits;
        private @Nullable Double maxUnits;
        private boolean whole;
        private double fixedCost;
        private double yearlyCost;
        private @Nullable Double lifetime;

        private Builder(Investment source) {
            cost = source.cost;
            minUnits = source.minUnits;
            maxUnits = source.maxUnits;
            whole = source.whole;
            fixedCost = source.fixedCost;
            yearlyCost = source.yearlyCost;
            lifetime = source.lifetime;
        }

        /** Sets {@link Investment#cost()}. */
        public Builder cost(double value) {
            cost = value;
            return this;
        }

        /** Sets {@link Investment#minUnits()}. */
        public Builder minUnits(double value) {
            minUnits = value;
            return this;
        }

        /** Sets {@link Investment#maxUnits()}. */
        public Builder maxUnits(@Nullable Double value) {
            maxUnits = value;
            return this;
        }

        /** Sets {@link Investment#maxUnits()}. */
        public Builder maxUnits(double value) {
            return maxUnits(Double.valueOf(value));
        }

        /** Sets {@link Investment#whole()}. */
        public Builder whole(boolean value) {
            whole = value;
            return this;
        }

        /** Sets {@link Investment#fixedCost()}. */
        public Builder fixedCost(double value) {
            fixedCost = value;
            return this;
        }

        /** Sets {@link Investment#yearlyCost()}. */
        public Builder yearlyCost(double value) {
            yearlyCost = value;
            return this;
        }

        /** Sets {@link Investment#lifetime()}. */
        public Builder lifetime(@Nullable Double value) {
            lifetime = value;
            return this;
        }

        /** Sets {@link Investment#lifetime()}. */
        public Builder lifetime(double value) {
            return lifetime(Double.valueOf(value));
        }

        /** Returns the investment. */
        public Investment build() {
            return new Investment(cost, minUnits, maxUnits, whole, fixedCost, yearlyCost, lifetime);
        }
    }
}
