package org.hubwright.core.model;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The steps of all scenarios of a case, laid end to end: index = scenario × steps + step. A case without scenarios
 * counts as one. Every array over time has this layout.
 */
public final class Timeline {
    private final Case input;
    private final int firstStep;
    private final int steps;
    private final int scenarios;

    private Timeline(Case input, int firstStep, int steps) {
        this.input = input;
        this.firstStep = firstStep;
        this.steps = steps;
        this.scenarios = Math.max(1, input.scenarios().size());
    }

    /** Returns the whole timeline of a case. */
    public static Timeline of(Case input) {
        return new Timeline(input, 0, input.time().steps());
    }

    /** Returns the case's steps {@code from} (inclusive) to {@code to} (exclusive) of every scenario. */
    public Timeline window(int from, int to) {
        Objects.checkFromToIndex(from, to, input.time().steps());
        return new Timeline(input, from, to - from);
    }

    /** Returns the step of the case at which this timeline begins, which is 0 unless it is a window. */
    public int firstStep() {
        return firstStep;
    }

    /** Returns whether this timeline runs to the case's last step. */
    public boolean reachesEnd() {
        return firstStep + steps == input.time().steps();
    }

    /** Returns the steps of one scenario. */
    public int steps() {
        return steps;
    }

    /** Returns the number of scenarios, at least 1. */
    public int scenarios() {
        return scenarios;
    }

    /** Returns steps × scenarios. */
    public int size() {
        return steps * scenarios;
    }

    /** Returns the length of a step in hours. */
    public double hours() {
        return input.time().hours();
    }

    /** Returns how often the step at an index occurs: the time axis's weight times its scenario's. */
    public double weight(int index) {
        List<Scenario> all = input.scenarios();
        return input.time().weight()
                * (all.isEmpty() ? 1 : all.get(index / steps).weight());
    }

    /**
     * Returns the energy of a flow over all steps, each counted as often as it occurs.
     *
     * @throws IllegalArgumentException unless the flow has one value for each index
     */
    public double energy(double[] flow) {
        if (flow.length != size()) {
            throw new IllegalArgumentException("expected " + size() + " values, one a step, but got " + flow.length);
        }
        double sum = 0;
        for (int index = 0; index < flow.length; index++) {
            sum += flow[index] * weight(index) * hours();
        }
        return sum;
    }

    /** Returns the start of the step at an index, if it is known. */
    public @Nullable Instant time(int index) {
        Instant own = input.scenarios().isEmpty()
                ? null
                : input.scenarios().get(index / steps).start();
        Instant start = own == null ? input.time().start() : own;
        return start == null ? null : start.plus(input.time().step().multipliedBy((long) firstStep + index % steps));
    }

    /** Names the step at an index for a message: "step 3", "step 30 (day 2)" or "step 3 (2025-01-15 02:00) of winter". */
    public String describe(int index) {
        String text = "step " + (firstStep + index % steps + 1);
        Instant time = time(index);
        if (time != null) {
            text += " ("
                    + time.atZone(input.time().zone())
                            .toLocalDateTime()
                            .toString()
                            .replace('T', ' ') + ")";
        } else if (hours() < 24 && input.time().steps() * hours() > 24) {
            text += " (day "
                    + (input.time()
                                    .step()
                                    .multipliedBy((long) firstStep + index % steps)
                                    .toDays()
                            + 1) + ")";
        }
        return input.scenarios().isEmpty()
                ? text
                : text + " of " + input.scenarios().get(index / steps).name();
    }

    /**
     * Returns a new array of a profile's value at each index.
     *
     * @throws IllegalArgumentException if it refers to a series that the case lacks
     */
    public double[] values(Profile profile) {
        double[] values = new double[size()];
        if (profile instanceof Profile.Constant constant) {
            Arrays.fill(values, constant.value());
            return values;
        }
        for (int scenario = 0; scenario < scenarios; scenario++) {
            if (profile instanceof Profile.Reference reference) {
                Series series = series(reference.series(), scenario);
                for (int step = 0; step < steps; step++) {
                    values[scenario * steps + step] =
                            series.get(firstStep + step) * reference.scale() + reference.offset();
                }
            } else {
                for (int step = 0; step < steps; step++) {
                    values[scenario * steps + step] = ((Series) profile).get(firstStep + step);
                }
            }
        }
        return values;
    }

    private Series series(String name, int scenario) {
        Series series = input.scenarios().isEmpty()
                ? null
                : input.scenarios().get(scenario).series().get(name);
        if (series == null) {
            series = input.series().get(name);
        }
        if (series == null) {
            throw new IllegalArgumentException("there is no series " + name);
        }
        return series;
    }
}
