package org.hubwright.formulation.internal.tian;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Terminal;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.HubModel;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Model;

/**
 * The hub as a directed graph whose edges each have a start and an end flow. A converter is an edge from its inputs'
 * start flows to its outputs' end flows, on weights with adjacency binaries if it has a curve. A branch is a lossless
 * edge, and each terminal a vertex at which the end flows arriving equal the start flows leaving. Storages are
 * relaxed as in the paper, and then checked, which the paper omits.
 */
public final class TianFormulation implements Formulation {
    @Override
    public String description() {
        return "Tian et al. 2020: edges with start and end flows, curves by weights and adjacency binaries";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.ADJACENCY_BINARIES);
    }

    @Override
    public void wire(HubModel hub) {
        Model model = hub.model();
        String prefix = hub.hub().name() + ".";
        Map<Terminal, List<Linear>> incident = new HashMap<>();
        for (Link link : hub.links()) {
            Linear start = hub.branch(link);
            Linear end = model.flows(prefix + link + ".end");
            model.equate(prefix + link + ".edge", end, start);
            incident.computeIfAbsent(link.from(), unused -> new ArrayList<>()).add(start);
            incident.computeIfAbsent(link.to(), unused -> new ArrayList<>()).add(end);
        }
        for (Terminal terminal : hub.terminals()) {
            Linear own = model.flows(prefix + terminal);
            hub.define(terminal, own);
            model.equate(prefix + terminal + ".vertex", own, Linear.sum(incident.getOrDefault(terminal, List.of())));
        }
    }
}
