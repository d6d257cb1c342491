package org.hubwright.engine.internal.rolling;

import java.util.Arrays;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Slack;

/**
 * The range that a level, temperature or flow must be in at each index for the later steps to be feasible.
 *
 * @param rule the family of rules that a diagnosis counts it to
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record Corridor(Key key, Slack.Rule rule, Slack.Measure measure, double[] least, double[] most) {
    /** Returns one unit's values for several. */
    static double[] times(double units, double[] values) {
        return Arrays.stream(values).map(value -> units * value).toArray();
    }

    /** Holds a window's last step within the corridor. */
    void addTo(Assembly model) {
        Timeline window = model.timeline();
        Linear value = model.quantity(key).plus(slack(model, "below")).minus(slack(model, "above"));
        for (int scenario = 0; scenario < window.scenarios(); scenario++) {
            int last = (scenario + 1) * window.steps() - 1;
            int at = scenario * model.input().time().steps() + window.firstStep() + window.steps() - 1;
            if (Double.isFinite(least[at])) {
                model.row(key.column() + ".reach", last).add(value, last, 1).atLeast(least[at]);
            }
            if (Double.isFinite(most[at])) {
                model.row(key.column() + ".reach", last).add(value, last, 1).atMost(most[at]);
            }
        }
    }

    private Linear slack(Assembly model, String side) {
        String predicate = "is %s " + side + " what the steps after the window need";
        return model.slack(rule, Slack.Subject.of(key.column(), predicate, measure));
    }
}
