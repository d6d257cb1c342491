package org.hubwright.core.check;

import org.hubwright.core.model.Case;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Schedule;

/** What all rules share during one check. */
final class Audit {
    private final Case input;
    private final Timeline timeline;
    private final Tally tally = new Tally();
    private final Readings readings;
    private final Bookkeeper books;

    Audit(Case input, Schedule schedule) {
        this.input = input;
        timeline = Timeline.of(input);
        readings = new Readings(input, schedule, tally);
        books = new Bookkeeper(timeline, readings.tolerances());
    }

    /** Returns a key that stands for a component, line or carrier as a whole, in messages and costs. */
    static Key owner(Place place, String name) {
        return Key.of(Quantity.UNITS, place, name);
    }

    Case input() {
        return input;
    }

    Timeline timeline() {
        return timeline;
    }

    Tally tally() {
        return tally;
    }

    Readings readings() {
        return readings;
    }

    Bookkeeper books() {
        return books;
    }

    Tolerances tolerances() {
        return readings.tolerances();
    }

    double[] values(Profile profile) {
        return timeline.values(profile);
    }

    /** Returns the schedule's array over the timeline, which the caller must not change. */
    double[] read(Key key) {
        return readings.get(key, timeline.size());
    }

    /** Starts a rule on one quantity, such as "the flow", that may be missed by this much. */
    Rule rule(Key subject, String quantity, double tolerance) {
        return new Rule(tally, timeline, subject, quantity, tolerance, Rule.NO_PERIOD);
    }
}
