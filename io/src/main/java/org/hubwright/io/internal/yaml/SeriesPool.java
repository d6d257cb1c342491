package org.hubwright.io.internal.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.model.Series;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.yaml.field.Amounts;
import org.hubwright.io.internal.yaml.field.Field;

/** Knows which series a case defines, and notes which of them it uses. */
final class SeriesPool {
    private final List<SeriesScope> scopes;
    private final Map<String, List<Field>> uses = new LinkedHashMap<>();
    private final Map<Integer, Integer> lengths = new LinkedHashMap<>();
    private final Set<String> names = new LinkedHashSet<>();
    private boolean unreadProfile;

    /** Takes the top scope first, then those of the scenarios. */
    SeriesPool(List<SeriesScope> scopes) {
        this.scopes = scopes;
        for (SeriesScope scope : scopes) {
            names.addAll(scope.names());
            for (Series series : scope.lists().values()) {
                counted(series);
            }
        }
    }

    /** Returns the names as their definitions spell them. */
    Set<String> names() {
        return names;
    }

    List<SeriesScope> scopes() {
        return scopes;
    }

    boolean knows(String name) {
        for (SeriesScope scope : scopes) {
            if (scope.knows(name)) {
                return true;
            }
        }
        return false;
    }

    void use(String name, Field where) {
        List<Field> places = uses.get(name);
        if (places == null) {
            places = new ArrayList<>();
            uses.put(name, places);
        }
        places.add(where);
    }

    Set<String> used() {
        return uses.keySet();
    }

    /** Keeps the validator from reporting each use of a series that could not be read. */
    void skipUses(String name) {
        for (Field use : uses.getOrDefault(name, List.of())) {
            use.skip();
        }
    }

    /** Notes a list or a name that could not be read, and so could not tell the number of steps. */
    void noteUnreadProfile() {
        unreadProfile = true;
    }

    boolean hasUnreadProfile() {
        return unreadProfile;
    }

    void reportUnknown(String name, Field where) {
        noteUnreadProfile();
        for (SeriesScope scope : scopes) {
            if (!scope.isComplete()) {
                where.skip();
                return;
            }
        }
        String infinity = Amounts.infinityHint(name);
        String advice = names.isEmpty()
                ? "; give a number, or define the series under 'series' or 'data'"
                : "; " + where.hint(name, names);
        where.fail(
                Excerpts.quote(name) + " is neither a number nor a series" + (infinity.isEmpty() ? advice : infinity));
    }

    /** Notes a list's length, from which the number of steps may follow. */
    Series counted(Series series) {
        lengths.put(series.size(), lengths.getOrDefault(series.size(), 0) + 1);
        return series;
    }

    /** Returns the length that most lists have, so that the odd ones get the blame; 0 if there are none. */
    int commonLength() {
        int common = 0;
        int most = 0;
        for (Map.Entry<Integer, Integer> length : lengths.entrySet()) {
            if (length.getKey() > 0
                    && (length.getValue() > most || (length.getValue() == most && length.getKey() > common))) {
                common = length.getKey();
                most = length.getValue();
            }
        }
        return common;
    }
}
