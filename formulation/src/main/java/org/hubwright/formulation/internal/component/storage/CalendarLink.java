package org.hubwright.formulation.internal.component.storage;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Storage;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.site.SiteModel;
import org.hubwright.solver.Program;

/**
 * Runs a storage's level on through a calendar of periods, each operated like its scenario. A scenario's own level
 * starts from the lowest start of its periods; a period that starts higher stays higher by what has not leaked away.
 *
 * <pre>
 * 0 ≤ start[p] - lowest[s] ≤ spread[s],   level[s, t] + spread[s] × kept^t ≤ capacity
 * start[p+1] = level[s, T] + (start[p] - lowest[s]) × kept^T
 * </pre>
 */
final class CalendarLink {
    private CalendarLink() {}

    static void add(SiteModel site, Storage storage, StateChain chain, double kept) {
        Assembly model = site.model();
        String label = site.label(storage) + ".calendar";
        int steps = model.timeline().steps();
        Linear units = site.candidate(storage).units();
        List<String> names =
                model.input().scenarios().stream().map(Scenario::name).toList();
        List<Linear> spreads = addSpreads(model, label, chain, model.values(storage.capacity()), units, kept);
        List<Linear> starts = new ArrayList<>();
        Linear start = storage.initial() == null
                ? model.power(label, Program.NO_STAGE, 0, Double.POSITIVE_INFINITY)
                : units.times(storage.initial());
        if (storage.initial() == null && !storage.end().cyclic()) {
            chain.requireWithinLimits(
                    label, start, names.indexOf(model.input().calendar().get(0)) * steps);
        }
        for (String period : model.input().calendar()) {
            int scenario = names.indexOf(period);
            starts.add(start);
            Linear above = start.minus(chain.initial(scenario));
            model.row(label, Program.NO_STAGE).add(above, 0, 1).atLeast(0);
            model.row(label, Program.NO_STAGE)
                    .add(above, 0, 1)
                    .add(spreads.get(scenario), 0, -1)
                    .atMost(0);
            start = model.power(label, Program.NO_STAGE, 0, Double.POSITIVE_INFINITY);
            model.row(label, Program.NO_STAGE)
                    .add(start, 0, 1)
                    .add(chain.state(), (scenario + 1) * steps - 1, -1)
                    .add(above, 0, -Math.pow(kept, steps))
                    .equalTo(0);
        }
        chain.requireEnd(start, starts.get(0), storage.end(), Program.NO_STAGE);
        model.readout().reportEach(site.key(Quantity.CALENDAR_LEVEL, storage), starts);
    }

    private static List<Linear> addSpreads(
            Assembly model, String label, StateChain chain, double[] capacity, Linear units, double kept) {
        int steps = model.timeline().steps();
        List<Linear> spreads = new ArrayList<>();
        for (int first = 0; first < model.size(); first += steps) {
            Linear spread = model.power(label + ".spread", Program.NO_STAGE, 0, Double.POSITIVE_INFINITY);
            spreads.add(spread);
            for (int index = first; index < first + steps; index++) {
                if (Double.isFinite(capacity[index])) {
                    model.row(label + ".capacity", index)
                            .add(chain.state(), index, 1)
                            .add(spread, 0, Math.pow(kept, index - first + 1))
                            .add(units, 0, -capacity[index])
                            .atMost(0);
                }
            }
        }
        return spreads;
    }
}
