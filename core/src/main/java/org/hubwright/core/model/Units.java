package org.hubwright.core.model;

/**
 * The units of a case. Energy is the unit of power times hours.
 *
 * @param power the unit of every flow
 * @param currency the name of the money, which is only shown
 */
public record Units(Power power, String currency) {
    /** kW and EUR. */
    public static final Units DEFAULT = new Units(Power.KW, "EUR");

    /** A unit of power. */
    public enum Power {
        /** Watt. */
        W("W", 1),
        /** Kilowatt. */
        KW("kW", 1e3),
        /** Megawatt. */
        MW("MW", 1e6),
        /** Gigawatt. */
        GW("GW", 1e9);

        private final String symbol;
        private final double watts;

        Power(String symbol, double watts) {
            this.symbol = symbol;
            this.watts = watts;
        }

        /** Returns its symbol, such as kW. */
        public String symbol() {
            return symbol;
        }

        /** Returns its size in watts. */
        public double watts() {
            return watts;
        }
    }
}
