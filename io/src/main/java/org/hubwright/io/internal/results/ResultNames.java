package org.hubwright.io.internal.results;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The names of a result's files, columns and constants. */
final class ResultNames {
    static final String SUMMARY = "summary.json";
    static final String FLOWS = "flows.csv";
    static final String LEVELS = "levels.csv";
    static final String PRICES = "prices.csv";
    static final String BRANCHES = "branches.csv";
    static final String DETAILS = "details.csv";
    static final String CALENDAR = "calendar.csv";
    static final String CASE = "solved-case.yaml";
    static final String INDEX = "result-index.json";

    /** A file of one of these names beside a summary would be taken for a part of it. */
    static final List<String> RESERVED =
            List.of(SUMMARY, FLOWS, LEVELS, PRICES, BRANCHES, DETAILS, CALENDAR, CASE, INDEX);

    private ResultNames() {}

    /** Returns whether a name is that of a visible file in the folder itself. */
    static boolean isPlain(String name) {
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            if (letter < ' ' || letter == '/' || letter == '\\' || letter == ':') {
                return false;
            }
        }
        return !name.isEmpty() && !name.startsWith(".");
    }

    /** Returns the name, numbered if need be, and takes it. Dots in names can make two of them read alike. */
    static String unique(String name, Set<String> taken) {
        String free = name;
        for (int number = 2; !taken.add(free); number++) {
            free = name + " (" + number + ")";
        }
        return free;
    }

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
