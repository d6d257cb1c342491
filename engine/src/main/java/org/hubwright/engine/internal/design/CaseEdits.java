package org.hubwright.engine.internal.design;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Place;

/** Copies a case with other components, in its hubs and at its nodes alike. */
public final class CaseEdits {
    private CaseEdits() {}

    /** Returns the case with each component replaced by a function of its place and itself. */
    public static Case map(Case input, BiFunction<Place, Component, Component> change) {
        return mapAll(
                input,
                (place, all) ->
                        all.stream().map(each -> change.apply(place, each)).toList());
    }

    static Case mapAll(Case input, BiFunction<Place, List<Component>, List<Component>> change) {
        Case.Builder copy = input.toBuilder().hubs(List.of()).networks(List.of());
        for (Hub hub : input.hubs()) {
            List<Component> components = change.apply(Place.hub(hub.name()), hub.components());
            copy.hub(hub.toBuilder().components(components).build());
        }
        for (Network network : input.networks()) {
            UnaryOperator<Node> changed = node -> node.toBuilder()
                    .components(change.apply(Place.node(network.name(), node.name()), node.components()))
                    .build();
            copy.network(network.toBuilder()
                    .nodes(network.nodes().stream().map(changed).toList())
                    .build());
        }
        return copy.build();
    }
}
