package org.hubwright.core.model;

import org.jspecify.annotations.Nullable;

/**
 * A store of energy. Its ports are measured outside it.
 *
 * @param name its name, unique within its hub or node
 * @param chargeCarrier what it takes
 * @param dischargeCarrier what it gives
 * @param capacity the greatest level at a step's end
 * @param minLevel the least level at a step's end
 * @param lossPerHour the share of the level lost in an hour
 * @param charge the flow in
 * @param discharge the flow out
 * @param initial the level before the first step; null lets the optimiser choose it, within the first step's limits
 *     unless the store must end there
 * @param end the level after the last step
 * @param exclusive whether it never charges and discharges in one step
 * @param invest what building it costs, if it is a candidate; the component then describes one unit
 */
public record Storage(
        String name,
        String chargeCarrier,
        String dischargeCarrier,
        Profile capacity,
        Profile minLevel,
        double lossPerHour,
        Port charge,
        Port discharge,
        @Nullable Double initial,
        EndState end,
        boolean exclusive,
        @Nullable Investment invest)
        implements Component {
    /** Does as {@link #builder(String, String, String)}, with one carrier in and out. */
    public static Builder builder(String name, String carrier) {
        return builder(name, carrier, carrier);
    }

    /** Starts an exclusive store with no limits and no losses, which ends at the level that it chose to begin with. */
    public static Builder builder(String name, String chargeCarrier, String dischargeCarrier) {
        return new Builder(new Storage(
                name,
                chargeCarrier,
                dischargeCarrier,
                Profile.UNLIMITED,
                Profile.ZERO,
                0,
                Port.FREE,
                Port.FREE,
                null,
                EndState.INITIAL,
                true,
                null));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Storage}, whose description says what each value means. */
    public static final class Builder {
        private String name;
        private String chargeCarrier;
        private String dischargeCarrier;
        private Profile capacity;
        private Profile minLevel;
        private double lossPerHour;
        private Port charge;
        private Port discharge;
        private @Nullable Double initial;
        private EndState end;
        private boolean exclusive;
        private @Nullable Investment invest;

        private Builder(Storage source) {
            name = source.name;
            chargeCarrier = source.chargeCarrier;
            dischargeCarrier = source.dischargeCarrier;
            capacity = source.capacity;
            minLevel = source.minLevel;
            lossPerHour = source.lossPerHour;
            charge = source.charge;
            discharge = source.discharge;
            initial = source.initial;
            end = source.end;
            exclusive = source.exclusive;
            invest = source.invest;
        }

        /** Sets {@link Storage#name()}. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets {@link Storage#chargeCarrier()}. */
        public Builder chargeCarrier(String value) {
            chargeCarrier = value;
            return this;
        }

        /** Sets {@link Storage#dischargeCarrier()}. */
        public Builder dischargeCarrier(String value) {
            dischargeCarrier = value;
            return this;
        }

        /** Sets {@link Storage#capacity()}. */
        public Builder capacity(Profile value) {
            capacity = value;
            return this;
        }

        /** Sets {@link Storage#capacity()} to one number. */
        public Builder capacity(double value) {
            return capacity(Profile.of(value));
        }

        /** Sets {@link Storage#minLevel()}. */
        public Builder minLevel(Profile value) {
            minLevel = value;
            return this;
        }

        /** Sets {@link Storage#minLevel()} to one number. */
        public Builder minLevel(double value) {
            return minLevel(Profile.of(value));
        }

        /** Sets {@link Storage#lossPerHour()}. */
        public Builder lossPerHour(double value) {
            lossPerHour = value;
            return this;
        }

        /** Sets {@link Storage#charge()}. */
        public Builder charge(Port value) {
            charge = value;
            return this;
        }

        /** Sets {@link Storage#discharge()}. */
        public Builder discharge(Port value) {
            discharge = value;
            return this;
        }

        /** Sets {@link Storage#initial()}. */
        public Builder initial(@Nullable Double value) {
            initial = value;
            return this;
        }

        /** Sets {@link Storage#initial()}. */
        public Builder initial(double value) {
            return initial(Double.valueOf(value));
        }

        /** Sets {@link Storage#end()}. */
        public Builder end(EndState value) {
            end = value;
            return this;
        }

        /** Sets {@link Storage#exclusive()}. */
        public Builder exclusive(boolean value) {
            exclusive = value;
            return this;
        }

        /** Sets {@link Storage#invest()}. */
        public Builder invest(@Nullable Investment value) {
            invest = value;
            return this;
        }

        /** Returns the storage. */
        public Storage build() {
            return new Storage(
                    name,
                    chargeCarrier,
                    dischargeCarrier,
                    capacity,
                    minLevel,
                    lossPerHour,
                    charge,
                    discharge,
                    initial,
                    end,
                    exclusive,
                    invest);
        }
    }
}
