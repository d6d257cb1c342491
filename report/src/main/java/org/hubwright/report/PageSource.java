package org.hubwright.report;

import java.util.Arrays;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Schedule;
import org.jspecify.annotations.Nullable;

/** The result that a page is made from, and the page's table of series. Without a solution the schedule is empty. */
record PageSource(Case input, Timeline timeline, boolean solved, Schedule schedule, SeriesTable table) {
    static PageSource of(Result result) {
        boolean solved = result.checked() != null;
        Schedule schedule = solved ? result.schedule() : Schedule.builder().build();
        return new PageSource(result.input(), Timeline.of(result.input()), solved, schedule, new SeriesTable());
    }

    /** Returns the number of a schedule's array in the table, or null if there is no such array. */
    @Nullable
    Integer series(Key key) {
        return schedule.has(key) ? table.add(schedule.get(key)) : null;
    }

    /** Returns the number of a profile times a factor, or null if it has no finite value. */
    @Nullable
    Integer series(Profile profile, double factor) {
        double[] values = timeline.values(profile);
        boolean finite = false;
        for (int index = 0; index < values.length; index++) {
            values[index] *= factor;
            finite |= Double.isFinite(values[index]);
        }
        return finite ? table.add(values) : null;
    }

    /** Returns how many of a component or line there are: 1 unless it is a candidate. */
    double units(Place place, String name) {
        Key key = Key.of(Quantity.UNITS, place, name);
        return schedule.has(key) ? schedule.get(key)[0] : 1;
    }

    /** Returns the weighted energy of a flow. */
    double energy(double[] flow) {
        double sum = 0;
        for (int first = 0; first < flow.length; first += timeline.steps()) {
            sum += timeline.weight(first)
                    * Arrays.stream(flow, first, first + timeline.steps()).sum();
        }
        return sum * timeline.hours();
    }
}
