package org.hubwright.core.internal;

import java.math.BigDecimal;
import java.time.Duration;

/** Writes durations as case files have them. */
public final class Durations {
    private Durations() {}

    /** Returns a duration exactly, in the largest unit that divides it: 2d, 36h, 15min, 0.5s. */
    public static String text(Duration duration) {
        long seconds = duration.getSeconds();
        if (duration.getNano() != 0) {
            BigDecimal exact = BigDecimal.valueOf(seconds).add(BigDecimal.valueOf(duration.getNano(), 9));
            return exact.stripTrailingZeros().toPlainString() + "s";
        } else if (seconds % 86_400 == 0 && seconds > 86_400) {
            return seconds / 86_400 + "d";
        } else if (seconds % 3600 == 0) {
            return seconds / 3600 + "h";
        }
        return seconds % 60 == 0 ? seconds / 60 + "min" : seconds + "s";
    }
}
