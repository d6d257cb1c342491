package org.hubwright.networks.internal.almassalkhi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.component.HubWiring;
import org.hubwright.formulation.internal.model.Readout;

/**
 * The flows of a hub's branches, which the matrices do not hold. One with a limit or a cost must be all of a
 * terminal's flow; the others are shared out in proportion afterwards.
 */
record Branches(Place hub, Shape shape, List<Link> shared, Map<List<Bus>, Linear> bypassed) implements Readout.Step {
    static void add(HubWiring hub, Shape shape, Blocks blocks, List<Linear> dispatched) {
        if (Wiring.isOpen(hub.hub()) && hub.hub().components().stream().allMatch(each -> each.invest() == null)) {
            return;
        }
        List<Link> shared = new ArrayList<>();
        for (Link link : shape.links) {
            if (shape.linksAt(link.from()).size() == 1) {
                hub.defineBranch(link, hub.flow(link.from()));
            } else if (shape.linksAt(link.to()).size() == 1) {
                hub.defineBranch(link, hub.flow(link.to()));
            } else if (isFree(link.branch())) {
                shared.add(link);
            } else {
                throw shape.refusal("the branch " + link.from().component() + " -> "
                        + link.to().component() + " has a limit or a cost, but both its ends have other branches too");
            }
        }
        Map<List<Bus>, Linear> bypassed = new HashMap<>();
        int column = blocks.dispatches.size() - shape.bypasses.size();
        for (List<Bus> bypass : shape.bypasses) {
            bypassed.put(bypass, dispatched.get(column++));
        }
        hub.model().readout().then(new Branches(Place.hub(hub.hub().name()), shape, shared, bypassed));
    }

    private static boolean isFree(Branch branch) {
        return Profile.is(branch.max(), Double.POSITIVE_INFINITY)
                && Profile.is(branch.cost(), 0)
                && (branch.yearlyCost() == 0 || branch.use() == Branch.Use.FORCED);
    }

    @Override
    public void apply(double[] point, Map<Key, double[]> arrays) {
        Function<Terminal, double[]> flow = terminal -> Objects.requireNonNull(arrays.get(Key.flow(hub, terminal)));
        for (Link link : shared) {
            Bus from = shape.bus(link.from());
            Bus to = shape.bus(link.to());
            Linear bypass = bypassed.get(List.of(from, to));
            double[] branch = flow.apply(link.from()).clone();
            for (int index = 0; index < branch.length; index++) {
                double given = from.side() == Side.IN ? sum(from.givers(), flow, index) : 1;
                double taken = to.side() == Side.OUT ? sum(to.takers(), flow, index) : 1;
                double through = bypass == null ? 1 : Math.max(0, bypass.valueAt(index, point));
                branch[index] *= given * taken == 0 ? 0 : through * flow.apply(link.to())[index] / (given * taken);
            }
            arrays.put(Key.branch(hub, link), branch);
        }
    }

    private static double sum(List<Terminal> terminals, Function<Terminal, double[]> flow, int index) {
        return terminals.stream().mapToDouble(each -> flow.apply(each)[index]).sum();
    }
}
