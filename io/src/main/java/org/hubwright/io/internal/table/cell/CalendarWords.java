package org.hubwright.io.internal.table.cell;

import java.util.List;
import java.util.Map;

/** The names of months, weekdays and zones in stamps, in lower case. English, German and French are known. */
final class CalendarWords {
    private static final List<String> MONTHS = List.of(
            " jan january januar jän jänner janv janvier ",
            " feb february februar févr février ",
            " mar march mär märz mrz mars ",
            " apr april avr avril ",
            " may mai ",
            " jun june juni juin ",
            " jul july juli juil juillet ",
            " aug august août ",
            " sep sept september septembre ",
            " oct october okt oktober octobre ",
            " nov november novembre ",
            " dec december dez dezember déc décembre ");

    private static final String WEEKDAYS = " mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday"
            + " thursday friday saturday sunday mo di mi do fr sa so montag dienstag mittwoch donnerstag freitag"
            + " samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche ";

    /** CST and IST are left out: each names several zones. */
    private static final Map<String, Integer> OFFSET_HOURS = Map.ofEntries(
            Map.entry("z", 0),
            Map.entry("utc", 0),
            Map.entry("gmt", 0),
            Map.entry("wet", 0),
            Map.entry("west", 1),
            Map.entry("bst", 1),
            Map.entry("cet", 1),
            Map.entry("mez", 1),
            Map.entry("cest", 2),
            Map.entry("mesz", 2),
            Map.entry("eet", 2),
            Map.entry("eest", 3),
            Map.entry("edt", -4),
            Map.entry("est", -5),
            Map.entry("mdt", -6),
            Map.entry("mst", -7),
            Map.entry("pdt", -7),
            Map.entry("pst", -8));

    private CalendarWords() {}

    /** Returns a month's number, or -1. */
    static int month(String word) {
        String padded = " " + word + " ";
        for (int i = 0; i < MONTHS.size(); i++) {
            if (MONTHS.get(i).contains(padded)) {
                return i + 1;
            }
        }
        return -1;
    }

    static boolean isWeekday(String word) {
        return WEEKDAYS.contains(" " + word + " ");
    }

    /** Returns the seconds by which a zone is ahead of UTC, or {@link Stamp#NO_OFFSET}. */
    static int offset(String word) {
        Integer hours = OFFSET_HOURS.get(word);
        return hours == null ? Stamp.NO_OFFSET : hours * 3600;
    }
}
