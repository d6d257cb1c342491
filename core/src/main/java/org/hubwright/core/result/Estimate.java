package org.hubwright.core.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What typical days promised for a design, beside what it does over the full horizon.
 *
 * @param method the clustering method
 * @param seed the clustering's seed
 * @param typicalDays the number of days that each stand for similar ones
 * @param extremeDays the real days that were kept as they are, counted from 1
 * @param units the design: the number built of each candidate, named as in result columns
 * @param estimated its totals on the typical days
 * @param full its totals over the full horizon. If it cannot meet the demands, they are those of the most that it
 *     can serve, and the rest counts as unserved; NaN where even that is not known
 */
public record Estimate(
        String method,
        long seed,
        int typicalDays,
        List<Integer> extremeDays,
        Map<String, Double> units,
        Figures estimated,
        Figures full) {

    /** Copies the collections. */
    public Estimate {
        extremeDays = List.copyOf(extremeDays);
        units = Collections.unmodifiableMap(new LinkedHashMap<>(units));
    }

    /** The weighted totals that are compared; see {@link Totals}. */
    public record Figures(double cost, double emissions, double primaryEnergy, double unserved) {
        /** Returns those of a schedule. */
        public static Figures of(Totals totals) {
            return new Figures(totals.cost(), totals.emissions(), totals.primaryEnergy(), totals.unserved());
        }
    }
}
