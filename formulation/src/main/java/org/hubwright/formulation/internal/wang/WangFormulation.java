package org.hubwright.formulation.internal.wang;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.hubwright.core.model.Converter;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.HubModel;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Model;
import org.hubwright.matrix.internal.Characteristic;
import org.hubwright.matrix.internal.Coefficients;
import org.hubwright.matrix.internal.HubGraph;

/**
 * The comprehensive energy flow equations (25) in the branch flows V, the only flow variables: X V is what the inputs
 * give, Y V what the outputs take, |A| V the flow at a node's ports, and Z V = H A V = 0.
 */
public final class WangFormulation implements Formulation {
    @Override
    public String description() {
        return "branch flows as variables, rows from the matrices X, Y and Z (Wang et al. 2019)";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.DESIGN_BINARIES);
    }

    @Override
    public void wire(HubModel hub) {
        Model model = hub.model();
        HubGraph graph = new HubGraph(model.input(), hub.hub(), hub.links());
        List<Characteristic> z = new ArrayList<>();
        for (int node : graph.nodes(HubGraph.Role.CONVERTER)) {
            if (hub.takeOverConversion((Converter) graph.component(node))) {
                z.addAll(Characteristic.of(graph, node));
            }
        }
        List<Linear> v = graph.branches().stream().map(hub::branch).toList();
        for (int port = 0; port < graph.ports(); port++) {
            List<Linear> joined =
                    Arrays.stream(graph.branchesAt(port)).mapToObj(v::get).toList();
            hub.define(graph.terminal(port), Linear.sum(joined));
        }
        Coefficients coefficients = new Coefficients(graph, model.timeline());
        for (Characteristic row : z) {
            List<Linear> terms = new ArrayList<>();
            row.timesIncidence(graph)
                    .forEach((branch, entry) -> terms.add(v.get(branch).times(coefficients.of(entry))));
            model.equate(hub.hub().name() + "." + row.label() + ".conversion", Linear.sum(terms), Linear.ZERO);
        }
    }
}
