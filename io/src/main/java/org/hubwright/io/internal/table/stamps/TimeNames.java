package org.hubwright.io.internal.table.stamps;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubwright.io.internal.table.cell.CellText;
import org.hubwright.io.internal.table.file.Table;

/** What the name of a column tells about the stamps in it. */
public final class TimeNames {
    static final Set<String> YEAR = Set.of("year", "jahr", "yr", "yyyy");
    static final Set<String> MONTH = Set.of("month", "monat", "mo");
    static final Set<String> DAY = Set.of("day", "tag", "dy");
    static final Set<String> HOUR =
            Set.of("hour", "hours", "stunde", "hr", "he", "hour ending", "heure", "hora", "ora");
    static final Set<String> MINUTE = Set.of("minute");

    private static final Set<String> TIME = Set.of(
            "time",
            "date",
            "datetime",
            "timestamp",
            "stamp",
            "ts",
            "epoch",
            "unix",
            "utc",
            "mtu",
            "zeit",
            "datum",
            "uhrzeit",
            "zeitstempel",
            "zeitpunkt",
            "fecha",
            "horodate");
    private static final Set<String> END = Set.of("end", "ending", "to", "until", "bis", "ende", "fin", "endtime");
    private static final Set<String> START = Set.of("start", "from", "begin", "beginning", "von", "beginn");

    /** Other zones by their short names, which count only in capitals, since some are also words. */
    private static final Map<String, String> REGIONS = Map.of(
            "CEST|MESZ",
            "CET",
            "EEST",
            "EET",
            "WET|WEST",
            "WET",
            "BST",
            "Europe/London",
            "EST|EDT",
            "America/New_York",
            "CDT",
            "America/Chicago",
            "MST|MDT",
            "America/Denver",
            "PST|PDT",
            "America/Los_Angeles");

    private TimeNames() {}

    /** Returns the first of some columns that has one of these names, or -1. */
    static int find(Set<String> names, Table table, int header, List<Integer> columns) {
        for (int column : columns) {
            if (names.contains(CellText.fold(table.title(header, column)))) {
                return column;
            }
        }
        return -1;
    }

    static boolean isTime(String name) {
        List<String> words = CellText.words(name);
        return !Collections.disjoint(words, TIME) || (words.size() == 1 && START.contains(words.get(0)));
    }

    static boolean isEnd(String name) {
        List<String> words = CellText.words(name);
        return !Collections.disjoint(words, END) && Collections.disjoint(words, START);
    }

    /** Returns the zone that a name such as "time (UTC+1)" or "MTU (CET/CEST)" gives, or else the case's. */
    public static ZoneId zone(String name, ZoneId ofCase) {
        List<String> words = CellText.words(name);
        if (words.contains("utc") || words.contains("gmt")) {
            Matcher offset = Pattern.compile("(?:utc|gmt) ?([+-])(0?[0-9]|1[0-4])(?::?([0-5][0-9]))?(?![0-9])")
                    .matcher(CellText.fold(name));
            if (!offset.find()) {
                return ZoneOffset.UTC;
            }
            int minutes = 60 * Integer.parseInt(offset.group(2))
                    + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3)));
            return ZoneOffset.ofTotalSeconds((offset.group(1).equals("-") ? -60 : 60) * minutes);
        }
        String region =
                words.contains("cet") || words.contains("mez") ? "CET" : words.contains("eet") ? "EET" : region(name);
        if (region.isEmpty()) {
            return ofCase;
        }
        // Such a name is said both with and without summer time, so a case in that zone knows better.
        Instant modern = Instant.parse("2020-01-01T00:00:00Z");
        ZoneId named = ZoneId.of(region);
        return named.getRules().getOffset(modern).equals(ofCase.getRules().getOffset(modern)) ? ofCase : named;
    }

    private static String region(String name) {
        for (String word : name.split("[^A-Za-z]+", -1)) {
            for (Map.Entry<String, String> region : REGIONS.entrySet()) {
                if (word.matches(region.getKey())) {
                    return region.getValue();
                }
            }
        }
        return "";
    }
}
