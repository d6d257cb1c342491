package org.hubwright.engine.internal.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Schedule;
import org.hubwright.core.result.Totals;
import org.hubwright.core.study.StudyRow;

/** What a row notes of a result. */
final class Figures {
    private static final int MOST_FINDINGS = 3;

    private Figures() {}

    static StudyRow row(int run, Map<String, String> parameters, Result result, List<String> outputs) {
        if (result.checked() == null) {
            String message = result.findings().stream()
                    .limit(MOST_FINDINGS)
                    .map(Finding::message)
                    .collect(Collectors.joining("; "));
            return new StudyRow(
                    run,
                    parameters,
                    result.status(),
                    Map.of(),
                    message.isEmpty() ? "no schedule was found within the limits" : message);
        }
        Totals totals = result.totals();
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("objective", result.objective());
        figures.put("gap", result.gap());
        figures.put("cost", totals.cost());
        figures.put("investment", totals.investment());
        figures.put("operation", totals.operation());
        figures.put("emissions", totals.emissions());
        figures.put("primary_energy", totals.primaryEnergy());
        figures.put("unserved", totals.unserved());
        Schedule schedule = result.schedule();
        schedule.units().forEach((name, units) -> figures.put("units." + name, units));
        Map<String, Key> flows = new HashMap<>();
        for (Key key : schedule.keys()) {
            if (!outputs.isEmpty()
                    && Set.of(Quantity.IN, Quantity.OUT, Quantity.LINE).contains(key.quantity())) {
                flows.put(key.column(), key);
            }
        }
        for (String output : outputs) {
            Key key = flows.get(output);
            figures.put(output, key == null ? 0 : Timeline.of(result.input()).energy(schedule.get(key)));
        }
        // Adding zero turns -0 into 0, which is how it comes back from a file.
        figures.replaceAll((name, value) -> value + 0.0);
        return new StudyRow(run, parameters, result.status(), figures, "");
    }
}
