package org.hubwright.formulation.internal.multistep;

import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.HubModel;

/** A hub as a chain of steps from layer to layer, made linear by variable substitution, equations (4.2) to (4.7). */
public final class MultiStepFormulation implements Formulation {
    @Override
    public String description() {
        return "a step from each layer to the next, linear by variable substitution (Sadiqi et al.)";
    }

    @Override
    public void wire(HubModel hub) {
        new StepWriter(hub).write();
    }
}
