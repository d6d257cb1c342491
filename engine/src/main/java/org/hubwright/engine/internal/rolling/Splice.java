package org.hubwright.engine.internal.rolling;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Schedule;

/** The kept steps of the windows so far, in arrays over the whole timeline. */
final class Splice {
    private final Timeline whole;
    private final Map<Key, double[]> arrays = new LinkedHashMap<>();

    Splice(Timeline whole) {
        this.whole = whole;
    }

    /** Keeps the first steps of a window. An array that some window lacks, such as prices, is dropped. */
    void add(Schedule schedule, Timeline window, int kept) {
        if (window.firstStep() == 0) {
            for (Key key : schedule.keys()) {
                arrays.put(key, isOverTime(key) ? new double[whole.size()] : schedule.get(key));
            }
        }
        arrays.keySet().retainAll(schedule.keys());
        arrays.forEach((key, all) -> {
            if (isOverTime(key)) {
                copy(schedule.get(key), window, kept, all);
            }
        });
    }

    Schedule schedule() {
        Schedule.Builder schedule = Schedule.builder();
        arrays.forEach(schedule::put);
        return schedule.build();
    }

    /** Copies the first steps of each scenario of a window to their place on the whole timeline. */
    static void copy(double[] values, Timeline window, int steps, double[] all) {
        int length = all.length / window.scenarios();
        for (int scenario = 0; scenario < window.scenarios(); scenario++) {
            System.arraycopy(values, scenario * window.steps(), all, scenario * length + window.firstStep(), steps);
        }
    }

    private static boolean isOverTime(Key key) {
        return key.quantity() != Quantity.INITIAL_LEVEL && key.quantity() != Quantity.UNITS;
    }
}
