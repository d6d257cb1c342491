package org.hubwright.networks.internal.almassalkhi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.formulation.internal.component.Links;
import org.jspecify.annotations.Nullable;

/** Reads a hub as inputs, input stores, converters, output stores and outputs, or says why it is not of that shape. */
final class HubShape {
    final Hub hub;
    final List<Link> links;
    final List<Bus> inputs = new ArrayList<>();
    final List<Bus> outputs = new ArrayList<>();

    /** The pairs of an input and an output that are joined without a converter. */
    final Set<List<Bus>> bypasses = new LinkedHashSet<>();

    private final List<Terminal> terminals;
    private final Map<String, Component> components = new HashMap<>();
    private final Map<Terminal, List<Link>> touching;
    private final Map<Terminal, Bus> buses = new HashMap<>();

    HubShape(Hub hub, List<Terminal> terminals, List<Link> links) {
        this.hub = hub;
        this.terminals = terminals;
        this.links = links;
        hub.components().forEach(component -> components.put(component.name(), component));
        touching = Links.byTerminal(links);
        for (Link link : links) {
            if (side(link.from()) == Side.OUT && side(link.to()) == Side.IN && inSeries(link.from()) == null) {
                throw refusal(link.from().component() + " can feed " + link.to().component() + " with " + link.carrier()
                        + ", so a flow could be converted twice");
            }
        }
        for (Terminal terminal : terminals) {
            if (!buses.containsKey(terminal) && inSeries(terminal) == null) {
                addBus(terminal);
            }
        }
        for (Link link : links) {
            if (side(link.from()) == Side.IN && side(link.to()) == Side.OUT) {
                bypasses.add(List.of(bus(link.from()), bus(link.to())));
            }
        }
        inputs.forEach(bus -> requireAllBranches(bus, bus));
        outputs.forEach(bus -> requireAllBranches(bus, bus));
        bypasses.forEach(pair -> requireAllBranches(pair.get(0), pair.get(1)));
    }

    InvalidInputException refusal(String reason) {
        return new InvalidInputException("the formulation almassalkhi cannot express the hub " + hub.name() + ": "
                + reason + ". It takes hubs in which each flow passes at most one converter of constant ratios, with"
                + " stores before or after it; choose auto or wang");
    }

    Component component(Terminal terminal) {
        return Objects.requireNonNull(components.get(terminal.component()));
    }

    Bus bus(Terminal terminal) {
        return Objects.requireNonNull(buses.get(terminal));
    }

    List<Link> linksAt(Terminal terminal) {
        return touching.getOrDefault(terminal, List.of());
    }

    /** Returns the branch by which a converter's terminal is joined to another's and nothing else: the two act as one. */
    @Nullable
    Link inSeries(Terminal terminal) {
        Link link = linksAt(terminal).size() == 1 ? linksAt(terminal).get(0) : null;
        boolean alone = link != null
                && Stream.of(link.from(), link.to())
                        .allMatch(end -> component(end) instanceof Converter
                                && linksAt(end).size() == 1);
        return alone ? link : null;
    }

    /** Returns the hub's side that a terminal is on. A store is at the input if it feeds a converter. */
    private Side side(Terminal terminal) {
        Component component = component(terminal);
        if (component instanceof Converter) {
            return terminal.side();
        }
        if (!isStore(component)) {
            return terminal.side() == Side.OUT ? Side.IN : Side.OUT;
        }
        boolean feedsConverter = linksAt(store(terminal).discharge()).stream()
                .anyMatch(link -> component(link.to()) instanceof Converter);
        return feedsConverter ? Side.IN : Side.OUT;
    }

    private static boolean isStore(Component component) {
        return component instanceof Storage || component instanceof Pipe;
    }

    private Bus.Store store(Terminal terminal) {
        Bus.Store store = new Bus.Store(
                new Terminal(terminal.component(), Side.IN, terminal.carrier()),
                new Terminal(terminal.component(), Side.OUT, terminal.carrier()));
        if (!terminals.contains(store.charge()) || !terminals.contains(store.discharge())) {
            throw refusal(terminal.component() + " takes one carrier and gives another");
        }
        return store;
    }

    private void addBus(Terminal seed) {
        Side side = side(seed);
        List<Terminal> members = new ArrayList<>(List.of(seed));
        List<Terminal> ends = new ArrayList<>();
        Set<Bus.Store> stores = new LinkedHashSet<>();
        for (int next = 0; next < members.size(); next++) {
            Terminal member = members.get(next);
            List<Terminal> near = new ArrayList<>();
            linksAt(member).forEach(link -> near.add(member.side() == Side.OUT ? link.to() : link.from()));
            if (isStore(component(member))) {
                Bus.Store store = store(member);
                stores.add(store);
                near.addAll(List.of(store.charge(), store.discharge()));
            } else if (!(component(member) instanceof Converter)) {
                ends.add(member);
            }
            for (Terminal other : near) {
                if (side(other) == side && !members.contains(other)) {
                    members.add(other);
                }
            }
        }
        List<Bus> list = side == Side.IN ? inputs : outputs;
        Bus bus = new Bus(side, list.size(), members, ends, List.copyOf(stores));
        list.add(bus);
        members.forEach(member -> buses.put(member, bus));
    }

    /** The matrices know only each input's and output's sum, so they cannot keep one flow in it from another. */
    private void requireAllBranches(Bus from, Bus to) {
        for (Terminal giver : from.givers()) {
            for (Terminal taker : to.takers()) {
                boolean neverBoth =
                        giver.component().equals(taker.component()) && Links.neverFeedsItself(component(giver));
                if (!neverBoth
                        && linksAt(giver).stream().noneMatch(link -> link.to().equals(taker))) {
                    throw refusal(giver.component() + " and " + taker.component() + " meet at one input or output,"
                            + " but there is no branch " + giver.component() + " -> " + taker.component());
                }
            }
        }
    }
}
