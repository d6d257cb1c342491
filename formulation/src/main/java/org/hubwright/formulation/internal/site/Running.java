package org.hubwright.formulation.internal.site;

import java.util.Arrays;
import org.hubwright.core.model.Profile;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;

/**
 * How many units of a component run at each index, and how many of them start and stop there. Starts and stops are
 * 0 at a scenario's first step unless the step before is known.
 */
public record Running(Linear on, Linear starts, Linear stops) {
    static Running always(Linear units) {
        return new Running(units, Linear.ZERO, Linear.ZERO);
    }

    /** Returns the running of units that are on wherever they are available. */
    public static Running whenAvailable(Assembly model, Linear units, Profile availability) {
        if (Profile.is(availability, 1)) {
            return always(units);
        }
        double[] available = model.values(availability);
        double[] before = PortEquations.valuesBefore(model, availability);
        double[] starts = new double[available.length];
        double[] stops = new double[available.length];
        Arrays.setAll(starts, index -> Math.max(0, available[index] - before[index]));
        Arrays.setAll(stops, index -> Math.max(0, before[index] - available[index]));
        return new Running(units.times(available), units.times(starts), units.times(stops));
    }
}
