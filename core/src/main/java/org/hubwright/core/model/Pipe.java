package org.hubwright.core.model;

/**
 * A supply and a return pipe whose water stores heat or cold. Its state is the mean temperature T of both, and with C
 * = 2 × 4.186 MJ/(m³ K) × cross-section × length, C dT/dt = ±(in - out) - 2 × loss × length × (T - ambient),
 * integrated exactly over a step.
 *
 * @param name its name, unique within its hub or node
 * @param inCarrier what it takes
 * @param outCarrier what it gives
 * @param length the length of the route in m
 * @param diameter the inner diameter in m
 * @param loss the loss of each of the two pipes in W per m and K
 * @param ambient the temperature around it
 * @param cooling whether it carries cold, so that the flow in lowers its temperature
 * @param temperature the limits of the mean water temperature
 * @param in the flow in; its efficiency is not used
 * @param out the flow out; its efficiency is not used
 */
public record Pipe(
        String name,
        String inCarrier,
        String outCarrier,
        double length,
        double diameter,
        double loss,
        Profile ambient,
        boolean cooling,
        TemperatureBand temperature,
        Port in,
        Port out)
        implements Component {
    /** Starts a heat pipe with no loss and no limits, at 0 °C around it, that ends as warm as it began. */
    public static Builder builder(String name, String inCarrier, String outCarrier, double length, double diameter) {
        return new Builder(new Pipe(
                name,
                inCarrier,
                outCarrier,
                length,
                diameter,
                0,
                Profile.ZERO,
                false,
                TemperatureBand.builder().build(),
                Port.FREE,
                Port.FREE));
    }

    /** Starts a builder with these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Builds a {@link Pipe}, whose description says what each value means. */
    public static final class Builder {
        private String name;
        private String inCarrier;
        private String outCarrier;
        private double length;
        private double diameter;
        private double loss;
        private Profile ambient;
        private boolean cooling;
        private TemperatureBand temperature;
        private Port in;
        private Port out;

        private Builder(Pipe source) {
            name = source.name;
            inCarrier = source.inCarrier;
            outCarrier = source.outCarrier;
            length = source.length;
            diameter = source.diameter;
            loss = source.loss;
            ambient = source.ambient;
            cooling = source.cooling;
            temperature = source.temperature;
            in = source.in;
            out = source.out;
        }

        /** Sets {@link Pipe#name()}. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets {@link Pipe#inCarrier()}. */
        public Builder inCarrier(String value) {
            inCarrier = value;
            return this;
        }

        /** Sets {@link Pipe#outCarrier()}. */
        public Builder outCarrier(String value) {
            outCarrier = value;
            return this;
        }

        /** Sets {@link Pipe#length()}. */
        public Builder length(double value) {
            length = value;
            return this;
        }

        /** Sets {@link Pipe#diameter()}. */
        public Builder diameter(double value) {
            diameter = value;
            return this;
        }

        /** Sets {@link Pipe#loss()}. */
        public Builder loss(double value) {
            loss = value;
            return this;
        }

        /** Sets {@link Pipe#ambient()}. */
        public Builder ambient(Profile value) {
            ambient = value;
            return this;
        }

        /** Sets {@link Pipe#ambient()} to one number. */
        public Builder ambient(double value) {
            return ambient(Profile.of(value));
        }

        /** Sets {@link Pipe#cooling()}. */
        public Builder cooling(boolean value) {
            cooling = value;
            return this;
        }

        /** Sets {@link Pipe#temperature()}. */
        public Builder temperature(TemperatureBand value) {
            temperature = value;
            return this;
        }

        /** Sets {@link Pipe#in()}. */
        public Builder in(Port value) {
            in = value;
            return this;
        }

        /** Sets {@link Pipe#out()}. */
        public Builder out(Port value) {
            out = value;
            return this;
        }

        /** Returns the pipe. */
        public Pipe build() {
            return new Pipe(
                    name, inCarrier, outCarrier, length, diameter, loss, ambient, cooling, temperature, in, out);
        }
    }
}
