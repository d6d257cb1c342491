package org.hubwright.core.model;

/**
 * The way out through a two-way supply, which never buys and sells in one step.
 *
 * @param port the flow sold
 * @param price what a unit of energy earns
 * @param quadraticCost the cost per flow² and hour
 */
public record Sale(Port port, Profile price, Profile quadraticCost) {
    /** Starts a sale with no limit that earns nothing. */
    public static Builder builder() {
        return new Builder(new Sale(Port.FREE, Profile.ZERO, Profile.ZERO));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Sale}, whose description says what each value means. */
    public static final class Builder {
        private Port port;
        private Profile price;
        private Profile quadraticCost;

        private Builder(Sale source) {
            port = source.port;
            price = source.price;
            quadraticCost = source.quadraticCost;
        }

        /** Sets {@link Sale#port()}. */
        public Builder port(Port value) {
            port = value;
            return this;
        }

        /** Sets {@link Sale#price()}. */
        public Builder price(Profile value) {
            price = value;
            return this;
        }

        /** Sets {@link Sale#price()} to one number. */
        public Builder price(double value) {
            return price(Profile.of(value));
        }

        /** Sets {@link Sale#quadraticCost()}. */
        public Builder quadraticCost(Profile value) {
            quadraticCost = value;
            return this;
        }

        /** Sets {@link Sale#quadraticCost()} to one number. */
        public Builder quadraticCost(double value) {
            return quadraticCost(Profile.of(value));
        }

        /** Returns the sale. */
        public Sale build() {
            return new Sale(port, price, quadraticCost);
        }
    }
}
