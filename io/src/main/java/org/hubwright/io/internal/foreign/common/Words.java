package org.hubwright.io.internal.foreign.common;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hubwright.core.model.Units;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.text.PowerUnits;

/** Numbers and names as the text formats spell them. */
public final class Words {

    private static final int LONGEST_NUMBER = 400;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?");

    private Words() {}

    /** Returns a text with \n for every line end, and plain blanks, quotes and minus signs for typographic ones. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r') {
                plain.append(c == '\r' && text.startsWith("\n", i + 1) ? "" : "\n");
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                plain.append(' ');
            } else if (c == '−' || c == '–') {
                plain.append('-');
            } else if (c == '‘' || c == '’') {
                plain.append('\'');
            } else if (c == '“' || c == '”') {
                plain.append('"');
            } else if (c != 0x1a && Character.getType(c) != Character.FORMAT) {
                plain.append(c);
            }
        }
        return plain.toString();
    }

    /** Returns the number that a word spells, Inf included, or NaN if it spells none. */
    public static double numberOrNan(String word) {
        if (word.length() <= LONGEST_NUMBER && NUMBER.matcher(word).matches()) {
            return Double.parseDouble(word.replace('d', 'e').replace('D', 'e')) + 0.0;
        }
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "inf", "+inf" -> Double.POSITIVE_INFINITY;
            case "-inf" -> Double.NEGATIVE_INFINITY;
            default -> Double.NaN;
        };
    }

    /** Returns a value that must be a whole number in a range. */
    public static int whole(double value, String what, int least, int most) {
        if (value != Math.rint(value) || value < least || value > most) {
            throw new Mistake(what + " is " + spell(value) + "; it must be a whole number from " + least
                    + (most == Integer.MAX_VALUE ? " up" : " to " + most));
        }
        return (int) value;
    }

    /** Returns a step's length from its hours, to the millisecond. */
    public static Duration step(double hours) {
        Mistake.unless(
                hours >= 1e-6 && hours <= 1e6,
                "a step of " + spell(hours) + " hours is out of range; it must be from 1e-6 to 1e6");
        return Duration.ofMillis(Math.round(hours * 3_600_000));
    }

    /** Returns the unit of power with a symbol. */
    public static Units.Power power(String symbol) {
        Units.Power power = PowerUnits.parse(symbol);
        if (power == null) {
            throw new Mistake(Excerpts.quote(symbol) + " is not a unit of power; choose from " + PowerUnits.CHOICES);
        }
        return power;
    }

    /** Spells a number so that it reads back exactly. */
    public static String spell(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
        }
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(value) < 1e15 && exact.scale() < 25 ? exact.toPlainString() : exact.toString();
    }

    /** Spells numbers with a blank between them. */
    public static String spell(double[] values) {
        return Arrays.stream(values).mapToObj(Words::spell).collect(Collectors.joining(" "));
    }
}
