package org.hubwright.formulation.internal.site;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.NeverBoth;
import org.hubwright.formulation.internal.model.Readout;
import org.hubwright.formulation.internal.model.Slack;

/** What the equations of one hub's or node's components share: their flows, their numbers of units and their names. */
public final class SiteModel {
    private final Assembly model;
    private final Place place;
    private final List<Component> components;
    private final FlowTable flows;
    private final Map<String, Component> byName = new HashMap<>();
    private final Map<String, Candidate> candidates = new HashMap<>();
    private final Map<Terminal, Linear> least = new HashMap<>();

    /** The pool of each terminal whose only wiring is one balance with all sources and sinks that it may reach. */
    private final Map<Terminal, Terminal> pools = new HashMap<>();

    public SiteModel(Assembly model, Place place, List<Component> components) {
        this.model = model;
        this.place = place;
        this.components = components;
        flows = new FlowTable(model, place + ".");
        components.forEach(component -> byName.put(component.name(), component));
    }

    public Assembly model() {
        return model;
    }

    public Place place() {
        return place;
    }

    public List<Component> components() {
        return components;
    }

    public FlowTable flows() {
        return flows;
    }

    public List<Terminal> terminals() {
        return Wiring.terminals(model.input(), components);
    }

    /**
     * Returns the other terminals in the balance of a terminal's carrier, which holds whatever the wiring. It returns
     * none where lines or slacks take part too.
     */
    public List<Terminal> others(Terminal terminal) {
        if (place.kind() != Place.Kind.HUB || model.options().elastic()) {
            return List.of();
        }
        return terminals().stream()
                .filter(other -> other.carrier().equals(terminal.carrier()) && !other.equals(terminal))
                .toList();
    }

    public Component component(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }

    public String label(Component component) {
        return place + "." + component.name();
    }

    public Key key(Quantity quantity, Component component) {
        return Key.of(quantity, place, component.name());
    }

    /** Returns a terminal's greatest flow at each index, for big-Ms. */
    public double[] bound(Terminal terminal) {
        return model.flowBounds().of(place, terminal);
    }

    /** Notes the least flow that a terminal has in any schedule. */
    public void noteLeast(Terminal terminal, Linear flow) {
        least.put(terminal, flow);
    }

    /** Returns the least flow that has been noted for a terminal, or 0. */
    public double least(Terminal terminal, int index) {
        return least.getOrDefault(terminal, Linear.ZERO).constantAt(index);
    }

    /** Returns a component's units, whose variables and costs are added when they are first asked for. */
    public Candidate candidate(Component component) {
        return candidates.computeIfAbsent(component.name(), unused -> Candidate.of(this, component));
    }

    /** Returns a terminal's flow as one side of a rule, given the key that limits it. */
    public NeverBoth.Way way(Terminal terminal, String limitKey) {
        return new NeverBoth.Way(
                flows.get(terminal), () -> bound(terminal), limitKey + " on " + place + "." + terminal.component());
    }

    /** Notes that one balance alone wires these terminals. The first of them stands for the pool. */
    public void notePool(List<Terminal> terminals) {
        terminals.forEach(terminal -> pools.put(terminal, terminals.get(0)));
    }

    /** Returns whether one balance alone wires both terminals, so that only the difference of their flows matters. */
    public boolean inOnePool(Terminal in, Terminal out) {
        Terminal pool = pools.get(in);
        return pool != null && pool.equals(pools.get(out));
    }

    /** Has two opposite flows read out as their difference, if they turn out to be in one pool; returns whether it may. */
    public boolean netOut(Terminal in, Terminal out) {
        if (!model.shortcuts().take(Key.flow(place, in), Key.flow(place, out))) {
            return false;
        }
        model.readout().then((point, arrays) -> {
            if (inOnePool(in, out)) {
                Readout.cancel(
                        Objects.requireNonNull(arrays.get(Key.flow(place, in))),
                        Objects.requireNonNull(arrays.get(Key.flow(place, out))));
            }
        });
        return true;
    }

    /** Returns what an elastic model may add to a balance, less what it may take away. */
    public Linear imbalance(String carrier) {
        if (!model.options().elastic()) {
            return Linear.ZERO;
        }
        String owner = place.toString();
        Slack.Subject lacking =
                new Slack.Subject(owner, owner + " lacks %s of " + carrier, Slack.Measure.POWER, place, carrier);
        Slack.Subject leftOver = new Slack.Subject(
                owner, owner + " has no use for %s of " + carrier, Slack.Measure.POWER, place, carrier);
        return model.slack(Slack.Rule.INLET, lacking).minus(model.slack(Slack.Rule.OUTLET, leftOver));
    }
}
