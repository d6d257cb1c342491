package org.hubwright.core.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.model.Objective;
import org.jspecify.annotations.Nullable;

/** Which runs a study has. A value of a case is named by its key path, such as {@code hubs.site.supplies.gas.price}. */
public sealed interface StudyDesign {
    /**
     * Every combination of some values. The last key path changes fastest.
     *
     * @param values for each key path, its values as a case file would write them
     */
    record Grid(Map<String, List<String>> values) implements StudyDesign {
        /** Copies the map. */
        public Grid {
            Map<String, List<String>> copy = new LinkedHashMap<>();
            values.forEach((path, texts) -> copy.put(path, List.copyOf(texts)));
            values = Collections.unmodifiableMap(copy);
        }
    }

    /** Independent random values. The same seed gives the same runs, and more runs begin with those of fewer. */
    record Sample(int runs, long seed, Map<String, Distribution> values) implements StudyDesign {
        /** Copies the map. */
        public Sample {
            values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        }
    }

    /**
     * The least cost under evenly spaced caps on another total. The first row is the cheapest schedule, and the last
     * has the least of that total. Rows have the one parameter {@code cap}.
     */
    record Pareto(int points, Objective against) implements StudyDesign {}

    /**
     * The intact case, and then the case without each part in turn. Rows have the one parameter {@code outage}: the
     * part's name as in result columns, or {@link #NONE}. The intact case comes first, and the others worst first.
     *
     * @param kinds the parts that fail
     * @param unservedCost the cost per unit of energy of a shortfall, for each demand that has none of its own; null
     *     leaves such demands as they are
     */
    record Outages(Set<Kind> kinds, @Nullable Double unservedCost) implements StudyDesign {
        /** The outage of the intact case. */
        public static final String NONE = "none";

        /** Copies the set. */
        public Outages {
            kinds = Set.copyOf(kinds);
        }

        /** What can fail. */
        public enum Kind {
            /** The lines of networks. */
            LINES,
            /** The converters of hubs. */
            CONVERTERS,
            /** The supplies of hubs and nodes. */
            SUPPLIES
        }
    }
}
