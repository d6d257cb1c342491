package org.hubwright.formulation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.Extension;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.component.HubWiring;
import org.hubwright.formulation.internal.component.SiteEquations;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.BuildOptions;
import org.hubwright.formulation.internal.model.GuardedModel;
import org.hubwright.formulation.internal.site.SiteModel;

/** Builds the program of a valid case: hubs by their formulation, then networks, extensions and totals. */
public record Assembler(Formulation formulation, LineModel lines, List<Extension> extensions) {
    public Assembly assemble(Case input, BuildOptions options) {
        Set<Key> exact = new HashSet<>();
        Assembly model = assemble(input, options, exact);
        while (exact.addAll(model.shortcuts().inTheWay())) {
            model = assemble(input, options, exact);
        }
        return model;
    }

    private Assembly assemble(Case input, BuildOptions options, Set<Key> exact) {
        Assembly model = new Assembly(input, options, exact);
        Map<Place, List<Linear>> exchanges = new HashMap<>();
        for (Hub hub : input.hubs()) {
            HubWiring wiring = new HubWiring(model, hub);
            formulation.wire(wiring);
            wiring.finish();
            for (Component component : hub.components()) {
                if (component instanceof Connection connection) {
                    Place node = Place.node(connection.network(), connection.node());
                    for (Terminal terminal : Wiring.terminals(input, connection)) {
                        Linear fed = wiring.flow(terminal).times(terminal.side() == Side.IN ? 1 : -1);
                        exchanges
                                .computeIfAbsent(node, unused -> new ArrayList<>())
                                .add(fed);
                    }
                }
            }
        }
        for (Network network : input.networks()) {
            addNetwork(model, network, exchanges);
        }
        for (Extension extension : extensions) {
            GuardedModel guarded = new GuardedModel(model);
            extension.addTo(extension instanceof NamedExtension ? guarded : model);
            guarded.requireFinished();
        }
        model.finish();
        return model;
    }

    /** At each node: what its components, hubs and lines bring = what they take. */
    private void addNetwork(Assembly model, Network network, Map<Place, List<Linear>> exchanges) {
        Map<String, List<Linear>> arriving = lines.addLines(model, network);
        for (Node node : network.nodes()) {
            Place place = Place.node(network.name(), node.name());
            SiteModel site = new SiteModel(model, place, node.components());
            SiteEquations equations = new SiteEquations(site);
            List<Linear> parts = new ArrayList<>(arriving.getOrDefault(node.name(), List.of()));
            parts.addAll(exchanges.getOrDefault(place, List.of()));
            parts.add(equations.pool(site.terminals()));
            parts.add(site.imbalance(network.carrier()));
            equations.finish();
            Linear further =
                    model.options().elastic() ? Linear.ZERO : model.prices().probe(Key.of(Quantity.PRICE, place));
            model.equate(place + ".balance", Linear.sum(parts), further);
        }
    }
}
