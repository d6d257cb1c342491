package org.hubwright.io.internal.foreign.ehn;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Storage;
import org.hubwright.io.internal.foreign.common.LineMistakes;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.jspecify.annotations.Nullable;

/** An H line and the dispatch flows under it. Inputs are named p1…, outputs l1… and converters c1…. */
final class HubBlock {
    final int id;
    private final String name;
    private final int line;
    private final int flowCount;
    private final int inputCount;
    private final int outputCount;
    private final LineMistakes mistakes;
    private final Map<String, Opening> inputs = new LinkedHashMap<>();
    private final Map<String, Opening> outputs = new LinkedHashMap<>();
    private final List<HubLine> flows = new ArrayList<>();
    private final Set<Branch> branches = new LinkedHashSet<>();

    /** An input or output, which several lines may share. */
    private static final class Opening {
        final String name;
        final HubLine.Gate gate;
        final Set<Integer> flows = new HashSet<>();
        int flowCount;

        @Nullable
        Port limits;

        @Nullable
        Storage store;

        Opening(String name, HubLine.Gate gate) {
            this.name = name;
            this.gate = gate;
        }

        String carrier() {
            return gate.network().carrier;
        }

        String storeName() {
            return "store_" + name;
        }
    }

    /** Reads {@code H id flows inputs outputs}, after its keyword. */
    HubBlock(Statement header, LineMistakes mistakes) {
        this.mistakes = mistakes;
        line = header.line();
        id = header.whole("the hub's ID", 0, Integer.MAX_VALUE);
        flowCount = header.whole("the number of dispatch factors", 1, Integer.MAX_VALUE);
        inputCount = header.whole("the number of inputs", 1, Integer.MAX_VALUE);
        outputCount = header.whole("the number of outputs", 1, Integer.MAX_VALUE);
        header.end();
        name = "h" + id;
        mistakes.origin(line, "hubs", name);
    }

    void add(HubLine flow, int flowLine) {
        Opening input = open(inputs, "p", flow.input(), flowLine);
        Mistake.unless(
                input.flows.isEmpty() || input.flowCount == flow.count(),
                "an earlier line gives input " + input.gate.label() + " " + input.flowCount + " dispatch factors");
        input.flowCount = flow.count();
        Mistake.unless(
                input.flows.add(flow.index()),
                "input " + input.gate.label() + " has dispatch factor " + flow.index() + " twice");
        flow.outputs().forEach(output -> open(outputs, "l", output, flowLine));
        flows.add(flow);
        mistakes.origin(flowLine, "hubs", name, "converters", "c" + flows.size());
    }

    /** Compares the lines found with the counts of the H line and of each df. */
    void checkCounts() {
        checkCount("hub " + id, flowCount, flows.size(), "dispatch factors");
        checkCount("hub " + id, inputCount, inputs.size(), "inputs");
        checkCount("hub " + id, outputCount, outputs.size(), "outputs");
        inputs.forEach((label, input) -> checkCount(
                "input " + label + " of hub " + id, input.flowCount, input.flows.size(), "dispatch factors"));
    }

    Hub build() {
        List<Component> components = new ArrayList<>();
        inputs.values().forEach(input -> components.add(connection(input, Connection.Direction.IN)));
        outputs.values().forEach(output -> components.add(connection(output, Connection.Direction.OUT)));
        for (int i = 0; i < flows.size(); i++) {
            addConverter("c" + (i + 1), flows.get(i), components);
        }
        Stream.concat(inputs.values().stream(), outputs.values().stream()).forEach(opening -> {
            if (opening.store != null) {
                components.add(opening.store.toBuilder()
                        .name(opening.storeName())
                        .chargeCarrier(opening.carrier())
                        .dischargeCarrier(opening.carrier())
                        .build());
            }
        });
        return Hub.builder(name)
                .components(components)
                .branches(List.copyOf(branches))
                .build();
    }

    private void addConverter(String converterName, HubLine flow, List<Component> components) {
        Opening input = Objects.requireNonNull(inputs.get(flow.input().label()));
        join(input.name, input, converterName);
        Map<String, Port> ports = new LinkedHashMap<>();
        List<Component> relays = new ArrayList<>();
        for (int i = 0; i < flow.outputs().size(); i++) {
            Opening output =
                    Objects.requireNonNull(outputs.get(flow.outputs().get(i).label()));
            String carrier = output.carrier();
            String source = converterName;
            if (ports.containsKey(carrier)) {
                // A converter has one port a carrier, so a second flow into one network takes a detour.
                source = converterName + "_out" + (i + 1);
                carrier = source;
                relays.add(Converter.builder(source)
                        .input(carrier, Port.FREE)
                        .output(output.carrier(), Port.FREE)
                        .build());
                branch(converterName, source, carrier);
            }
            ports.put(
                    carrier,
                    Port.builder().efficiency(flow.efficiencies().get(i)).build());
            join(source, output, output.name);
        }
        components.add(Converter.builder(converterName)
                .input(input.carrier(), flow.intake())
                .outputs(ports)
                .build());
        components.addAll(relays);
    }

    /** Joins two components directly, and through the store of an input or output if it has one. */
    private void join(String from, Opening opening, String to) {
        branch(from, to, opening.carrier());
        if (opening.store != null) {
            branch(from, opening.storeName(), opening.carrier());
            branch(opening.storeName(), to, opening.carrier());
        }
    }

    private void branch(String from, String to, String carrier) {
        branches.add(Branch.builder(from, to).carrier(carrier).build());
    }

    private Opening open(Map<String, Opening> side, String prefix, HubLine.Gate gate, int flowLine) {
        String next = prefix + (side.size() + 1);
        Opening opening = side.computeIfAbsent(gate.label(), label -> new Opening(next, gate));
        if (gate.limits() != null) {
            Mistake.unless(
                    opening.limits == null || opening.limits.equals(gate.limits()),
                    "an earlier line gives " + gate.label() + " other limits");
            opening.limits = gate.limits();
            mistakes.origin(flowLine, "hubs", name, "connections", opening.name);
        }
        if (gate.store() != null) {
            Mistake.unless(
                    opening.store == null || opening.store.equals(gate.store()),
                    "an earlier line gives " + gate.label() + " another store; an input or output has only one");
            opening.store = gate.store();
            mistakes.origin(flowLine, "hubs", name, "storages", opening.storeName());
        }
        return opening;
    }

    private void checkCount(String owner, int announced, int found, String what) {
        if (announced != found) {
            mistakes.add(line, owner + " announces " + announced + " " + what + ", but has " + found);
        }
    }

    private static Connection connection(Opening opening, Connection.Direction direction) {
        return new Connection(
                opening.name,
                opening.gate.network().name,
                NetworkBlock.nodeName(opening.gate.node()),
                direction,
                Objects.requireNonNullElse(opening.limits, Port.FREE));
    }
}
