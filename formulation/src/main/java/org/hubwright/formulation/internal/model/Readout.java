package org.hubwright.formulation.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Schedule;
import org.hubwright.formulation.Linear;

/** The way from a program's point back to a schedule. */
public final class Readout {
    private static final Set<Quantity> NEVER_NEGATIVE = EnumSet.of(
            Quantity.IN,
            Quantity.OUT,
            Quantity.UNSERVED,
            Quantity.SURPLUS,
            Quantity.SHIFTED_IN,
            Quantity.SHIFTED_OUT,
            Quantity.BRANCH,
            Quantity.UNITS);

    private final Timeline timeline;
    private final Map<Key, Linear> expressions = new LinkedHashMap<>();
    private final List<Step> steps = new ArrayList<>();

    /** Work on the arrays after the expressions have been read, for what is not linear in the point. */
    @FunctionalInterface
    public interface Step {
        void apply(double[] point, Map<Key, double[]> arrays);
    }

    Readout(Timeline timeline) {
        this.timeline = timeline;
    }

    /** Has an expression's values stand under a key. */
    public void report(Key key, Linear expression) {
        expressions.put(key, expression);
    }

    /** Has single values, each read at index 0 of its expression, stand under a key. */
    public void reportEach(Key key, List<Linear> values) {
        then((point, arrays) -> arrays.put(
                key,
                values.stream()
                        .mapToDouble(value -> value.valueAt(0, point) + 0.0)
                        .toArray()));
    }

    /** Adds a step; steps run in the order in which they were added. */
    public void then(Step step) {
        steps.add(step);
    }

    /** Takes out of flows that form a circle what goes all the way round it: at each index, the least of them. */
    public static void cancel(double[]... circle) {
        for (int index = 0; index < circle[0].length; index++) {
            double least = Double.POSITIVE_INFINITY;
            for (double[] flow : circle) {
                least = Math.min(least, flow[index]);
            }
            for (double[] flow : circle) {
                flow[index] -= least;
            }
        }
    }

    /** Returns the expressions by key. */
    public Map<Key, Linear> expressions() {
        return Collections.unmodifiableMap(expressions);
    }

    Linear expression(Key key) {
        Linear expression = expressions.get(key);
        if (expression == null) {
            List<String> others = expressions.keySet().stream()
                    .filter(other -> other.quantity() == key.quantity())
                    .map(Key::column)
                    .toList();
            throw new IllegalArgumentException("the model has no " + key.quantity() + " for " + key.column() + "; "
                    + Spelling.hint(key.column(), others));
        }
        return expression;
    }

    /** Reads the schedule at a point whose integer columns are whole. */
    public Schedule.Builder read(double[] point) {
        Map<Key, double[]> arrays = new LinkedHashMap<>();
        expressions.forEach((key, expression) -> {
            double[] values = new double[key.quantity() == Quantity.UNITS ? 1 : timeline.size()];
            double least = NEVER_NEGATIVE.contains(key.quantity()) ? 0 : Double.NEGATIVE_INFINITY;
            for (int index = 0; index < values.length; index++) {
                values[index] = Math.max(least, expression.valueAt(index, point)) + 0.0;
            }
            arrays.put(key, values);
        });
        for (Step step : steps) {
            step.apply(point, arrays);
        }
        Schedule.Builder schedule = Schedule.builder();
        arrays.forEach(schedule::put);
        return schedule;
    }
}
