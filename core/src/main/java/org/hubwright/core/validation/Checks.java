package org.hubwright.core.validation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hubwright.core.internal.Durations;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Timeline;
import org.jspecify.annotations.Nullable;

/** Collects the problems of one case, and checks its single values. */
final class Checks {
    /** Keeps sums of instants and counts of steps far from overflow. */
    static final Duration LONGEST = Duration.ofDays(3_650_000);

    private static final int MOST_HINTS = 100;

    private final Case input;
    private final Timeline timeline;
    private final List<Problem> problems = new ArrayList<>();

    Checks(Case input) {
        this.input = input;
        this.timeline = Timeline.of(input);
    }

    List<Problem> problems() {
        return List.copyOf(problems);
    }

    Timeline timeline() {
        return timeline;
    }

    void fail(At at, String message) {
        problems.add(Problem.at(at.keys(), message));
    }

    /** Returns a spelling hint. The search is slow among thousands of names, so only the first problems get one. */
    String hint(String given, Collection<String> choices) {
        return problems.size() < MOST_HINTS ? Spelling.hint(given, choices) : "check its spelling";
    }

    void name(At at, String name) {
        if (name.isBlank()) {
            fail(at, "a name must not be empty");
        }
    }

    boolean number(At at, double value, Range range) {
        boolean holds = range.holds(value);
        if (!holds) {
            fail(at, "is " + shown(value) + ", but " + range.advice(value));
        }
        return holds;
    }

    boolean duration(At at, @Nullable Duration value) {
        boolean holds = value == null || (!value.isNegative() && value.compareTo(LONGEST) <= 0);
        if (!holds) {
            fail(at, "is " + Durations.text(Objects.requireNonNull(value)) + ", but must be from 0h to 10,000 years");
        }
        return holds;
    }

    /** Checks a profile, and returns its values: one if it is constant, and none if it is faulty. */
    Values profile(At at, Profile profile, Range range) {
        if (profile instanceof Profile.Constant constant) {
            return number(at, constant.value(), range) ? new Values(constant.value()) : Values.UNKNOWN;
        }
        if (!resolves(at, profile)) {
            return Values.UNKNOWN;
        }
        double[] values = timeline.values(profile);
        int first = -1;
        int count = 0;
        for (int index = 0; index < values.length; index++) {
            if (!range.holds(values[index]) && count++ == 0) {
                first = index;
            }
        }
        if (count == 0) {
            return new Values(values);
        }
        String source = profile instanceof Profile.Reference reference ? " (series '" + reference.series() + "')" : "";
        String others = count == 1 ? "" : " (and is out of range in " + (count - 1) + " more)";
        fail(
                at,
                "is " + shown(values[first]) + source + " in " + timeline.describe(first) + others + ", but "
                        + range.advice(values[first]));
        return Values.UNKNOWN;
    }

    /** Reports the first step in which a lower limit passes an upper one, unless {@code active} is 0 there. */
    boolean ordered(At at, Values low, String highName, Values high, Values active) {
        for (int index = 0; index < Values.span(low, high, active); index++) {
            if (low.at(index) > high.at(index) && active.at(index) != 0) {
                String when = Values.span(low, high) == 1 ? "" : " in " + timeline.describe(index);
                fail(
                        at,
                        "is " + shown(low.at(index)) + when + ", above " + highName + " " + shown(high.at(index))
                                + "; lower it or raise " + highName);
                return false;
            }
        }
        return true;
    }

    /** Reports a value that would have no effect where it stands. */
    void absent(At at, boolean given, String reason) {
        if (given) {
            fail(at, reason + "; remove it");
        }
    }

    /** Returns whether a profile has a value for every step, without reporting anything. */
    boolean isComplete(Profile profile) {
        if (profile instanceof Profile.Reference reference) {
            for (int scenario = 0; scenario < timeline.scenarios(); scenario++) {
                Series series = find(reference.series(), scenario);
                if (series == null || series.size() != timeline.steps()) {
                    return false;
                }
            }
        }
        return !(profile instanceof Series series) || series.size() == timeline.steps();
    }

    void length(At at, Series series) {
        if (series.size() != timeline.steps()) {
            fail(
                    at,
                    "has " + series.size() + (series.size() == 1 ? " value" : " values") + ", but the case has "
                            + timeline.steps() + (timeline.steps() == 1 ? " step" : " steps")
                            + "; give one value for each step");
        }
    }

    private boolean resolves(At at, Profile profile) {
        if (isComplete(profile)) {
            return true;
        }
        if (profile instanceof Series series) {
            length(at, series);
        } else if (profile instanceof Profile.Reference reference) {
            reportMissing(at, reference.series());
        }
        return false;
    }

    /** A series of the wrong length is reported once, where it is defined. */
    private void reportMissing(At at, String name) {
        if (input.series().containsKey(name)) {
            return;
        }
        Set<String> known = new LinkedHashSet<>(input.series().keySet());
        List<String> lacking = new ArrayList<>();
        for (Scenario scenario : input.scenarios()) {
            known.addAll(scenario.series().keySet());
            if (!scenario.series().containsKey(name)) {
                lacking.add(scenario.name());
            }
        }
        if (!known.contains(name)) {
            fail(at, "there is no series '" + name + "'; " + hint(name, known));
        } else if (!lacking.isEmpty()) {
            fail(
                    at,
                    "the series '" + name + "' is missing in the scenario " + String.join(", ", lacking)
                            + "; add it there, or at the top for all scenarios");
        }
    }

    private @Nullable Series find(String name, int scenario) {
        Series own = input.scenarios().isEmpty()
                ? null
                : input.scenarios().get(scenario).series().get(name);
        return own == null ? input.series().get(name) : own;
    }

    /** Keeps all digits where six would hide why a value such as 1.0000001 is out of range. */
    static String shown(double value) {
        if (!Double.isFinite(value)) {
            return value > 0 ? "infinite" : Numbers.brief(value);
        }
        String brief = Numbers.brief(value);
        return Math.abs(Double.parseDouble(brief) - value) <= 1e-15 * Math.abs(value) ? brief : Double.toString(value);
    }
}
