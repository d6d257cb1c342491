package org.hubwright.io.internal.foreign.ehn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.io.internal.foreign.common.Refusals;
import org.hubwright.io.internal.text.Excerpts;
import org.jspecify.annotations.Nullable;

/** Writes a hub of the paper's shape: input, store, one layer of converters, store, output. */
final class HubWriter {
    private static final String SHAPE = "; a hub runs from input through store, one converter and store to output";

    private final Hub hub;
    private final ValueWriter values;
    private final Refusals refusals;
    private final List<String> path;
    private final List<Link> links;
    private final Map<String, Component> components = new HashMap<>();
    private final Map<String, Storage> storesByConnection = new HashMap<>();
    private final Set<List<String>> written = new LinkedHashSet<>();
    private final Set<String> used = new HashSet<>();

    private record Flow(Converter converter, Connection input, List<Connection> outputs, List<String> carriers) {}

    HubWriter(Case input, Hub hub, ValueWriter values, Refusals refusals) {
        this.hub = hub;
        this.values = values;
        this.refusals = refusals;
        path = List.of("hubs", hub.name());
        hub.components().forEach(component -> components.put(component.name(), component));
        // A store that never charges and discharges at once cannot feed itself, and any other is refused.
        links = Wiring.links(input, hub).stream()
                .filter(link ->
                        !(source(link) instanceof Storage && source(link).equals(sink(link))))
                .toList();
    }

    /** Returns the hub's lines; {@code places} spells each network and node as (1,3). */
    String write(int id, Map<List<String>, String> places) {
        List<Flow> flows = flows();
        if (flows == null) {
            return "";
        }
        Map<Connection, List<Flow>> byInput = new LinkedHashMap<>();
        Set<Connection> outputs = new HashSet<>();
        for (Flow flow : flows) {
            byInput.computeIfAbsent(flow.input(), key -> new ArrayList<>()).add(flow);
            outputs.addAll(flow.outputs());
        }
        Function<Connection, String> place = end -> places.getOrDefault(List.of(end.network(), end.node()), "");
        for (Set<Connection> side : List.of(byInput.keySet(), outputs)) {
            if (side.stream().map(place).distinct().count() < side.size()) {
                refusals.add(path, "two connections in one direction at one node");
            }
        }
        StringBuilder text = new StringBuilder("\nH " + id + " " + flows.size() + " " + byInput.size() + " "
                + outputs.size() + " % " + Excerpts.oneLine(hub.name()) + "\n");
        for (Flow flow : flows) {
            List<Flow> siblings = byInput.getOrDefault(flow.input(), List.of());
            text.append(place.apply(flow.input()) + limits(flow.input()) + store(flow.input()) + " df("
                    + (siblings.indexOf(flow) + 1) + "," + siblings.size() + ") " + converter(flow) + stores(flow));
            flow.outputs().forEach(output -> text.append(" " + place.apply(output) + limits(output)));
            text.append('\n');
        }
        return text.toString();
    }

    /** Finds each converter's input and outputs; null, with the reason, if they do not make up the whole hub. */
    private @Nullable List<Flow> flows() {
        for (Link link : links) {
            if (source(link) instanceof Connection && sink(link) instanceof Storage store) {
                storesByConnection.putIfAbsent(link.from().component(), store);
            } else if (source(link) instanceof Storage store && sink(link) instanceof Connection) {
                storesByConnection.putIfAbsent(link.to().component(), store);
            }
        }
        List<Flow> flows = new ArrayList<>();
        for (Component component : hub.components()) {
            String reason = null;
            if (component instanceof Converter converter) {
                reason = trace(converter, flows);
            } else if (component instanceof Connection connection) {
                reason = connection.direction() == Connection.Direction.BOTH ? "a two-way connection" : null;
            } else if (!(component instanceof Storage)) {
                reason = "this inside a hub, which has only connections, converters and stores";
            }
            if (reason != null) {
                refusals.add(Refusals.path(path, component), reason);
                return null;
            }
        }
        String reason = flows.isEmpty() ? "a hub without a converter" : otherWiring();
        if (reason != null) {
            refusals.add(path, reason + SHAPE);
        }
        return reason == null ? flows : null;
    }

    private @Nullable String trace(Converter converter, List<Flow> flows) {
        if (converter.inputs().size() != 1) {
            return "a converter with " + converter.inputs().size() + " inputs";
        }
        String carrier = converter.inputs().keySet().iterator().next();
        Connection input = partner(new Terminal(converter.name(), Side.IN, carrier));
        List<String> carriers = List.copyOf(converter.outputs().keySet());
        List<Connection> outputs = carriers.stream()
                .map(output -> partner(new Terminal(converter.name(), Side.OUT, output)))
                .filter(Objects::nonNull)
                .toList();
        if (input == null || outputs.isEmpty() || outputs.size() < carriers.size()) {
            return "a converter that is not joined to connections on both sides" + SHAPE;
        }
        join(input.name(), input, converter.name(), carrier);
        for (int i = 0; i < outputs.size(); i++) {
            join(converter.name(), outputs.get(i), outputs.get(i).name(), carriers.get(i));
        }
        flows.add(new Flow(converter, input, outputs, carriers));
        return null;
    }

    /** Compares the hub's branches and components with those that its lines stand for. */
    private @Nullable String otherWiring() {
        Set<List<String>> missing = new LinkedHashSet<>(written);
        for (Link link : links) {
            Branch branch = link.branch();
            String name = "the branch " + branch.from() + " -> " + branch.to();
            if (!missing.remove(List.of(branch.from(), branch.to(), link.carrier()))) {
                return name;
            }
            if (!branch.equals(Branch.builder(branch.from(), branch.to())
                    .carrier(branch.carrier())
                    .build())) {
                return "a limit or cost on " + name;
            }
        }
        if (!missing.isEmpty()) {
            List<String> first = missing.iterator().next();
            return "a hub without the branch " + first.get(0) + " -> " + first.get(1);
        }
        if (new HashSet<>(storesByConnection.values()).size() < storesByConnection.size()) {
            return "a store that serves two connections";
        }
        return hub.components().stream()
                .filter(component -> !used.contains(component.name()))
                .map(component -> component.name() + ", which lies on no converter's way")
                .findFirst()
                .orElse(null);
    }

    private @Nullable Connection partner(Terminal terminal) {
        for (Link link : links) {
            if (link.to().equals(terminal) && source(link) instanceof Connection connection) {
                return connection;
            } else if (link.from().equals(terminal) && sink(link) instanceof Connection connection) {
                return connection;
            }
        }
        return null;
    }

    private void join(String from, Connection connection, String to, String carrier) {
        written.add(List.of(from, to, carrier));
        used.addAll(List.of(from, to));
        Storage store = storesByConnection.get(connection.name());
        if (store != null) {
            written.add(List.of(from, store.name(), carrier));
            written.add(List.of(store.name(), to, carrier));
            used.add(store.name());
        }
    }

    private String converter(Flow flow) {
        Converter converter = flow.converter();
        Converter.Builder held = Converter.builder(converter.name()).demandResponse(converter.demandResponse());
        converter.inputs().forEach((carrier, port) -> held.input(carrier, ValueWriter.range(port)));
        StringJoiner text = new StringJoiner(",", "c(" + flow.carriers().size() + ",", ")");
        converter.outputs().forEach((carrier, port) -> {
            held.output(carrier, Port.builder().efficiency(port.efficiency()).build());
            text.add(values.spell(port.efficiency()));
        });
        refusals.unlessEqual(Refusals.path(path, converter), converter, held.build());
        return text + values.limitsIfAny(converter.inputs().values().iterator().next());
    }

    private String limits(Connection connection) {
        refusals.unlessEqual(Refusals.path(path, connection), connection.port(), ValueWriter.range(connection.port()));
        return values.limitsIfAny(connection.port());
    }

    private String stores(Flow flow) {
        String stores = flow.outputs().stream().map(this::store).collect(Collectors.joining());
        return stores.isEmpty() || flow.outputs().size() == 1
                ? stores
                : stores
                        + flow.outputs().stream()
                                .map(output -> storesByConnection.containsKey(output.name()) ? "1" : "0")
                                .collect(Collectors.joining(",", " f(", ")"));
    }

    private String store(Connection connection) {
        Storage store = storesByConnection.get(connection.name());
        if (store == null) {
            return "";
        }
        Port in = HubLine.storePort(store.charge().efficiency(), store.charge().max());
        Port out = HubLine.storePort(
                store.discharge().efficiency(), store.discharge().max());
        double initial = Objects.requireNonNullElse(store.initial(), 0.0);
        Storage held = Storage.builder(store.name(), store.chargeCarrier())
                .charge(in)
                .discharge(out)
                .capacity(store.capacity())
                .lossPerHour(store.lossPerHour())
                .initial(initial)
                .end(EndState.FREE)
                .build();
        refusals.unlessEqual(Refusals.path(path, store), store, held);
        Profile[] all = {
            in.efficiency(),
            out.efficiency(),
            Profile.of(initial),
            store.capacity(),
            in.max(),
            out.max(),
            Profile.of(store.lossPerHour())
        };
        boolean limited = !in.max().equals(Profile.UNLIMITED) || !out.max().equals(Profile.UNLIMITED);
        return " " + values.block("s", Arrays.copyOf(all, store.lossPerHour() != 0 ? 7 : limited ? 6 : 4));
    }

    private Component source(Link link) {
        return Objects.requireNonNull(components.get(link.from().component()));
    }

    private Component sink(Link link) {
        return Objects.requireNonNull(components.get(link.to().component()));
    }
}
