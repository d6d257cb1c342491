package org.hubwright.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Side;
import org.hubwright.matrix.internal.HubGraph;
import org.hubwright.matrix.internal.HubGraph.Role;

/** Splits a hub's degrees of freedom by cause, and explains what is odd about its structure. */
final class Flexibility {
    private Flexibility() {}

    /** Splits the total, given the converters' equations θ and a way to find the total of a smaller hub. */
    static Freedom split(HubGraph graph, int total, int equations, ToIntFunction<HubGraph> totalOf) {
        int outputs = connectedSources(graph, Role.CONVERTER);
        int stores = connectedSources(graph, Role.STORE);
        int dispatch = graph.branches().size() - outputs - stores - connectedSources(graph, Role.BOUNDARY);
        int conversion = outputs - equations;

        Set<String> response = graph.hub().components().stream()
                .filter(component -> component instanceof Converter converter && converter.demandResponse())
                .map(Component::name)
                .collect(Collectors.toSet());
        List<Link> others = graph.branches().stream()
                .filter(link -> !response.contains(link.from().component()))
                .toList();
        List<Link> kept = others.stream()
                .filter(link -> !response.contains(link.to().component()))
                .toList();
        Hub plain = graph.hub().toBuilder()
                .components(graph.hub().components().stream()
                        .filter(component -> !response.contains(component.name()))
                        .toList())
                .build();
        int leading = others.size() - kept.size();
        int without = response.isEmpty() ? total : totalOf.applyAsInt(new HubGraph(graph.input(), plain, kept));
        int dependent = total - conversion - dispatch - stores;
        return new Freedom(total, conversion, dispatch, stores, dependent, leading, without, total - leading - without);
    }

    static List<String> notes(HubGraph graph, List<String> conditions) {
        List<String> notes = new ArrayList<>();
        for (int port = 0; port < graph.ports(); port++) {
            if (graph.branchesAt(port).length == 0) {
                notes.add("No branch is joined to " + graph.terminal(port) + ", so its flow is 0.");
            }
        }
        for (Component component : graph.hub().components()) {
            if (component instanceof Converter converter && converter.pointCount() > 0) {
                notes.add("The converter " + converter.name() + " has operating points, so it is not linear. "
                        + "The matrices are exact for it at its largest "
                        + (converter.shape() == Converter.Shape.CURVE ? "point." : "points."));
            }
        }
        for (String condition : conditions) {
            notes.add("The hub is over-determined: it can run only if " + condition
                    + ". A further branch, a store or an adjustable converter would free that input.");
        }
        return notes;
    }

    private static int connectedSources(HubGraph graph, Role role) {
        return (int) Arrays.stream(graph.portsWhere(Side.OUT, node -> graph.role(node) == role))
                .filter(port -> graph.branchesAt(port).length > 0)
                .count();
    }
}
