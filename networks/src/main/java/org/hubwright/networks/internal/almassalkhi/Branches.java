package org.hubwright.networks.internal.almassalkhi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.result.Key;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.component.HubWiring;
import org.hubwright.formulation.internal.component.Links;
import org.hubwright.formulation.internal.model.Readout;
import org.jspecify.annotations.Nullable;

/**
 * The flows of a hub's branches, which the matrices do not hold. One with a limit or a cost must be all of a
 * terminal's flow; the others are shared out in proportion afterwards.
 */
final class Branches implements Readout.Step {
    private final Place hub;
    private final HubShape shape;
    private final Map<List<Bus>, Linear> bypassed = new HashMap<>();

    /** The branches that are all of a terminal's flow, with that terminal. */
    private final Map<Link, Terminal> whole = new HashMap<>();

    private final List<Link> shared = new ArrayList<>();

    /** The output and the input of each demand that a bypass leads back to itself, although no branch does. */
    private final List<List<Terminal>> circles = new ArrayList<>();

    private Branches(HubShape shape, List<Linear> bypassFlows) {
        this.shape = shape;
        hub = Place.hub(shape.hub.name());
        shape.bypasses.forEach(bypass -> bypassed.put(bypass, bypassFlows.get(bypassed.size())));
    }

    static void add(HubWiring hub, HubShape shape, List<Linear> bypassFlows) {
        Branches branches = new Branches(shape, bypassFlows);
        branches.findCircles(hub.terminals());
        for (List<Terminal> circle : branches.circles) {
            if (!hub.assembly()
                    .shortcuts()
                    .take(Key.flow(branches.hub, circle.get(0)), Key.flow(branches.hub, circle.get(1)))) {
                throw shape.refusal(
                        "an extension limits a flow of " + circle.get(0).component() + ", whose load can be negative");
            }
        }
        if (hub.reportsBranches()) {
            shape.links.forEach(link -> branches.add(hub, link));
        }
        if (hub.reportsBranches() || !branches.circles.isEmpty()) {
            hub.assembly().readout().then(branches);
        }
    }

    private void findCircles(List<Terminal> terminals) {
        for (Terminal out : terminals) {
            if (out.side() == Side.OUT && shape.component(out) instanceof Demand) {
                Terminal in = new Terminal(out.component(), Side.IN, out.carrier());
                if (bypassed.containsKey(buses(out, in))) {
                    circles.add(List.of(out, in));
                }
            }
        }
    }

    private void add(HubWiring wiring, Link link) {
        Terminal end = shape.linksAt(link.from()).size() == 1 ? link.from() : link.to();
        if (shape.linksAt(end).size() == 1) {
            wiring.defineBranch(link, wiring.flow(end));
            whole.put(link, end);
        } else if (Links.isFree(link)) {
            shared.add(link);
        } else {
            throw shape.refusal("the branch " + link.from().component() + " -> "
                    + link.to().component() + " has a limit or a cost, but both its ends have other branches too");
        }
    }

    @Override
    public void apply(double[] point, Map<Key, double[]> arrays) {
        Function<Terminal, double[]> flow = terminal -> Objects.requireNonNull(arrays.get(Key.flow(hub, terminal)));
        Map<List<Bus>, double[]> through = new HashMap<>();
        bypassed.forEach((bypass, expression) -> {
            double[] values = new double[flow.apply(bypass.get(0).terminals().get(0)).length];
            Arrays.setAll(values, index -> Math.max(0, expression.valueAt(index, point)));
            through.put(bypass, values);
        });
        for (List<Terminal> circle : circles) {
            double[] bypass = Objects.requireNonNull(through.get(buses(circle.get(0), circle.get(1))));
            Readout.cancel(flow.apply(circle.get(0)), flow.apply(circle.get(1)), bypass);
        }
        whole.forEach(
                (link, end) -> arrays.put(Key.branch(hub, link), flow.apply(end).clone()));
        for (Link link : shared) {
            arrays.put(Key.branch(hub, link), share(link, flow, through.get(buses(link.from(), link.to()))));
        }
    }

    private double[] share(Link link, Function<Terminal, double[]> flow, double @Nullable [] bypass) {
        Bus from = shape.bus(link.from());
        Bus to = shape.bus(link.to());
        double[] branch = flow.apply(link.from()).clone();
        for (int index = 0; index < branch.length; index++) {
            double given = from.side() == Side.IN ? sum(from.givers(), flow, index) : 1;
            double taken = to.side() == Side.OUT ? sum(to.takers(), flow, index) : 1;
            double through = bypass == null ? 1 : bypass[index];
            branch[index] *= given * taken == 0 ? 0 : through * flow.apply(link.to())[index] / (given * taken);
        }
        return branch;
    }

    private List<Bus> buses(Terminal from, Terminal to) {
        return List.of(shape.bus(from), shape.bus(to));
    }

    private static double sum(List<Terminal> terminals, Function<Terminal, double[]> flow, int index) {
        return terminals.stream().mapToDouble(each -> flow.apply(each)[index]).sum();
    }
}
