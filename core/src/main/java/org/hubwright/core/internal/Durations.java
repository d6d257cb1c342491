package org.hubwright.core.internal;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads and writes durations as case files have them. */
public final class Durations {
    private Durations() {}

    /** Reads 15min, 1.5 h, 1h30min, 2 days, PT15M or 0, and returns null for anything else. */
    public static @Nullable Duration parse(String given) {
        String text = given.strip();
        try {
            if (text.startsWith("P")) {
                return Duration.parse(text);
            }
            return text.equals("0")
                    ? Duration.ZERO
                    : text.isEmpty() || text.length() > 60 ? null : sum(text.replace(" ", ""), text);
        } catch (DateTimeException | ArithmeticException | NumberFormatException e) {
            return null;
        }
    }

    private static @Nullable Duration sum(String text, String spaced) {
        BigDecimal seconds = BigDecimal.ZERO;
        for (int start = 0; start < text.length(); ) {
            int unit = start;
            while (unit < text.length() && "0123456789.".indexOf(text.charAt(unit)) >= 0) {
                unit++;
            }
            int end = unit;
            while (end < text.length() && Character.isLetter(text.charAt(end))) {
                end++;
            }
            int size = secondsIn(text.substring(unit, end));
            String number = text.substring(start, unit);
            if (size == 0 || !spaced.contains(number)) {
                return null;
            }
            seconds = seconds.add(new BigDecimal(number).multiply(BigDecimal.valueOf(size)));
            start = end;
        }
        return Duration.ofSeconds(
                seconds.toBigInteger().longValueExact(),
                seconds.remainder(BigDecimal.ONE).movePointRight(9).longValue());
    }

    /** A capital M could be months, whose length varies. */
    private static int secondsIn(String unit) {
        return switch (unit.equals("M") ? "" : unit.toLowerCase(Locale.ROOT)) {
            case "s", "sec", "second", "seconds" -> 1;
            case "m", "min", "mins", "minute", "minutes" -> 60;
            case "h", "hr", "hrs", "hour", "hours" -> 3600;
            case "d", "day", "days" -> 86_400;
            case "w", "week", "weeks" -> 604_800;
            default -> 0;
        };
    }

    /** Returns a duration exactly, in the largest unit that divides it: 2d, 36h, 15min, 0.5s. */
    public static String text(Duration duration) {
        long seconds = duration.toSeconds();
        if (duration.toNanosPart() != 0) {
            BigDecimal exact = BigDecimal.valueOf(seconds).add(BigDecimal.valueOf(duration.toNanosPart(), 9));
            return exact.stripTrailingZeros().toPlainString() + "s";
        } else if (seconds % 86_400 == 0 && seconds > 86_400) {
            return seconds / 86_400 + "d";
        } else if (seconds % 3600 == 0) {
            return seconds / 3600 + "h";
        }
        return seconds % 60 == 0 ? seconds / 60 + "min" : seconds + "s";
    }
}
