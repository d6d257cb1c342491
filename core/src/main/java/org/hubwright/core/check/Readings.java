package org.hubwright.core.check;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Schedule;

/** The arrays of a schedule. One that is missing or malformed is reported once, and read as zeros. */
final class Readings {
    private static final Set<Quantity> FLOWS = EnumSet.of(
            Quantity.IN,
            Quantity.OUT,
            Quantity.BRANCH,
            Quantity.LINE,
            Quantity.UNSERVED,
            Quantity.SURPLUS,
            Quantity.SHIFTED_IN,
            Quantity.SHIFTED_OUT);

    private final Map<Key, double[]> unread = new LinkedHashMap<>();
    private final Map<Key, double[]> read = new HashMap<>();
    private final Set<Place> withBranches = new HashSet<>();
    private final Tally tally;
    private final Timeline timeline;
    private final Tolerances tolerances;

    Readings(Case input, Schedule schedule, Tally tally) {
        this.tally = tally;
        timeline = Timeline.of(input);
        double largest = 0;
        for (Key key : schedule.keys()) {
            double[] values = schedule.get(key);
            unread.put(key, values);
            if (key.quantity() == Quantity.PRICE) {
                // A price has no rule, and none is defined in a scenario of weight 0.
                get(key, timeline.size());
                continue;
            }
            clean(key, values);
            if (FLOWS.contains(key.quantity())) {
                largest = Math.max(largest, Vectors.peak(values));
            }
            if (key.quantity() == Quantity.BRANCH) {
                withBranches.add(key.place());
            }
        }
        // Where nothing is asked for and nothing runs, the solver's rounding is all there is to see.
        tolerances = new Tolerances(largest < Tolerances.RELATIVE && !hasLoad(input) ? 1 : largest);
    }

    Tolerances tolerances() {
        return tolerances;
    }

    boolean has(Key key) {
        return unread.containsKey(key) || read.containsKey(key);
    }

    boolean hasBranches(Place hub) {
        return withBranches.contains(hub);
    }

    double[] get(Key key, int length) {
        double[] values = read.get(key);
        if (values == null) {
            values = unread.remove(key);
            tally.count(1);
            if (values == null || values.length != length) {
                tally.fail(name(key)
                        + (values == null ? " is missing" : " has " + values.length + " values, not " + length));
                values = new double[length];
            }
            read.put(key, values);
        }
        return values;
    }

    /** Reports flow under a key that no rule asked for, such as that of a forbidden branch. */
    void rejectStrayFlows() {
        for (Map.Entry<Key, double[]> entry : unread.entrySet()) {
            if (FLOWS.contains(entry.getKey().quantity())) {
                double peak = Vectors.peak(entry.getValue());
                tally.count(1);
                if (peak > tolerances.noise()) {
                    tally.fail(name(entry.getKey()) + " reaches " + Numbers.brief(peak)
                            + ", but the case has no such flow");
                }
            }
        }
    }

    private void clean(Key key, double[] values) {
        boolean reported = false;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                if (!reported) {
                    String where = values.length == timeline.size() ? timeline.describe(i) : "place " + (i + 1);
                    tally.fail(name(key) + " is not a finite number in " + where);
                    reported = true;
                }
                values[i] = 0;
            }
        }
    }

    private boolean hasLoad(Case input) {
        for (Site site : input.sites()) {
            for (Component component : site.components()) {
                if (component instanceof Demand demand && Vectors.peak(timeline.values(demand.load())) > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static String name(Key key) {
        return key.column() + ": the array " + key.quantity();
    }
}
