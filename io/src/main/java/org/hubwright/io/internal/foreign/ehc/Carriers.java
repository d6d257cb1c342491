package org.hubwright.io.internal.foreign.ehc;

import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.hubwright.io.internal.foreign.matlab.MatrixRow;

/** The carriers by branch type. The first four are those of the paper's Table III, unless a file renames them. */
final class Carriers {
    static final int ELECTRICITY = 1;
    static final int HEAT = 3;
    static final Map<Integer, String> STANDARD =
            Map.of(ELECTRICITY, "electricity", 2, "cooling", HEAT, "heat", 4, "gas");

    private final Map<Integer, String> names = new TreeMap<>(STANDARD);

    /** Reads a row of ehc.carrier: type, name. */
    void define(MatrixRow row) {
        int type = row.whole(0, "the branch type", 1, Integer.MAX_VALUE);
        String name = row.word(1);
        if (name == null || row.size() != 2) {
            throw new Mistake("a row of ehc.carrier is a branch type and a name");
        }
        names.put(type, name);
    }

    void requireDistinct() {
        Mistake.unless(
                new HashSet<>(names.values()).size() == names.size(),
                "two branch types have one name; 1 to 4 are electricity, cooling, heat and gas unless you rename them");
    }

    /** Reads a cell that must be a known branch type. */
    int type(MatrixRow row, int column) {
        int type = row.whole(column, "the branch type", 1, Integer.MAX_VALUE);
        Mistake.unless(
                names.containsKey(type),
                "branch type " + type + " is unknown; 1 is electricity, 2 cooling, 3 heat and 4 gas,"
                        + " and ehc.carrier = [" + type + " name] adds another");
        return type;
    }

    String name(int type) {
        return Objects.requireNonNull(names.get(type));
    }

    /** Returns a carrier's type, and gives a new carrier the next one. */
    int type(String name) {
        for (Map.Entry<Integer, String> entry : names.entrySet()) {
            if (entry.getValue().equals(name)) {
                return entry.getKey();
            }
        }
        names.put(names.size() + 1, name);
        return names.size();
    }

    int count() {
        return names.size();
    }
}
