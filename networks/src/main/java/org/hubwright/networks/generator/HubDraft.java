package org.hubwright.networks.generator;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Storage;

/** A hub with one input and one converter, which is given its outputs and stores one by one. */
final class HubDraft {
    /** The most that a converter takes, which is enough for any heat load at any boiler's efficiency. */
    private static final double INTAKE = 4;

    private final Carrier input;
    private final List<Carrier> outputs = new ArrayList<>();
    private final List<Component> connections = new ArrayList<>();
    private final List<Component> stores = new ArrayList<>();
    private final Converter.Builder converter = Converter.builder("unit");

    HubDraft(Carrier input, int node) {
        this.input = input;
        connections.add(new Connection("feed", input.network, Carrier.node(node), Connection.Direction.IN, Port.FREE));
        converter.input(input.carrier, Port.upTo(INTAKE));
    }

    HubDraft output(Carrier output, int node, double efficiency) {
        outputs.add(output);
        connections.add(new Connection(
                "to_" + output.network, output.network, Carrier.node(node), Connection.Direction.OUT, Port.FREE));
        converter.output(output.carrier, Port.efficiency(efficiency));
        return this;
    }

    void addInputStore(Dice dice) {
        addStore(input, dice);
    }

    void addOutputStore(Dice dice) {
        addStore(outputs.get(dice.below(outputs.size())), dice);
    }

    /** Returns the hub. No carrier is on both of its sides, so it has the paper's shape without a list of branches. */
    Hub build(String name) {
        List<Component> components = new ArrayList<>(connections);
        components.add(converter.build());
        components.addAll(stores);
        return Hub.builder(name).components(components).build();
    }

    private void addStore(Carrier carrier, Dice dice) {
        Port port = Port.builder().efficiency(dice.between(0.8, 0.95)).max(1).build();
        stores.add(Storage.builder(carrier.network + "_store", carrier.carrier)
                .capacity(dice.between(2, 6))
                .charge(port)
                .discharge(port)
                .initial(0.0)
                .end(EndState.FREE)
                .build());
    }
}
