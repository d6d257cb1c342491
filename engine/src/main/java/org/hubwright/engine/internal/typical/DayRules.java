package org.hubwright.engine.internal.typical;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Commitment;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.TemperatureBand;
import org.hubwright.core.model.TimeAxis;

/** What cutting a horizon into days means for the rules that tie steps together. */
final class DayRules {
    static final Duration DAY = Duration.ofDays(1);

    private DayRules() {}

    /** Returns why the time axis is not made of days, if it is not. */
    static List<String> timeObstacles(TimeAxis time) {
        if (!divides(time.step(), DAY)) {
            return List.of("time.step is " + Numbers.brief(time.hours()) + " h, which does not divide a day");
        }
        int perDay = time.stepsIn(DAY);
        if (time.steps() < perDay) {
            return List.of("the " + time.steps() + " steps are less than a day of " + perDay + " steps");
        }
        return time.steps() % perDay == 0
                ? List.of()
                : List.of("the " + time.steps() + " steps are not whole days of " + perDay
                        + " steps; set time.steps to " + (time.steps() - time.steps() % perDay));
    }

    /** Returns what else keeps a case from being cut into days. */
    static List<String> obstacles(Case input) {
        List<String> obstacles = new ArrayList<>();
        if (input.scenarios().size() > 1 || !input.calendar().isEmpty()) {
            obstacles.add("the case has scenarios already; give it one course of time instead");
        }
        for (Site site : input.sites()) {
            for (Component component : site.components()) {
                String name = site.place() + "." + component.name();
                if (component instanceof Demand demand && demand.shift() != null) {
                    Duration window = demand.shift().window();
                    if (window == null || !divides(window, DAY)) {
                        obstacles.add(name + " may shift load from one day to another;"
                                + " set shift.window to a day, or to a duration that divides a day");
                    }
                } else if (component instanceof Converter converter && holdsOverADay(converter)) {
                    obstacles.add(name + " has a min_up or min_down of more than a day; shorten it to 24h");
                }
            }
        }
        return obstacles;
    }

    /**
     * Returns a component as it runs on a day in the middle of the horizon: temperatures end where they began, and a
     * unit may go on running from the day before without a start.
     */
    static Component onAnyDay(Component component) {
        if (component instanceof Building building) {
            return building.toBuilder().indoor(cyclic(building.indoor())).build();
        } else if (component instanceof Pipe pipe) {
            return pipe.toBuilder().temperature(cyclic(pipe.temperature())).build();
        } else if (component instanceof Converter converter && converter.commitment() != null) {
            Commitment running = converter.commitment().toBuilder()
                    .initiallyOn(true)
                    .initialDuration(null)
                    .build();
            return converter.toBuilder().commitment(running).build();
        }
        return component;
    }

    private static TemperatureBand cyclic(TemperatureBand band) {
        return new TemperatureBand(band.min(), band.max(), null, EndState.INITIAL);
    }

    private static boolean holdsOverADay(Converter converter) {
        Commitment commitment = converter.commitment();
        return commitment != null
                && (commitment.minUp().compareTo(DAY) > 0
                        || commitment.minDown().compareTo(DAY) > 0);
    }

    private static boolean divides(Duration part, Duration whole) {
        return part.multipliedBy(whole.dividedBy(part)).equals(whole);
    }
}
