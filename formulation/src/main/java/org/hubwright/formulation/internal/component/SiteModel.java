package org.hubwright.formulation.internal.component;

import org.hubwright.formulation.internal.model.Readout;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.NeverBoth;

/** The components of one hub or node. Each one's equations are added when its flows are first asked for. */
public final class SiteModel {
    final Assembly model;
    final Place place;
    final FlowTable flows;

    

    /** The least flow of the terminals that are known to have one above 0. */
    final Map<Terminal, Linear> least = new HashMap<>();

    private final List<Component> components;
    private final Map<String, Component> byName = new HashMap<>();
    private final Map<String, Candidate> candidates = new HashMap<>();
    /** The pool of each terminal whose only wiring is one balance with all sources and sinks that it may reach. */
    private final Map<Terminal, Terminal> pools = new HashMap<>();

    private final Set<String> added = new HashSet<>();
    private final Set<String> takenOver = new HashSet<>();

    public SiteModel(Assembly model, Place place, List<Component> components) {
        this.model = model;
        this.place = place;
        this.components = components;
        flows = new FlowTable(model, place + ".");
        components.forEach(component -> byName.put(component.name(), component));
    }

    /** Returns a terminal's flow. */
    public Linear flow(Terminal terminal) {
        add(component(terminal.component()));
        return flows.get(terminal);
    }

    /** Returns what a node's components give less what they take, and notes that this alone wires them. */
    public Linear netSupply() {
        List<Terminal> terminals = Wiring.terminals(model.input(), components);
        notePool(terminals);
        return net(terminals);
    }

    /** Adds the equations that are still missing, and reports every flow. */
    public void finish() {
        components.forEach(this::add);
        for (Component component : components) {
            for (Terminal terminal : Wiring.terminals(model.input(), component)) {
                model.readout().report(Key.flow(place, terminal), flows.get(terminal));
            }
            if (component instanceof Connection connection) {
                ConnectionEquations.addExclusivity(this, connection);
            }
        }
        Exclusions.add(this, components);
    }

    Linear net(Collection<Terminal> terminals) {
        List<Linear> parts = new ArrayList<>();
        for (Terminal terminal : terminals) {
            parts.add(
                    terminal.side() == Side.OUT
                            ? flow(terminal)
                            : flow(terminal).times(-1));
        }
        return Linear.sum(parts);
    }

    /**
     * Returns the other terminals in the balance of a terminal's carrier, which holds whatever the wiring. It returns
     * none where lines or slacks take part too.
     */
    List<Terminal> others(Terminal terminal) {
        if (place.kind() != Place.Kind.HUB || model.options().elastic()) {
            return List.of();
        }
        return Wiring.terminals(model.input(), components).stream()
                .filter(other -> other.carrier().equals(terminal.carrier()) && !other.equals(terminal))
                .toList();
    }

    Component component(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }

    String label(Component component) {
        return place + "." + component.name();
    }

    Key key(Quantity quantity, Component component) {
        return Key.of(quantity, place, component.name());
    }

    double[] bound(Terminal terminal) {
        return model.flowBounds().of(place, terminal);
    }

    Candidate candidate(Component component) {
        return candidates.computeIfAbsent(component.name(), unused -> Candidate.of(this, component));
    }

    NeverBoth.Way way(Terminal terminal, String limitKey) {
        return new NeverBoth.Way(
                flows.get(terminal), () -> bound(terminal), limitKey + " on " + place + "." + terminal.component());
    }

    /** Notes that one balance alone wires these terminals. The first of them stands for the pool. */
    void notePool(List<Terminal> terminals) {
        terminals.forEach(terminal -> pools.put(terminal, terminals.get(0)));
    }

    /** Returns whether one balance alone wires both terminals, so that only the difference of their flows matters. */
    boolean inOnePool(Terminal in, Terminal out) {
        Terminal pool = pools.get(in);
        return pool != null && pool.equals(pools.get(out));
    }

    /** Has two opposite flows read out as their difference, if they turn out to be in one pool. */
    void netOut(Terminal in, Terminal out) {
        model.readout().then((point, arrays) -> {
            if (inOnePool(in, out)) {
                Readout.cancel(
                        Objects.requireNonNull(arrays.get(Key.flow(place, in))),
                        Objects.requireNonNull(arrays.get(Key.flow(place, out))));
            }
        });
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
            SupplyEquations.add(this, supply);
        } else if (component instanceof Demand demand) {
            DemandEquations.add(this, demand);
        } else if (component instanceof Converter converter) {
            ConverterEquations.add(this, converter, takenOver.contains(converter.name()));
        } else if (component instanceof Storage storage) {
            StorageEquations.add(this, storage);
        } else if (component instanceof Building building) {
            ThermalEquations.add(this, building);
        } else if (component instanceof Pipe pipe) {
            ThermalEquations.add(this, pipe);
        } else {
            ConnectionEquations.add(this, (Connection) component);
        }
    }
}
