package org.hubwright.io.internal.yaml.field;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hubwright.core.model.Units;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.yaml.field.Dimension.Base;
import org.jspecify.annotations.Nullable;

/**
 * A unit such as EUR/MWh. Its size in base units is a fraction of decimals, so that 45 EUR/MWh is exactly 0.045
 * EUR/kWh.
 */
record Unit(long code, BigDecimal numerator, BigDecimal denominator) {
    private static final int MOST_FACTORS = 6;
    private static final Map<String, List<String>> SIGNS = Map.of(
            "EUR",
            List.of("€", "Euro"),
            "USD",
            List.of("$", "US$"),
            "GBP",
            List.of("£"),
            "CNY",
            List.of("¥", "RMB", "元"),
            "JPY",
            List.of("¥"));

    /**
     * Parses a unit, in which all that follows a slash divides.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    static Unit parse(String text, String currency) {
        Unit unit = of(0, "1");
        String[] parts = text.replace(" per ", "/").replace("/mK", "/m/K").split("/", -1);
        int factors = 0;
        for (int part = 0; part < parts.length; part++) {
            if (part > 0 && parts[part].isBlank()) {
                throw new IllegalArgumentException("a unit must follow the slash");
            }
            for (String word : parts[part].split("[ *·⋅()]+", -1)) {
                if (word.isEmpty()) {
                    continue;
                }
                if (++factors > MOST_FACTORS) {
                    throw new IllegalArgumentException("the unit is not known");
                }
                String symbol = word.replaceFirst("(²|\\^2)$", "");
                Unit factor = named(symbol, currency);
                factor = part == 0
                        ? factor
                        : new Unit(
                                -factor.code, /* numerator= */ factor.denominator, /* denominator= */ factor.numerator);
                unit = symbol.equals(word)
                        ? unit.times(factor)
                        : unit.times(factor).times(factor);
            }
        }
        return unit;
    }

    /** Returns an amount of this unit in the case's own. */
    double convert(BigDecimal amount, Dimension dimension, Units units) {
        BigDecimal own =
                BigDecimal.valueOf(units.power().watts()).pow(dimension.powerExponent(), MathContext.DECIMAL128);
        return amount.multiply(numerator)
                .divide(denominator.multiply(own), MathContext.DECIMAL128)
                .doubleValue();
    }

    private Unit times(Unit other) {
        return new Unit(
                code + other.code, numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    private static Unit named(String symbol, String currency) {
        Unit unit = symbol.equals(currency) ? of(Base.MONEY, "1") : physical(symbol);
        unit = unit == null ? electric(symbol) : unit;
        unit = unit == null ? money(symbol, currency) : unit;
        if (unit != null) {
            return unit;
        }
        if (symbol.matches("[kM]?([A-Z]{3}|\\p{Sc})")) {
            throw new IllegalArgumentException("the case's currency is " + currency + ", not " + symbol
                    + "; convert the amount or change units.currency");
        }
        throw new IllegalArgumentException("the unit " + Excerpts.quote(symbol) + " is not known");
    }

    private static @Nullable Unit physical(String symbol) {
        return switch (symbol) {
            case "%" -> of(0, "0.01");
            case "‰" -> of(0, "0.001");
            case "s" -> ratio(Base.HOUR, "1", 3600);
            case "min" -> ratio(Base.HOUR, "1", 60);
            case "h", "hr", "hour" -> of(Base.HOUR, "1");
            case "d", "day" -> of(Base.HOUR, "24");
            case "a", "y", "yr", "year", "years" -> of(Base.YEAR, "1");
            case "J" -> ratio(Base.WATT + Base.HOUR, "1", 3600);
            case "kJ" -> ratio(Base.WATT + Base.HOUR, "1e3", 3600);
            case "MJ" -> ratio(Base.WATT + Base.HOUR, "1e6", 3600);
            case "GJ" -> ratio(Base.WATT + Base.HOUR, "1e9", 3600);
            case "TJ" -> ratio(Base.WATT + Base.HOUR, "1e12", 3600);
            case "MMBtu" -> ratio(Base.WATT + Base.HOUR, "1055055852.62", 3600);
            case "K" -> of(Base.KELVIN, "1");
            case "°C", "ºC", "℃", "degC", "C" -> of(Base.CELSIUS, "1");
            case "mm" -> of(Base.METRE, "0.001");
            case "cm" -> of(Base.METRE, "0.01");
            case "m" -> of(Base.METRE, "1");
            case "km" -> of(Base.METRE, "1000");
            case "g" -> of(Base.KILOGRAM, "0.001");
            case "kg" -> of(Base.KILOGRAM, "1");
            case "t" -> of(Base.KILOGRAM, "1e3");
            case "kt" -> of(Base.KILOGRAM, "1e6");
            case "Mt" -> of(Base.KILOGRAM, "1e9");
            case "rad" -> of(Base.RADIAN, "1");
            case "deg", "°" -> ratio(Base.RADIAN, "3.14159265358979323846", 180);
            case "bar" -> of(Base.BAR, "1");
            default -> null;
        };
    }

    /** Reads W and Wh with their prefixes, in any letter case but mW, which is a milliwatt. */
    private static @Nullable Unit electric(String symbol) {
        String lower = symbol.toLowerCase(Locale.ROOT).replaceFirst("_?(el|th|p)$", "");
        if (symbol.startsWith("mW") || !lower.matches("[kmgt]?wh?")) {
            return null;
        }
        return of(Base.WATT + (lower.endsWith("h") ? Base.HOUR : 0), "1e" + 3 * "wkmgt".indexOf(lower.charAt(0)));
    }

    private static @Nullable Unit money(String symbol, String currency) {
        if (isSameMoney(symbol, currency)) {
            return of(Base.MONEY, "1");
        }
        if ((symbol.startsWith("k") || symbol.startsWith("M")) && isSameMoney(symbol.substring(1), currency)) {
            return of(Base.MONEY, symbol.startsWith("k") ? "1e3" : "1e6");
        }
        // A case that counts in thousands, such as kEUR, has no cents of its own.
        boolean hasCents = currency.matches("[A-Z]{3}|\\p{Sc}");
        boolean isCent = List.of("ct", "cent", "cents", "¢").contains(symbol.toLowerCase(Locale.ROOT))
                || (symbol.equals("p") && isSameMoney("GBP", currency));
        return hasCents && isCent ? of(Base.MONEY, "0.01") : null;
    }

    private static boolean isSameMoney(String a, String b) {
        String upperA = a.toUpperCase(Locale.ROOT);
        String upperB = b.toUpperCase(Locale.ROOT);
        return upperA.equals(upperB)
                || SIGNS.getOrDefault(upperA, List.of()).contains(b)
                || SIGNS.getOrDefault(upperB, List.of()).contains(a);
    }

    private static Unit of(long code, String size) {
        return ratio(code, size, 1);
    }

    private static Unit ratio(long code, String numerator, int denominator) {
        return new Unit(code, new BigDecimal(numerator), BigDecimal.valueOf(denominator));
    }
}
