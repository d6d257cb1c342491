package org.hubwright.engine.internal.typical;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Estimate;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Result;
import org.hubwright.engine.internal.design.CaseEdits;

/** The totals of a design that cannot meet its demands, when it serves as much as it can. */
final class Shortfall {
    private final Timeline timeline;
    private final Map<String, double[]> lacking = new HashMap<>();
    private double energy;

    private Shortfall(Case input, List<Finding> findings) {
        timeline = Timeline.of(input);
        for (Finding finding : findings) {
            if (finding.kind() == Finding.Kind.SHORTFALL && finding.amounts().size() > 0) {
                lacking.put(finding.owner(), finding.amounts().toArray());
            }
        }
    }

    /** Returns them from the diagnosis of its operation; NaN for what does not follow from that. */
    static Estimate.Figures of(Result failed, SolveSequence solves) {
        Shortfall shortfall = new Shortfall(failed.input(), failed.findings());
        Case eased = CaseEdits.map(failed.input(), shortfall::served);
        if (shortfall.energy == 0) {
            return new Estimate.Figures(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        Result rest = solves.side(eased);
        if (rest.checked() == null) {
            return new Estimate.Figures(Double.NaN, Double.NaN, Double.NaN, shortfall.energy);
        }
        Estimate.Figures served = Estimate.Figures.of(rest.totals());
        return new Estimate.Figures(
                served.cost(), served.emissions(), served.primaryEnergy(), served.unserved() + shortfall.energy);
    }

    private Component served(Place place, Component component) {
        double[] amounts = lacking.get(place + "." + component.name());
        if (amounts == null || !(component instanceof Demand demand)) {
            return component;
        }
        energy += Arrays.stream(amounts).sum() * timeline.hours() * timeline.weight(0);
        double[] load = timeline.values(demand.load());
        Arrays.setAll(load, step -> Math.max(Math.min(0, load[step]), load[step] - amounts[step]));
        return demand.toBuilder().load(Series.of(load)).build();
    }
}
