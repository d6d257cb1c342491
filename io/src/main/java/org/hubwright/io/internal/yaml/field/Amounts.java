package org.hubwright.io.internal.yaml.field;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hubwright.core.model.Units;
import org.hubwright.io.internal.text.Digits;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.yaml.tree.Sequence;
import org.hubwright.io.internal.yaml.tree.Value;
import org.jspecify.annotations.Nullable;

/** Reads numbers, with or without a unit, in the case's units. */
public final class Amounts {
    private static final int LONGEST = 400;

    private final Units units;
    private final Map<String, Unit> parsed = new HashMap<>();
    private @Nullable Field massWithUnit;
    private @Nullable Field massWithout;

    public Amounts(Units units) {
        this.units = units;
    }

    /** Returns a YAML 1.2 number, or null if the text is none. */
    public static @Nullable Double plainNumber(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return null;
        }
        if (decimalLength(text) == text.length()) {
            return Double.parseDouble(text);
        }
        if (text.startsWith("0") && text.matches("0x\\p{XDigit}+|0o[0-7]+")) {
            return new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8).doubleValue();
        }
        return switch (text) {
            case ".inf", ".Inf", ".INF", "+.inf", "+.Inf", "+.INF" -> Double.POSITIVE_INFINITY;
            case "-.inf", "-.Inf", "-.INF" -> Double.NEGATIVE_INFINITY;
            case ".nan", ".NaN", ".NAN" -> Double.NaN;
            default -> null;
        };
    }

    /** Returns how many of a text's first characters form a decimal number; 0 if it starts with none. */
    public static int decimalLength(String text) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int end = Digits.end(text, start);
        int count = end - start;
        if (text.startsWith(".", end)) {
            int point = end;
            end = Digits.end(text, point + 1);
            count += end - point - 1;
        }
        if (count > 0 && (text.startsWith("e", end) || text.startsWith("E", end))) {
            int first = end + (text.startsWith("-", end + 1) || text.startsWith("+", end + 1) ? 2 : 1);
            int last = Digits.end(text, first);
            end = last > first && last - first <= 4 ? last : end;
        }
        return count == 0 ? 0 : end;
    }

    public double number(Field field, Dimension dimension, double fallback) {
        Double number = optional(field, dimension);
        return number == null ? fallback : number;
    }

    /** Returns a number, or null if it is absent or wrong. */
    public @Nullable Double optional(Field field, Dimension dimension) {
        if (!field.isGiven()) {
            return null;
        }
        String text = field.value() instanceof Value.Scalar scalar ? scalar.text() : "";
        Double plain = plainNumber(text);
        if (plain != null) {
            if (plain != 0) {
                noteMass(field, dimension, false);
            }
            return plain;
        }
        text = text.replace('−', '-')
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .strip();
        int length = text.length() > LONGEST ? 0 : decimalLength(text);
        String rest = text.substring(length).strip();
        if (length == 0) {
            field.expected("a number" + infinityHint(text));
            return null;
        }
        if (rest.matches("[,._'’]?\\d.*")) {
            field.expected("a number with a decimal point and no thousands mark, such as 1234.5");
            return null;
        }
        Unit unit = unit(field, rest, dimension);
        return unit == null ? null : unit.convert(new BigDecimal(text.substring(0, length)), dimension, units);
    }

    /** Returns the size of a field's unit in the case's units, or 1 if it is wrong. */
    public double factor(Field field, Dimension dimension) {
        String text = field.text();
        Unit unit = text == null ? null : unit(field, text, dimension);
        return unit == null ? 1 : unit.convert(BigDecimal.ONE, dimension, units);
    }

    /** Returns a list of numbers, or null if it is absent or wrong. Only its first wrong entry is reported. */
    public double @Nullable [] list(Field field, Dimension dimension) {
        double[] numbers = new double[field.size()];
        if (!(field.value() instanceof Sequence list)) {
            return null;
        }
        for (int index = 0; index < numbers.length; index++) {
            String text = list.get(index) instanceof Value.Scalar scalar ? scalar.text() : "";
            Double number = isMass(dimension) ? null : plainNumber(text);
            number = number == null ? optional(field.item(index), dimension) : number;
            if (index > 0 && text.length() == 3 && text.charAt(0) == '0' && Digits.end(text, 0) == 3) {
                field.item(index)
                        .fail(
                                "is '" + text
                                        + "', which looks like the end of a number cut at its thousands mark; write 1000 for 1,000");
                number = null;
            }
            if (number == null) {
                field.skip();
                return null;
            }
            numbers[index] = number;
        }
        return numbers;
    }

    /** A case has no unit of mass, so a plain number beside one in kg could be meant in anything. */
    public void noteMass(Field field, Dimension dimension, boolean withUnit) {
        if (isMass(dimension)) {
            massWithUnit = withUnit && massWithUnit == null ? field : massWithUnit;
            massWithout = !withUnit && massWithout == null ? field : massWithout;
        }
    }

    public void checkMasses() {
        if (massWithUnit != null && massWithout != null) {
            massWithout.fail("has no unit, but " + String.join(".", massWithUnit.path())
                    + " has one; give every emission factor and limit a unit, or none");
        }
    }

    public static String infinityHint(String text) {
        boolean meansNoLimit =
                List.of("inf", "infinity", "infinite", "unlimited", "none").contains(text.toLowerCase(Locale.ROOT));
        return meansNoLimit ? "; for no limit write .inf or leave the key out" : "";
    }

    private @Nullable Unit unit(Field field, String text, Dimension dimension) {
        // A loss per hour compounds, so that one per day cannot be converted by a factor.
        String own = dimension == Dimension.HOURLY_SHARE ? text.replaceFirst(" ?/ ?h$", "") : text;
        String shown = Excerpts.clip(field.text(text));
        Unit unit = parsed.get(own);
        try {
            unit = unit == null ? Unit.parse(own, units.currency()) : unit;
        } catch (IllegalArgumentException e) {
            String reason = String.valueOf(e.getMessage());
            field.fail("is '" + shown + "', but " + reason
                    + (reason.contains(";") ? "" : "; give " + dimension.describe(units.currency())));
            return null;
        }
        parsed.put(own, unit);
        boolean yearly = dimension == Dimension.YEARLY_COST && unit.code() == Dimension.MONEY.code();
        if ((unit.code() != dimension.code() && !yearly) || (dimension == Dimension.PLAIN && !own.isEmpty())) {
            field.expected(dimension.describe(units.currency())
                    + (dimension == Dimension.UNIT_COST
                            ? "; for a cost per kW, describe a unit of 1 kW and set 'whole: false'"
                            : ""));
            return null;
        }
        noteMass(field, dimension, true);
        return unit;
    }

    private static boolean isMass(Dimension dimension) {
        return dimension == Dimension.MASS || dimension == Dimension.EMISSION_FACTOR;
    }
}
