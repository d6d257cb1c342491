package org.hubwright.solver.export;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.hubwright.solver.Program;

/** Hands out unique names that are legal in both MPS and LP files. */
final class Names {
    static final String OBJECTIVE = "objective";
    static final String CONSTANT = "constant";

    /** Readers take 255 characters; this leaves room for the stage and the marks of repeats. */
    private static final int LONGEST_STEM = 200;

    /** What a reader would take for a keyword or for the start of a number ({@code inflow} begins with infinity). */
    private static final Pattern MISREAD = Pattern.compile(
            "([0-9.e]|inf|nan).*|(min|max)(imi[sz]e|imum)?|s\\.?t\\.?|subject|such|to|that|bounds?|bnd|free"
                    + "|gen(erals?)?|int(egers?)?|bin(ary|aries)?|semis?|sos|sets|name|rows|columns|rhs|ranges|rng"
                    + "|marker|obj(sense?|name)|q(c?matrix|section|uadobj)|csection|indicators|gencons|pwl.{3}"
                    + "|delayedrows|modelcuts|usercuts|lazycons|lazy|user|" + OBJECTIVE + "|" + CONSTANT,
            Pattern.CASE_INSENSITIVE);

    private final Map<String, String> stems = new HashMap<>();
    private final Map<String, Integer> stemUses = new HashMap<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** Returns a name that no earlier call gave. A label keeps one stem over all its stages. */
    String next(String label, int stage) {
        String stem = stems.computeIfAbsent(label, this::newStem);
        String wanted = stage == Program.NO_STAGE ? stem : stem + "(" + Integer.toUnsignedString(stage) + ")";
        String name = wanted;
        while (!taken.add(name)) {
            name = wanted + "~" + (repeats.merge(wanted, 1, Integer::sum) + 1);
        }
        return name;
    }

    private String newStem(String label) {
        String stem = legal(label);
        int uses = stemUses.merge(stem, 1, Integer::sum);
        return uses == 1 ? stem : stem + "~" + uses;
    }

    private static String legal(String label) {
        StringBuilder text = new StringBuilder();
        for (int point :
                Normalizer.normalize(label, Normalizer.Form.NFKD).codePoints().toArray()) {
            if (point == '.' || (point < 128 && Character.isLetterOrDigit(point))) {
                text.appendCodePoint(point);
            } else if (Character.isLetterOrDigit(point)) {
                text.append('u').append(Integer.toHexString(point).toUpperCase(Locale.ROOT));
            } else if (Character.getType(point) != Character.NON_SPACING_MARK) {
                text.append('_');
            }
        }
        String stem = text.substring(0, Math.min(text.length(), LONGEST_STEM));
        return stem.isEmpty() || MISREAD.matcher(stem).matches() ? "_" + stem : stem;
    }
}
