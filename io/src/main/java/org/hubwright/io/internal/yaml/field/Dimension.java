package org.hubwright.io.internal.yaml.field;

/** What a number measures. Its code packs the exponents of the base units, so that adding codes multiplies units. */
public enum Dimension {
    PLAIN(0, "a number without a unit", ""),
    FACTOR(0, "a factor", "0.95 or 95%"),
    POWER(Base.WATT, "a power", "2 MW"),
    ENERGY(Base.WATT + Base.HOUR, "an energy", "3 MWh"),
    RAMP(Base.WATT - Base.HOUR, "a change of power over time", "2 MW/h"),
    MONEY(Base.MONEY, "an amount of money", "500 ¤"),
    UNIT_COST(Base.MONEY, "the cost of one unit as the component describes it", "500 ¤"),
    PRICE(Base.MONEY - Base.WATT - Base.HOUR, "a price per energy", "45 ¤/MWh"),
    QUADRATIC_COST(Base.MONEY - 2 * Base.WATT - Base.HOUR, "a cost per power² and hour", "0.1 ¤/(MW² h)"),
    HOURLY_COST(Base.MONEY - Base.HOUR, "a cost per hour", "5 ¤/h"),
    YEARLY_COST(Base.MONEY - Base.YEAR, "a cost per year", "500 ¤/year"),
    MASS(Base.KILOGRAM, "a mass", "900 t"),
    EMISSION_FACTOR(Base.KILOGRAM - Base.WATT - Base.HOUR, "a mass per energy", "400 g/kWh"),
    TEMPERATURE(Base.CELSIUS, "a temperature", "21 °C"),
    CAPACITANCE(Base.WATT + Base.HOUR - Base.KELVIN, "an energy per kelvin", "900 kWh/K"),
    RESISTANCE(Base.KELVIN - Base.WATT, "kelvin per power", "0.035 K/kW"),
    LENGTH(Base.METRE, "a length", "300 mm"),
    PIPE_LOSS(Base.WATT - Base.METRE - Base.KELVIN, "a loss per length and kelvin", "0.3 W/(m K)"),
    HOURLY_SHARE(0, "a share lost in an hour", "0.005 or 0.5%"),
    YEARS(Base.YEAR, "a number of years", "20 years"),
    ANGLE(Base.RADIAN, "an angle", "0.1 rad or 30 deg"),
    PRESSURE(Base.BAR, "a pressure in bar or without a unit", "70 bar");

    /** The base units, six bits apart. */
    static final class Base {
        static final long WATT = 1;
        static final long HOUR = 1L << 6;
        static final long MONEY = 1L << 12;
        static final long KELVIN = 1L << 18;
        static final long METRE = 1L << 24;
        static final long KILOGRAM = 1L << 30;
        static final long YEAR = 1L << 36;
        static final long RADIAN = 1L << 42;
        static final long BAR = 1L << 48;
        static final long CELSIUS = 1L << 54;

        private Base() {}
    }

    private final long code;
    private final String noun;
    private final String example;

    Dimension(long code, String noun, String example) {
        this.code = code;
        this.noun = noun;
        this.example = example;
    }

    long code() {
        return code;
    }

    /** Returns the exponent of the case's unit of power in the unit that a plain number has. */
    int powerExponent() {
        return this == PIPE_LOSS ? 0 : (int) (code << 58 >> 58);
    }

    String describe(String currency) {
        return noun + (example.isEmpty() ? "" : ", such as " + example.replace("¤", currency));
    }
}
