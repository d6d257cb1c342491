package org.hubwright.formulation.internal;

import org.hubwright.formulation.FormulationPlugin;
import org.hubwright.formulation.internal.auto.AutoFormulation;
import org.hubwright.formulation.internal.dispatchfactor.DispatchFactorFormulation;
import org.hubwright.formulation.internal.dispatchfactor.ExpandedFormulation;
import org.hubwright.formulation.internal.multistep.MultiStepFormulation;
import org.hubwright.formulation.internal.tian.TianFormulation;
import org.hubwright.formulation.internal.wang.WangFormulation;

/** The formulations that need nothing but this module. */
public final class BuiltInFormulations extends FormulationPlugin {
    @Override
    protected void configure() {
        addFormulation("auto", new AutoFormulation());
        addFormulation("wang", new WangFormulation());
        addFormulation("multi-step", new MultiStepFormulation());
        addFormulation("tian", new TianFormulation());
        addFormulation("dispatch-factor", new DispatchFactorFormulation());
        addFormulation("dispatch-factor-expanded", new ExpandedFormulation());
    }
}
