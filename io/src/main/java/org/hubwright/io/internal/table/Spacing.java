package org.hubwright.io.internal.table;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import org.hubwright.core.internal.Durations;
import org.hubwright.io.internal.table.cell.Stamp;

/** The time between stamps, in seconds. */
final class Spacing {
    /** By this much a day is shorter or longer when the clocks change. */
    static final long CLOCK_CHANGE = 3600;

    private Spacing() {}

    /** Returns the time from one stamp to the next, where a day of 23 or 25 hours counts as a day. */
    static long between(long from, long to) {
        long apart = to - from;
        long days = Math.round((double) apart / Stamp.DAY);
        return days > 0 && Math.abs(apart - days * Stamp.DAY) == CLOCK_CHANGE ? days * Stamp.DAY : apart;
    }

    /** Returns the commonest spacing of some ascending stamps, the shortest on a tie; or a default if there is none. */
    static long usual(long[] seconds, int from, int to, long otherwise) {
        Map<Long, Integer> counts = new HashMap<>();
        long best = otherwise;
        int most = 0;
        for (int i = from + 1; i < to; i++) {
            long apart = between(seconds[i - 1], seconds[i]);
            int count = apart == 0 ? -1 : counts.getOrDefault(apart, 0) + 1;
            counts.put(apart, count);
            if (count > most || (count == most && apart < best)) {
                most = count;
                best = apart;
            }
        }
        return best;
    }

    static boolean isWholeDays(long seconds) {
        return seconds % Stamp.DAY == 0;
    }

    /** Writes a duration as a case does. */
    static String show(long seconds) {
        return Durations.text(Duration.ofSeconds(seconds));
    }

    /** Writes an instant as the clocks of a zone show it. */
    static String show(long instant, ZoneId zone) {
        return LocalDateTime.ofInstant(Instant.ofEpochSecond(instant), zone)
                .toString()
                .replace('T', ' ');
    }
}
