package org.hubwright.core.check;

import java.util.HashMap;
import java.util.Map;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Totals;

/** A hub's branches: each within its limit, and together the flow of each terminal. */
final class BranchCheck {
    private BranchCheck() {}

    static void check(Audit audit, Hub hub) {
        Place place = Place.hub(hub.name());
        boolean open = Wiring.isOpen(hub);
        if (open && !audit.readings().hasBranches(place)) {
            return;
        }
        double[] none = new double[audit.timeline().size()];
        Map<Terminal, double[]> sums = new HashMap<>();
        for (Link link : Wiring.links(audit.input(), hub)) {
            Key key = Key.branch(place, link);
            if (!open || audit.readings().has(key)) {
                double[] flow = checkBranch(audit, key, link);
                sums.put(link.from(), Vectors.plus(sums.getOrDefault(link.from(), none), flow));
                sums.put(link.to(), Vectors.plus(sums.getOrDefault(link.to(), none), flow));
            }
            if (link.branch().use() == Branch.Use.FORCED) {
                checkEndsAreBuilt(audit, hub, link);
            }
        }
        for (Terminal terminal : Wiring.terminals(audit.input(), hub.components())) {
            Key key = Key.flow(place, terminal);
            double[] flow = audit.read(key);
            audit.rule(key, "the flow", audit.tolerances().flow(Vectors.peak(flow)))
                    .equal(flow, sums.getOrDefault(terminal, none), "the sum of its branches");
        }
    }

    private static double[] checkBranch(Audit audit, Key key, Link link) {
        Branch branch = link.branch();
        double[] flow = audit.read(key);
        double peak = Vectors.peak(flow);
        Rule rule = audit.rule(key, "the flow", audit.tolerances().flow(peak));
        rule.notNegative(flow);
        rule.atMost(flow, audit.values(branch.max()), "its max");
        audit.books().energy(key, Totals.CostKind.THROUGHPUT, branch.cost(), flow);
        if (branch.use() == Branch.Use.FORCED || peak > audit.tolerances().noise()) {
            audit.books().lump(key, Totals.CostKind.INVESTMENT, branch.yearlyCost());
        }
        return flow;
    }

    private static void checkEndsAreBuilt(Audit audit, Hub hub, Link link) {
        for (Component component : hub.components()) {
            String name = component.name();
            if (component.invest() != null
                    && (name.equals(link.from().component())
                            || name.equals(link.to().component()))) {
                Key owner = Audit.owner(Place.hub(hub.name()), name);
                audit.rule(owner, "the number built", Tolerances.plain(1))
                        .atLeast(Rule.TIMELESS, audit.readings().get(owner, 1)[0], 1, "what a forced branch needs");
            }
        }
    }
}
