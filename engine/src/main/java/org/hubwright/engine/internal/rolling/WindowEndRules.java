package org.hubwright.engine.internal.rolling;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.core.internal.Candidates;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.Extension;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Model;
import org.hubwright.formulation.internal.bounds.FlowBounds;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.site.Candidate;

/**
 * Keeps a window from ending where the rest of the horizon is out of reach. Every schedule of the whole case obeys
 * these rows, so they cost nothing that could be had; they do not promise that the next window is feasible.
 */
final class WindowEndRules implements Extension {
    private final List<Corridor> corridors = new ArrayList<>();
    private final List<Outage> outages = new ArrayList<>();

    /** A unit whose minimum up time can run into a step in which it is not available. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    private record Outage(Key on, boolean initiallyOn, int minUp, double[] available) {}

    WindowEndRules(Case input) {
        Timeline whole = Timeline.of(input);
        FlowBounds bounds = new FlowBounds(input, whole, 0);
        for (Site site : input.sites()) {
            StateCorridors states = new StateCorridors(input, bounds, site);
            RampCorridors ramps = new RampCorridors(input, bounds, site.place());
            for (Component component : site.components()) {
                if (Candidates.mostUnits(component) == 0) {
                    continue;
                }
                states.of(component).ifPresent(corridors::add);
                corridors.addAll(ramps.of(component));
                if (component instanceof Converter converter
                        && converter.commitment() != null
                        && !Profile.is(converter.available(), 1)) {
                    Key on = Key.of(Quantity.ON, site.place(), converter.name());
                    for (int unit = 1; unit <= Candidates.mostUnits(converter); unit++) {
                        outages.add(new Outage(
                                Candidate.runsAsSeparateUnits(converter) ? on.ofUnit(unit) : on,
                                converter.commitment().initiallyOn(),
                                input.time().stepsIn(converter.commitment().minUp()),
                                whole.values(converter.available())));
                    }
                }
            }
        }
    }

    @Override
    public void addTo(Model model) {
        if (!model.timeline().reachesEnd() && model instanceof Assembly assembly) {
            corridors.forEach(corridor -> corridor.addTo(assembly));
            for (Outage outage : outages) {
                for (int scenario = 0; scenario < model.timeline().scenarios(); scenario++) {
                    forbidLateStarts(assembly, outage, scenario);
                }
            }
        }
    }

    /** on[t] ≤ on[t-1] wherever a start at t would still bind at the first outage after the window. */
    private static void forbidLateStarts(Assembly model, Outage outage, int scenario) {
        Timeline window = model.timeline();
        int steps = model.input().time().steps();
        int next = window.firstStep() + window.steps();
        while (next < steps && outage.available()[scenario * steps + next] > 0) {
            next++;
        }
        Linear on = model.quantity(outage.on());
        int tooLate = next == steps ? window.steps() : next - outage.minUp() + 1 - window.firstStep();
        for (int step = Math.max(0, tooLate); step < window.steps(); step++) {
            int index = scenario * window.steps() + step;
            String label = outage.on().owner() + ".reach";
            if (step > 0) {
                model.row(label, index).add(on, index, 1).add(on, index - 1, -1).atMost(0);
            } else {
                double[] past = model.past(outage.on(), scenario);
                boolean wasOn = past.length == 0 ? outage.initiallyOn() : past[past.length - 1] > 0.5;
                model.row(label, index).add(on, index, 1).atMost(wasOn ? 1 : 0);
            }
        }
    }
}
