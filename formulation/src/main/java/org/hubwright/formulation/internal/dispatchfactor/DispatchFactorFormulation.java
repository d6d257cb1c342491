package org.hubwright.formulation.internal.dispatchfactor;

import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.HubModel;
import org.hubwright.formulation.Linear;
import org.hubwright.matrix.internal.HubGraph;

/** Each branch's flow = its dispatch factor × its source's flow: C(factors) × inputs, with one product a branch. */
public final class DispatchFactorFormulation implements Formulation {
    @Override
    public String description() {
        return "the classical bilinear form: a branch's flow is a dispatch factor times its source's flow";
    }

    @Override
    public void wire(HubModel hub) {
        FactorModel factors = new FactorModel(hub);
        HubGraph graph = factors.graph();
        int size = hub.model().timeline().size();
        for (int branch = 0; branch < graph.branches().size(); branch++) {
            Linear source = hub.flow(graph.terminal(graph.source(branch)));
            String label = factors.label(branch, "dispatch");
            for (int index = 0; index < size; index++) {
                hub.model()
                        .row(label, index)
                        .addProduct(factors.factor(branch), source, index, 1)
                        .add(factors.flow(branch), index, -1)
                        .equalTo(0);
            }
        }
    }
}
