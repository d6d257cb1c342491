package org.hubwright.formulation.internal.auto;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.HubModel;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.component.HubWiring;

/** One balance for each group of terminals in which every source may feed every sink; branch flows elsewhere. */
public final class AutoFormulation implements Formulation {
    @Override
    public String description() {
        return "the leanest exact program: one balance a carrier, binaries only where they are needed";
    }

    @Override
    public void wire(HubModel hub) {
        HubWiring wiring = (HubWiring) hub;
        boolean pooling =
                !wiring.assembly().shortcuts().needsBranches(Place.hub(hub.hub().name()));
        if (pooling && Wiring.isOpen(hub.hub())) {
            Map<String, List<Terminal>> byCarrier = new LinkedHashMap<>();
            for (Terminal terminal : hub.terminals()) {
                byCarrier
                        .computeIfAbsent(terminal.carrier(), unused -> new ArrayList<>())
                        .add(terminal);
            }
            byCarrier.values().forEach(wiring::pool);
            return;
        }
        List<Group> groups = Group.connected(hub.terminals(), hub.links());
        List<Group> pools = new ArrayList<>();
        for (Group group : groups) {
            if (group.links().isEmpty() || (pooling && group.isPool(hub.hub()))) {
                pools.add(group);
            } else {
                wireByBranches(wiring, group);
            }
        }
        pools.forEach(pool -> wiring.pool(pool.terminals()));
    }

    private static void wireByBranches(HubWiring hub, Group group) {
        Map<Terminal, List<Linear>> branches = new LinkedHashMap<>();
        for (Link link : group.links()) {
            Linear flow = hub.branch(link);
            branches.computeIfAbsent(link.from(), unused -> new ArrayList<>()).add(flow);
            branches.computeIfAbsent(link.to(), unused -> new ArrayList<>()).add(flow);
        }
        branches.forEach((terminal, flows) -> {
            Linear flow = Linear.sum(flows);
            if (hub.assembly().options().elastic()) {
                Linear added = hub.imbalance(terminal.carrier());
                flow = terminal.side() == Side.IN ? flow.plus(added) : flow.minus(added);
                hub.model().atMost(terminal.toString(), Linear.ZERO, flow);
            }
            hub.define(terminal, flow);
        });
    }
}
