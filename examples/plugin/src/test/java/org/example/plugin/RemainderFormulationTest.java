package org.example.plugin;

import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.tck.FormulationConformance;

class RemainderFormulationTest extends FormulationConformance {
    @Override
    protected Formulation formulation() {
        return new RemainderFormulation();
    }
}
