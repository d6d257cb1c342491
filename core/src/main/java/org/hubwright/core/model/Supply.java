package org.hubwright.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A source of one carrier.
 *
 * @param name its name, unique within its hub or node
 * @param carrier what it feeds
 * @param port the flow bought
 * @param price the price per unit of energy
 * @param quadraticCost the cost per flow² and hour, not negative
 * @param standingCost the cost per hour and unit, whatever the flow
 * @param costCurve a further convex cost per hour of the net flow, by rising flow; its end segments extend
 * @param emissions the emissions per unit of energy bought
 * @param primaryEnergy the primary energy per unit of energy bought
 * @param sell the way out, if the supply is two-way
 * @param invest what building it costs, if it is a candidate; the component then describes one unit
 */
public record Supply(
        String name,
        String carrier,
        Port port,
        Profile price,
        Profile quadraticCost,
        Profile standingCost,
        List<CostPoint> costCurve,
        Profile emissions,
        Profile primaryEnergy,
        @Nullable Sale sell,
        @Nullable Investment invest)
        implements Component {
    /** Copies the collections. */
    public Supply {
        costCurve = List.copyOf(costCurve);
    }

    /**
     * A corner of a cost curve.
     *
     * @param flow the flow bought less the flow sold
     * @param cost the cost per hour at that flow
     */
    public record CostPoint(double flow, double cost) {}

    /** Starts a one-way supply with no limit, no cost and no emissions. */
    public static Builder builder(String name, String carrier) {
        return new Builder(new Supply(
                name,
                carrier,
                Port.FREE,
                Profile.ZERO,
                Profile.ZERO,
                Profile.ZERO,
                List.of(),
                Profile.ZERO,
                Profile.ZERO,
                null,
                null));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Supply}, whose description says what each value means. */
    public static final class Builder {
        private String name;
        private String carrier;
        private Port port;
        private Profile price;
        private Profile quadraticCost;
        private Profile standingCost;
        private List<CostPoint> costCurve;
        private Profile emissions;
        private Profile primaryEnergy;
        private @Nullable Sale sell;
        private @Nullable Investment invest;

        private Builder(Supply source) {
            name = source.name;
            carrier = source.carrier;
            port = source.port;
            price = source.price;
            quadraticCost = source.quadraticCost;
            standingCost = source.standingCost;
            costCurve = source.costCurve;
            emissions = source.emissions;
            primaryEnergy = source.primaryEnergy;
            sell = source.sell;
            invest = source.invest;
        }

        /** Sets {@link Supply#name()}. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets {@link Supply#carrier()}. */
        public Builder carrier(String value) {
            carrier = value;
            return this;
        }

        /** Sets {@link Supply#port()}. */
        public Builder port(Port value) {
            port = value;
            return this;
        }

        /** Sets {@link Supply#price()}. */
        public Builder price(Profile value) {
            price = value;
            return this;
        }

        /** Sets {@link Supply#price()} to one number. */
        public Builder price(double value) {
            return price(Profile.of(value));
        }

        /** Sets {@link Supply#quadraticCost()}. */
        public Builder quadraticCost(Profile value) {
            quadraticCost = value;
            return this;
        }

        /** Sets {@link Supply#quadraticCost()} to one number. */
        public Builder quadraticCost(double value) {
            return quadraticCost(Profile.of(value));
        }

        /** Sets {@link Supply#standingCost()}. */
        public Builder standingCost(Profile value) {
            standingCost = value;
            return this;
        }

        /** Sets {@link Supply#standingCost()} to one number. */
        public Builder standingCost(double value) {
            return standingCost(Profile.of(value));
        }

        /** Sets {@link Supply#costCurve()}. */
        public Builder costCurve(List<CostPoint> value) {
            costCurve = value;
            return this;
        }

        /** Sets {@link Supply#emissions()}. */
        public Builder emissions(Profile value) {
            emissions = value;
            return this;
        }

        /** Sets {@link Supply#emissions()} to one number. */
        public Builder emissions(double value) {
            return emissions(Profile.of(value));
        }

        /** Sets {@link Supply#primaryEnergy()}. */
        public Builder primaryEnergy(Profile value) {
            primaryEnergy = value;
            return this;
        }

        /** Sets {@link Supply#primaryEnergy()} to one number. */
        public Builder primaryEnergy(double value) {
            return primaryEnergy(Profile.of(value));
        }

        /** Sets {@link Supply#sell()}. */
        public Builder sell(@Nullable Sale value) {
            sell = value;
            return this;
        }

        /** Sets {@link Supply#invest()}. */
        public Builder invest(@Nullable Investment value) {
            invest = value;
            return this;
        }

        /** Returns the supply. */
        public Supply build() {
            return new Supply(
                    name,
                    carrier,
                    port,
                    price,
                    quadraticCost,
                    standingCost,
                    costCurve,
                    emissions,
                    primaryEnergy,
                    sell,
                    invest);
        }
    }
}
