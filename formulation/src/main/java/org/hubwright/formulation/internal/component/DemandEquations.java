package org.hubwright.formulation.internal.component;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Shift;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Row;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Slack;
import org.hubwright.formulation.internal.site.PortEquations;
import org.hubwright.formulation.internal.site.SiteModel;

/**
 * A demand.
 *
 * <pre>
 * in - out = load + shifted in - shifted out - unserved + surplus,   out ≤ max(0, -load)
 * shifted out ≤ min(max, load),   unserved ≤ load + shifted in - shifted out
 * Σ (shifted in - shifted out) = 0 in each window
 * </pre>
 */
final class DemandEquations {
    private final SiteModel site;
    private final Assembly model;
    private final Demand demand;
    private final String label;
    private final double[] load;
    private final double[] positiveLoad;
    private final Linear probe;

    private DemandEquations(SiteModel site, Demand demand) {
        this.site = site;
        this.demand = demand;
        model = site.model();
        label = site.label(demand);
        load = model.values(demand.load());
        positiveLoad = Arrays.stream(load).map(value -> Math.max(0, value)).toArray();
        boolean priced =
                site.place().kind() == Place.Kind.HUB && !model.options().elastic();
        probe = priced ? model.prices().probe(site.key(Quantity.PRICE, demand)) : Linear.ZERO;
    }

    static void add(SiteModel site, Demand demand) {
        new DemandEquations(site, demand).add();
    }

    private void add() {
        Linear moved = demand.shift() == null ? Linear.ZERO : addShift(demand.shift());
        Linear net = Linear.constant(load).plus(probe).plus(moved).minus(addShortfall(moved));
        if (demand.surplusCost() != null) {
            net = net.plus(variable(Quantity.SURPLUS, demand.surplusCost()));
        }
        List<Terminal> terminals = Wiring.terminals(model.input(), demand);
        Terminal in = terminals.get(0);
        if (terminals.size() == 1) {
            site.flows().define(in, net);
            return;
        }
        Linear out = site.flows().get(terminals.get(1));
        model.atMost(label + ".out", out, gain());
        model.equate(label, site.flows().get(in).minus(out), net);
        site.netOut(in, terminals.get(1));
    }

    /**
     * Returns the most that the demand gives. More load lessens it, which is part of the price where branches keep
     * what the demand gives from standing in for what it takes.
     */
    private Linear gain() {
        Linear gain = Linear.constant(positiveLoad).minus(Linear.constant(load));
        boolean wired = model.input().hubs().stream()
                .anyMatch(hub -> Place.hub(hub.name()).equals(site.place()) && !Wiring.isOpen(hub));
        if (!wired) {
            return gain;
        }
        return gain.minus(
                probe.times(Arrays.stream(load).map(value -> value < 0 ? 1 : 0).toArray()));
    }

    private Linear variable(Quantity quantity, Profile cost) {
        Linear amount = model.flows(label + "." + quantity.name().toLowerCase(Locale.ROOT));
        model.readout().report(site.key(quantity, demand), amount);
        model.ledger().chargeHourly(Objective.COST, amount, cost, 1);
        return amount;
    }

    private Linear addShortfall(Linear moved) {
        String text = label + " lacks %s of " + demand.carrier();
        Linear shortfall = model.slack(
                Slack.Rule.DEMAND, new Slack.Subject(label, text, Slack.Measure.POWER, site.place(), demand.carrier()));
        if (demand.unservedCost() != null) {
            shortfall = shortfall.plus(variable(Quantity.UNSERVED, demand.unservedCost()));
        }
        if (shortfall.terms() == 0) {
            return shortfall;
        }
        Linear needed = Linear.constant(positiveLoad).plus(moved);
        if (demand.shift() != null) {
            needed = needed.plus(probe.times(
                    Arrays.stream(load).map(value -> value >= 0 ? 1 : 0).toArray()));
        } else if (probe.terms() > 0) {
            model.prices().follows(probe, shortfall, index -> load[index] >= 0);
        }
        model.atMost(label + ".unserved", shortfall, needed);
        return shortfall;
    }

    /** Returns the load moved in less that moved out. */
    private Linear addShift(Shift shift) {
        Linear in = variable(Quantity.SHIFTED_IN, Profile.ZERO);
        Linear out = variable(Quantity.SHIFTED_OUT, shift.cost());
        double[] max = model.values(shift.max());
        model.atMost(label + ".shift", in, Linear.constant(max));
        model.atMost(label + ".shift", out, Linear.constant(PortEquations.tightened(max, positiveLoad)));
        if (probe.terms() > 0) {
            model.prices().follows(probe, out, index -> load[index] >= 0 && load[index] < max[index]);
        }
        Timeline timeline = model.timeline();
        TimeAxis time = model.input().time();
        int window = shift.window() == null ? time.steps() : time.stepsIn(shift.window());
        Linear moved = in.minus(out);
        for (int first = 0; first < timeline.size(); ) {
            int step = first % timeline.steps();
            int elapsed = (timeline.firstStep() + step) % window;
            int end = first + Math.min(window - elapsed, timeline.steps() - step);
            double open = elapsed == 0 ? 0 : movedBefore(first / timeline.steps(), elapsed);
            Row row = model.row(label + ".shift_window", first);
            for (int index = first; index < end; index++) {
                row.add(moved, index, 1);
            }
            row.equalTo(-open);
            first = end;
        }
        if (model.shortcuts().take(site.key(Quantity.SHIFTED_IN, demand), site.key(Quantity.SHIFTED_OUT, demand))) {
            model.readout().then((point, arrays) -> netOutShift(arrays, model.values(shift.cost())));
        }
        return moved;
    }

    /** Load that leaves a step and returns to it has not moved; unless moving is paid for, it is read out so. */
    private void netOutShift(Map<Key, double[]> arrays, double[] cost) {
        double[] in = Objects.requireNonNull(arrays.get(site.key(Quantity.SHIFTED_IN, demand)));
        double[] out = Objects.requireNonNull(arrays.get(site.key(Quantity.SHIFTED_OUT, demand)));
        for (int index = 0; index < in.length; index++) {
            double both = cost[index] < 0 ? 0 : Math.min(in[index], out[index]);
            in[index] -= both;
            out[index] -= both;
        }
    }

    /** Returns what earlier windows of a rolling horizon have moved into the last steps before this one. */
    private double movedBefore(int scenario, int steps) {
        double[] in = model.past(site.key(Quantity.SHIFTED_IN, demand), scenario);
        double[] out = model.past(site.key(Quantity.SHIFTED_OUT, demand), scenario);
        double sum = 0;
        for (int step = Math.max(0, in.length - steps); step < in.length; step++) {
            sum += in[step] - out[step];
        }
        return sum;
    }
}
