package org.hubwright.core.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 12;

    private Spelling() {}

    /** Returns "did you mean 'x'?" if one choice is close, else "choose from a, b, c". */
    public static String hint(String given, Collection<String> choices) {
        String closest = closest(given, choices);
        if (closest != null) {
            return "did you mean '" + closest + "'?";
        }
        if (choices.isEmpty()) {
            return "there are none to choose from";
        }
        String listed = choices.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return "choose from " + listed + (choices.size() > MOST_LISTED ? ", …" : "");
    }

    /** Returns the choice that the fewest edits make of a name, or null if all need more than a third of it. */
    public static @Nullable String closest(String given, Collection<String> choices) {
        String best = null;
        int fewest = Math.min(8, Math.max(1, (given.length() + 1) / 3)) + 1;
        for (String choice : choices) {
            if (Math.abs(choice.length() - given.length()) < fewest && given.length() <= 200) {
                int edits = edits(given.toLowerCase(Locale.ROOT), choice.toLowerCase(Locale.ROOT));
                if (edits < fewest) {
                    fewest = edits;
                    best = choice;
                }
            }
        }
        return best;
    }

    /** Counts insertions, deletions, substitutions and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitute = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitute, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
