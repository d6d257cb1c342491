package org.hubwright.formulation.internal.component;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.component.converter.ConverterEquations;
import org.hubwright.formulation.internal.component.converter.Exclusions;
import org.hubwright.formulation.internal.component.storage.StorageEquations;
import org.hubwright.formulation.internal.component.storage.ThermalEquations;
import org.hubwright.formulation.internal.component.supply.SupplyEquations;
import org.hubwright.formulation.internal.site.Candidate;
import org.hubwright.formulation.internal.site.SiteModel;

/** Adds the equations of one hub's or node's components, each when its flows are first asked for. */
public final class SiteEquations {
    private final SiteModel site;
    private final Set<String> added = new HashSet<>();
    private final Set<String> takenOver = new HashSet<>();

    public SiteEquations(SiteModel site) {
        this.site = site;
    }

    /** Returns what these terminals give less what they take, and notes that this balance alone wires them. */
    public Linear pool(List<Terminal> terminals) {
        site.notePool(terminals);
        List<Linear> parts = new ArrayList<>();
        for (Terminal terminal : terminals) {
            Linear flow = flow(terminal);
            parts.add(terminal.side() == Side.OUT ? flow : flow.times(-1));
        }
        return Linear.sum(parts);
    }

    /** Adds the equations that are still missing, and reports every flow. */
    public void finish() {
        site.components().forEach(this::add);
        for (Component component : site.components()) {
            for (Terminal terminal : Wiring.terminals(site.model().input(), component)) {
                site.model()
                        .readout()
                        .report(Key.flow(site.place(), terminal), site.flows().get(terminal));
            }
            if (component instanceof Connection connection) {
                ConnectionEquations.addExclusivity(site, connection);
            }
        }
        Exclusions.add(site);
    }

    Linear flow(Terminal terminal) {
        add(site.component(terminal.component()));
        return site.flows().get(terminal);
    }

    boolean takeOverConversion(Converter converter) {
        boolean possible = converter.pointCount() == 0
                && !Candidate.runsAsSeparateUnits(converter)
                && !added.contains(converter.name());
        if (possible) {
            takenOver.add(converter.name());
        }
        return possible;
    }

    private void add(Component component) {
        if (!added.add(component.name())) {
            return;
        }
        if (component instanceof Supply supply) {
            SupplyEquations.add(site, supply);
        } else if (component instanceof Demand demand) {
            DemandEquations.add(site, demand);
        } else if (component instanceof Converter converter) {
            ConverterEquations.add(site, converter, takenOver.contains(converter.name()));
        } else if (component instanceof Storage storage) {
            StorageEquations.add(site, storage);
        } else if (component instanceof Building building) {
            ThermalEquations.add(site, building);
        } else if (component instanceof Pipe pipe) {
            ThermalEquations.add(site, pipe);
        } else {
            ConnectionEquations.add(site, (Connection) component);
        }
    }
}
