package org.hubwright.formulation.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;

/**
 * The greatest flow of each terminal and line in any schedule. Each component's own limits are passed along the
 * wiring, through converters and across networks, until nothing more becomes finite.
 */
public final class FlowBounds {
    /** Passes made after the last bound has become finite, to tighten them all. */
    private static final int FURTHER_PASSES = 2;

    private final Case input;
    private final Timeline timeline;
    private final double room;
    private final Map<Key, Bound> bounds = new HashMap<>();
    private final List<Runnable> rules = new ArrayList<>();

    /** Derives the bounds, as if each demand and node could take {@code room} more. */
    public FlowBounds(Case input, Timeline timeline, double room) {
        this.room = room;
        this.input = input;
        this.timeline = timeline;
        for (Site site : input.sites()) {
            ComponentBounds own = new ComponentBounds(input, timeline, key -> bound(key), site.place(), rules, room);
            site.components().forEach(own::add);
        }
        input.hubs().forEach(this::addWiring);
        input.networks().forEach(this::addNetwork);
        for (int quiet = 0; quiet <= FURTHER_PASSES; quiet++) {
            rules.forEach(Runnable::run);
            for (Bound bound : bounds.values()) {
                quiet = bound.takeProgress() ? 0 : quiet;
            }
        }
    }

    /** Returns a terminal's greatest flow at each index, which may be infinite. The array must not be changed. */
    public double[] of(Place place, Terminal terminal) {
        return bound(Key.flow(place, terminal)).values;
    }

    /** Returns a branch's greatest flow at each index. */
    public double[] of(Place hub, Link link) {
        double[] values = timeline.values(link.branch().max());
        double[] source = of(hub, link.from());
        double[] sink = of(hub, link.to());
        Arrays.setAll(values, index -> Math.min(values[index], Math.min(source[index], sink[index])));
        return values;
    }

    /** Returns the most that a line sends one way at each index. The array must not be changed. */
    public double[] sent(Network network, Line line, boolean forward) {
        return lineEnd(network, line, Side.IN, forward).values;
    }

    private Bound bound(Key key) {
        return bounds.computeIfAbsent(key, unused -> new Bound(timeline.size()));
    }

    private Bound lineEnd(Network network, Line line, Side side, boolean forward) {
        Terminal end = new Terminal(line.name(), side, forward ? "forward" : "backward");
        return bound(Key.flow(Place.network(network.name()), end));
    }

    private void addWiring(Hub hub) {
        Place place = Place.hub(hub.name());
        List<Terminal> terminals = Wiring.terminals(input, hub.components());
        Map<String, Junction> byCarrier = new LinkedHashMap<>();
        for (Terminal terminal : terminals) {
            join(byCarrier.computeIfAbsent(terminal.carrier(), unused -> new Junction()), place, terminal);
        }
        rules.addAll(byCarrier.values());
        if (Wiring.isOpen(hub)) {
            return;
        }
        Map<Terminal, List<Bound>> branches = new HashMap<>();
        for (Link link : Wiring.links(input, hub)) {
            Bound source = bound(Key.flow(place, link.from()));
            Bound sink = bound(Key.flow(place, link.to()));
            Bound branch = bound(Key.branch(place, link));
            branch.lower(timeline.values(link.branch().max()), source.rivals.contains(sink) ? 0 : 1);
            rules.add(() -> {
                branch.lower(source.values, 1);
                branch.lower(sink.values, 1);
            });
            branches.computeIfAbsent(link.from(), unused -> new ArrayList<>()).add(branch);
            branches.computeIfAbsent(link.to(), unused -> new ArrayList<>()).add(branch);
        }
        for (Terminal terminal : terminals) {
            List<Bound> flow = List.of(bound(Key.flow(place, terminal)));
            rules.add(() -> Junction.limit(flow, branches.getOrDefault(terminal, List.of())));
        }
    }

    private void join(Junction junction, Place place, Terminal terminal) {
        (terminal.side() == Side.OUT ? junction.sources : junction.sinks).add(bound(Key.flow(place, terminal)));
    }

    private void addNetwork(Network network) {
        Map<String, Junction> nodes = new LinkedHashMap<>();
        Function<String, Junction> at = name -> nodes.computeIfAbsent(name, unused -> new Junction());
        Bound further = new Bound(timeline.size());
        further.lower(timeline.values(Profile.of(room)), 1);
        for (Node node : network.nodes()) {
            at.apply(node.name()).sinks.add(further.copy());
            for (Terminal terminal : Wiring.terminals(input, node.components())) {
                join(at.apply(node.name()), Place.node(network.name(), node.name()), terminal);
            }
        }
        for (Hub hub : input.hubs()) {
            for (Component component : hub.components()) {
                if (component instanceof Connection connection
                        && connection.network().equals(network.name())) {
                    Junction node = at.apply(connection.node());
                    for (Terminal terminal : Wiring.terminals(input, connection)) {
                        Bound flow = bound(Key.flow(Place.hub(hub.name()), terminal));
                        (terminal.side() == Side.IN ? node.sources : node.sinks).add(flow);
                    }
                }
            }
        }
        addWholeNetwork(network, nodes.values());
        for (Line line : network.lines()) {
            addLine(network, line, at.apply(line.from()), at.apply(line.to()));
        }
        rules.addAll(nodes.values());
    }

    /** A network gives out no more than it is fed, and as much if it loses nothing. */
    private void addWholeNetwork(Network network, Collection<Junction> nodes) {
        Junction whole = new Junction();
        for (Junction node : nodes) {
            whole.sources.addAll(node.sources);
            whole.sinks.addAll(node.sinks);
        }
        boolean lossless = network.lines().stream()
                .allMatch(line -> Profile.is(line.efficiency(), 1) && line.compressor() == null);
        rules.add(lossless ? whole : () -> Junction.limit(whole.sinks, whole.sources));
    }

    private void addLine(Network network, Line line, Junction from, Junction to) {
        double units = line.invest() == null ? 1 : line.invest().unitLimit();
        double[] efficiency = timeline.values(line.efficiency());
        for (boolean forward : new boolean[] {true, false}) {
            Bound sent = lineEnd(network, line, Side.IN, forward);
            Bound arriving = lineEnd(network, line, Side.OUT, forward);
            boolean open = forward || !(line.oneWay() || line.compressor() != null);
            sent.lower(timeline.values(line.max()), open ? units : 0);
            sent.exclude(lineEnd(network, line, Side.OUT, !forward));
            (forward ? from : to).sinks.add(sent);
            (forward ? to : from).sources.add(arriving);
            rules.add(() -> {
                for (int index = 0; index < efficiency.length; index++) {
                    arriving.lower(index, efficiency[index] == 0 ? 0 : sent.values[index] * efficiency[index]);
                    sent.lower(index, arriving.values[index] / efficiency[index]);
                }
            });
        }
        if (line.compressor() != null && line.compressor().fuel() > 0) {
            from.sinks.add(bound(Key.of(Quantity.LINE, Place.network(network.name()), line.name())));
        }
    }
}
