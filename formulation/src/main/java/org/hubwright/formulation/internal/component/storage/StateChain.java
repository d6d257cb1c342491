package org.hubwright.formulation.internal.component.storage;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Profile;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Linears;
import org.hubwright.formulation.internal.model.Slack;
import org.hubwright.formulation.internal.site.SiteModel;
import org.jspecify.annotations.Nullable;

/**
 * A level or temperature that runs from step to step: its limits, its start and its end.
 *
 * <pre>
 * state[t] = kept × state[t-1] + gain[t]
 * </pre>
 */
final class StateChain {
    private final Assembly model;
    private final Key key;
    private final Kind kind;
    private final String cause;
    private final Linear units;
    private final double[] min;
    private final double[] max;
    private final Linear state;
    private final List<Linear> initial = new ArrayList<>();

    /** What the state is, and the words in which a diagnosis speaks of it. */
    enum Kind {
        LEVEL(Slack.Rule.LEVEL, Slack.Measure.ENERGY, "level"),
        TEMPERATURE(Slack.Rule.TEMPERATURE, Slack.Measure.KELVIN, "temperature");

        final Slack.Rule rule;
        final Slack.Measure measure;
        final String word;

        Kind(Slack.Rule rule, Slack.Measure measure, String word) {
            this.rule = rule;
            this.measure = measure;
            this.word = word;
        }
    }

    /** Adds the state, between limits for each unit; {@code carrier} is what would mend a state that is too low. */
    StateChain(SiteModel site, Component component, Kind kind, Profile min, Profile max, String carrier) {
        model = site.model();
        key = site.key(Quantity.LEVEL, component);
        this.kind = kind;
        cause = kind == Kind.TEMPERATURE ? carrier : "";
        units = site.candidate(component).units();
        this.min = model.values(min);
        this.max = model.values(max);
        String label = key.column() + "." + kind.word;
        state = kind == Kind.LEVEL
                ? model.flows(label)
                : model.numbers(label, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        Linear eased = state.plus(slack("stays %s below its least " + kind.word, carrier))
                .minus(slack("rises %s above its greatest " + kind.word, cause));
        model.keepWithin(label, eased, this.min, this.max, units);
        model.readout().report(key, state);
    }

    Linear state() {
        return state;
    }

    /** Returns the state before a scenario's first step. */
    Linear initial(int scenario) {
        return initial.get(scenario);
    }

    /**
     * Adds the chain of each scenario.
     *
     * @param scale the factor that turns the equation into one of power or energy
     * @param scaledGain the gain times that factor
     * @param given the state of one unit before the first step, if it is given
     */
    void link(double kept, double scale, Linear scaledGain, @Nullable Double given, EndState end) {
        String label = key.column() + ".balance";
        int steps = model.timeline().steps();
        Linear endSlack = end.equals(EndState.FREE)
                ? Linear.ZERO
                : slack("ends %s below its final " + kind.word, cause)
                        .minus(slack("ends %s above its final " + kind.word, cause));
        for (int first = 0; first < model.size(); first += steps) {
            int last = first + steps - 1;
            boolean wraps = given == null
                    && end.cyclic()
                    && !model.options().elastic()
                    && steps == model.input().time().steps();
            Linear start = wraps ? Linears.at(state, last) : start(first, given, end.cyclic());
            initial.add(start);
            for (int index = first; index <= last; index++) {
                model.row(label, index)
                        .add(state, index, scale)
                        .add(index == first ? start : state, Math.max(first, index - 1), -kept * scale)
                        .add(scaledGain, index, -1)
                        .equalTo(0);
            }
            if (!wraps && model.timeline().reachesEnd()) {
                Linear origin = given == null ? start : units.times(given);
                requireEnd(Linears.at(state.plus(endSlack), last), origin, end, last);
            }
        }
        model.readout().reportEach(Key.of(Quantity.INITIAL_LEVEL, key.place(), key.name()), initial);
    }

    /** Holds a state to an end condition. */
    void requireEnd(Linear last, Linear origin, EndState end, int stage) {
        if (end.cyclic()) {
            model.row(key.column() + ".final", stage)
                    .add(last, 0, 1)
                    .add(origin, 0, -1)
                    .equalTo(0);
        } else {
            requireWithin(key.column() + ".final", last, end.min(), end.max(), stage);
        }
    }

    /** Holds a state within the limits of the step at an index. */
    void requireWithinLimits(String label, Linear value, int index) {
        requireWithin(label, value, min[index], max[index], index);
    }

    private void requireWithin(String label, Linear value, double least, double most, int stage) {
        if (least != Double.NEGATIVE_INFINITY) {
            model.row(label, stage).add(value, 0, 1).add(units, 0, -least).atLeast(0);
        }
        if (most != Double.POSITIVE_INFINITY) {
            model.row(label, stage).add(value, 0, 1).add(units, 0, -most).atMost(0);
        }
    }

    private Linear start(int first, @Nullable Double given, boolean cyclic) {
        double[] past = model.past(key, first / model.timeline().steps());
        if (past.length > 0) {
            return Linear.constant(past[past.length - 1]);
        }
        if (given != null) {
            return units.times(given);
        }
        String label = key.column() + ".initial";
        Linear start = kind == Kind.LEVEL
                ? model.power(label, first, 0, Double.POSITIVE_INFINITY)
                : model.number(label, first, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
        if (model.input().calendar().isEmpty() || kind != Kind.LEVEL) {
            requireWithinLimits(label, start, cyclic ? first + model.timeline().steps() - 1 : first);
        }
        return start;
    }

    private Linear slack(String predicate, String carrier) {
        String text = key.column() + " " + predicate;
        Place place = carrier.isEmpty() ? null : key.place();
        return model.slack(kind.rule, new Slack.Subject(key.column(), text, kind.measure, place, carrier));
    }
}
