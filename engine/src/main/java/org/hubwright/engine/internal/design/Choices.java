package org.hubwright.engine.internal.design;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Schedule;
import org.hubwright.core.result.Totals;

/** The decisions of a plan that outlast its operation: the units built, and the branches paid for. */
public final class Choices {
    /** A size below this is what a solver leaves of 0, and must not incur a fixed cost. */
    private static final double ROUNDING = 1e-12;

    private final Schedule schedule;
    private final Set<String> paidFor;

    /** Reads them from a result that has a schedule. */
    public Choices(Result plan) {
        schedule = plan.schedule();
        paidFor = plan.totals().costs().stream()
                .filter(cost -> cost.kind() == Totals.CostKind.INVESTMENT)
                .map(Totals.Cost::owner)
                .collect(Collectors.toSet());
    }

    /** Returns a case with the plan's candidates and branches, in which only the operation is left to choose. */
    public Case imposeOn(Case input) {
        Case sized = CaseEdits.map(input, this::fixed);
        return sized.toBuilder()
                .hubs(sized.hubs().stream().map(hub -> fixed(sized, hub)).toList())
                .networks(sized.networks().stream().map(this::fixed).toList())
                .build();
    }

    private Hub fixed(Case input, Hub hub) {
        List<Branch> listed = hub.branches();
        return new Hub(
                hub.name(),
                hub.components(),
                listed == null ? null : fixed(input, hub, listed),
                fixed(input, hub, hub.branchRules()));
    }

    private List<Branch> fixed(Case input, Hub hub, List<Branch> branches) {
        List<Link> links = branches.isEmpty() ? List.of() : Wiring.links(input, hub);
        return branches.stream()
                .map(branch -> links.stream()
                        .filter(link -> link.branch().equals(branch))
                        .findFirst()
                        .map(link -> fixed(hub, link))
                        .orElse(branch))
                .toList();
    }

    private Branch fixed(Hub hub, Link link) {
        Branch branch = link.branch();
        if (branch.yearlyCost() == 0 || branch.use() != Branch.Use.OPTIONAL) {
            return branch;
        }
        if (!paidFor.contains(Key.branch(Place.hub(hub.name()), link).column())) {
            return branch.toBuilder().max(Profile.ZERO).yearlyCost(0).build();
        }
        // A forced branch demands a whole unit at each end, so beside a smaller size it stays optional.
        boolean wholeEnds = hub.components().stream()
                .filter(end -> end.name().equals(branch.from()) || end.name().equals(branch.to()))
                .allMatch(end -> end.invest() == null || end.invest().minUnits() >= 1);
        return wholeEnds ? branch.toBuilder().use(Branch.Use.FORCED).build() : branch;
    }

    private Network fixed(Network network) {
        List<Line> lines = network.lines().stream()
                .map(line -> line.invest() == null
                        ? line
                        : line.toBuilder()
                                .invest(fixed(Place.network(network.name()), line.name(), line.invest()))
                                .build())
                .toList();
        return network.toBuilder().lines(lines).build();
    }

    private Component fixed(Place place, Component component) {
        Investment open = component.invest();
        if (open == null) {
            return component;
        }
        Investment invest = fixed(place, component.name(), open);
        if (component instanceof Supply supply) {
            return supply.toBuilder().invest(invest).build();
        } else if (component instanceof Storage storage) {
            return storage.toBuilder().invest(invest).build();
        }
        return ((Converter) component).toBuilder().invest(invest).build();
    }

    private Investment fixed(Place place, String name, Investment invest) {
        double found = schedule.get(Key.of(Quantity.UNITS, place, name))[0];
        double units = invest.whole() || found < ROUNDING ? Math.rint(found) : found;
        units = Math.max(invest.minUnits(), Math.min(invest.unitLimit(), units));
        return invest.toBuilder().minUnits(units).maxUnits(units).build();
    }
}
