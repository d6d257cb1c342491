package org.hubwright.io.internal.foreign.ehn;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Timeline;
import org.hubwright.io.internal.foreign.common.Words;

/** Spells the values of a file that is being written, and collects the series that they need. */
final class ValueWriter {
    private final Case input;
    private final Map<Profile, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final StringBuilder definitions = new StringBuilder();

    ValueWriter(Case input) {
        this.input = input;
    }

    /** Returns a port with only the limits of another. */
    static Port range(Port port) {
        return Port.builder().min(port.min()).max(port.max()).build();
    }

    String spell(Profile profile) {
        if (profile instanceof Profile.Constant constant) {
            return Words.spell(constant.value());
        }
        if (profile instanceof Profile.Reference reference && reference.offset() == 0) {
            String name = name(Profile.series(reference.series()), reference.series());
            return reference.scale() == 1 ? name : Words.spell(reference.scale()) + "*" + name;
        }
        return name(profile, "series");
    }

    String block(String name, Profile... profiles) {
        return Arrays.stream(profiles).map(this::spell).collect(Collectors.joining(",", name + "(", ")"));
    }

    String limits(Port port) {
        return block("lim", port.min(), port.max());
    }

    /** Returns a blank and the limits of a port, or nothing if it has none. */
    String limitsIfAny(Port port) {
        return range(port).equals(Port.FREE) ? "" : " " + limits(port);
    }

    /** Returns the lines that define the series spelt so far. */
    String definitions() {
        return definitions.toString();
    }

    /** Returns a text with an underscore for each character that a name may not have. */
    static String asName(String text) {
        String name = text.replaceAll("[^\\p{L}\\d_]", "_");
        return SeriesBook.NAME.matcher(name).matches() && Double.isNaN(Words.numberOrNan(name)) ? name : "_" + name;
    }

    private String name(Profile profile, String wanted) {
        return names.computeIfAbsent(profile, key -> {
            String name = asName(wanted);
            for (int copy = taken.size() + 1; !taken.add(name); copy++) {
                name = asName(wanted) + "_" + copy;
            }
            definitions.append(name + " = [" + Words.spell(Timeline.of(input).values(profile)) + "]\n");
            return name;
        });
    }
}
