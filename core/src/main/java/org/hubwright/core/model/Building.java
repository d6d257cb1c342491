package org.hubwright.core.model;

/**
 * A building whose mass stores heat or cold.
 *
 * @param name its name, unique within its hub or node
 * @param carrier what it takes
 * @param capacitance the energy that warms it by 1 K
 * @param resistance the K above outdoors that a unit of power holds
 * @param outdoor the outdoor temperature
 * @param max the greatest flow
 * @param cooling whether the flow cools it instead of heating it
 * @param indoor the comfort band
 */
public record Building(
        String name,
        String carrier,
        double capacitance,
        double resistance,
        Profile outdoor,
        Profile max,
        boolean cooling,
        TemperatureBand indoor)
        implements Component {
    /** Starts a heated building with no limits, at 0 °C outdoors, that ends as warm as it began. */
    public static Builder builder(String name, String carrier, double capacitance, double resistance) {
        return new Builder(new Building(
                name,
                carrier,
                capacitance,
                resistance,
                Profile.ZERO,
                Profile.UNLIMITED,
                false,
                TemperatureBand.builder().build()));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Building}, whose description says what each value means. */
    public static final class Builder {
        private String name;
        private String carrier;
        private double capacitance;
        private double resistance;
        private Profile outdoor;
        private Profile max;
        private boolean cooling;
        private TemperatureBand indoor;

        private Builder(Building source) {
            name = source.name;
            carrier = source.carrier;
            capacitance = source.capacitance;
            resistance = source.resistance;
            outdoor = source.outdoor;
            max = source.max;
            cooling = source.cooling;
            indoor = source.indoor;
        }

        /** Sets {@link Building#name()}. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets {@link Building#carrier()}. */
        public Builder carrier(String value) {
            carrier = value;
            return this;
        }

        /** Sets {@link Building#capacitance()}. */
        public Builder capacitance(double value) {
            capacitance = value;
            return this;
        }

        /** Sets {@link Building#resistance()}. */
        public Builder resistance(double value) {
            resistance = value;
            return this;
        }

        /** Sets {@link Building#outdoor()}. */
        public Builder outdoor(Profile value) {
            outdoor = value;
            return this;
        }

        /** Sets {@link Building#outdoor()} to one number. */
        public Builder outdoor(double value) {
            return outdoor(Profile.of(value));
        }

        /** Sets {@link Building#max()}. */
        public Builder max(Profile value) {
            max = value;
            return this;
        }

        /** Sets {@link Building#max()} to one number. */
        public Builder max(double value) {
            return max(Profile.of(value));
        }

        /** Sets {@link Building#cooling()}. */
        public Builder cooling(boolean value) {
            cooling = value;
            return this;
        }

        /** Sets {@link Building#indoor()}. */
        public Builder indoor(TemperatureBand value) {
            indoor = value;
            return this;
        }

        /** Returns the building. */
        public Building build() {
            return new Building(name, carrier, capacitance, resistance, outdoor, max, cooling, indoor);
        }
    }
}
