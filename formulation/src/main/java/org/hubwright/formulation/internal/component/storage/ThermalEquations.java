package org.hubwright.formulation.internal.component.storage;

import org.hubwright.core.model.Building;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.TemperatureBand;
import org.hubwright.core.model.Terminal;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.bounds.ThermalMass;
import org.hubwright.formulation.internal.site.PortEquations;
import org.hubwright.formulation.internal.site.SiteModel;

/** Buildings and pipes, whose temperature follows the equation of {@link ThermalMass}. */
public final class ThermalEquations {
    private ThermalEquations() {}

    public static void add(SiteModel site, Building building) {
        Terminal in = new Terminal(building.name(), Side.IN, building.carrier());
        Linear flow = PortEquations.add(
                site, building, in, Port.builder().max(building.max()).build());
        add(site, building, ThermalMass.of(building, site.model().timeline()), flow, building.carrier());
    }

    public static void add(SiteModel site, Pipe pipe) {
        Linear in = PortEquations.add(site, pipe, new Terminal(pipe.name(), Side.IN, pipe.inCarrier()), pipe.in());
        Linear out = PortEquations.add(site, pipe, new Terminal(pipe.name(), Side.OUT, pipe.outCarrier()), pipe.out());
        ThermalMass mass =
                ThermalMass.of(pipe, site.model().input().units(), site.model().timeline());
        add(site, pipe, mass, in.minus(out), pipe.inCarrier());
    }

    private static void add(SiteModel site, Component component, ThermalMass mass, Linear netFlow, String carrier) {
        TemperatureBand band = mass.band();
        StateChain chain =
                new StateChain(site, component, StateChain.Kind.TEMPERATURE, band.min(), band.max(), carrier);
        Linear drift = Linear.constant(site.model().values(mass.surroundings()))
                .times((1 - mass.kept()) * mass.powerPerKelvin());
        Linear gain = drift.plus(netFlow.times(mass.cooling() ? -1 : 1));
        chain.link(mass.kept(), mass.powerPerKelvin(), gain, band.initial(), band.end());
    }
}
