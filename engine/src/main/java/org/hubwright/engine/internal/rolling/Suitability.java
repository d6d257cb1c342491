package org.hubwright.engine.internal.rolling;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hubwright.core.internal.Candidates;
import org.hubwright.core.internal.Durations;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Storage;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;
import org.jspecify.annotations.Nullable;

/** Refuses what cannot be decided a window at a time. */
final class Suitability {
    private Suitability() {}

    static void require(Case input, Duration window, Duration lookahead) {
        List<String> reasons = new ArrayList<>();
        if (window.isZero() || window.isNegative()) {
            reasons.add("the window must be above 0, such as 24h");
        } else {
            requireWholeSteps("window", window, input.time().step(), reasons);
        }
        if (lookahead.isNegative()) {
            reasons.add("the look-ahead must be 0 or more");
        } else {
            requireWholeSteps("look-ahead", lookahead, input.time().step(), reasons);
        }
        input.limits().forEach((total, cap) -> {
            if (Double.isFinite(cap)) {
                reasons.add(
                        "limits." + total.key() + " caps the whole horizon, and no window of a rolling horizon knows"
                                + " its share; remove it, put a price in its place, or solve without a window");
            }
        });
        if (!input.calendar().isEmpty()) {
            reasons.add("a rolling horizon runs through real time, not a calendar of typical periods; give the full"
                    + " series, or solve without a window");
        }
        for (String candidate : Candidates.undecided(input)) {
            reasons.add(
                    candidate + " is an investment, which no window of a rolling horizon can decide; make its min_units"
                            + " and max_units equal (a branch: forced or forbidden), or solve without a window");
        }
        for (Site site : input.sites()) {
            for (Component component : site.components()) {
                String key = missingInitial(component);
                if (key != null) {
                    reasons.add(site.place() + "." + component.name() + " needs '" + key + "' for a rolling horizon,"
                            + " or the first window would choose the best start for nothing");
                }
            }
        }
        if (!reasons.isEmpty()) {
            throw new InvalidInputException(reasons.stream()
                    .map(reason -> Problem.at(List.of(), reason))
                    .toList());
        }
    }

    private static void requireWholeSteps(String name, Duration duration, Duration step, List<String> reasons) {
        Duration below = step.multipliedBy(duration.dividedBy(step));
        if (!below.equals(duration)) {
            reasons.add("the " + name + " of " + Durations.text(duration) + " is not a whole number of steps of "
                    + Durations.text(step) + "; try " + Durations.text(below.plus(step)));
        }
    }

    private static @Nullable String missingInitial(Component component) {
        if (component instanceof Storage storage && storage.initial() == null) {
            return "initial";
        }
        if (component instanceof Building building && building.indoor().initial() == null) {
            return "indoor.initial";
        }
        return component instanceof Pipe pipe && pipe.temperature().initial() == null ? "temperature.initial" : null;
    }
}
