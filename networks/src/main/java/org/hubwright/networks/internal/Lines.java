package org.hubwright.networks.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Place;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;

/** One network under construction: its names, and what its lines bring to each node. */
final class Lines {
    final Assembly model;
    final Network network;
    private final Map<String, List<Linear>> arriving = new HashMap<>();

    Lines(Assembly model, Network network) {
        this.model = model;
        this.network = network;
    }

    String label(Line line) {
        return network.name() + "." + line.name();
    }

    String label(Node node) {
        return network.name() + "." + node.name();
    }

    Key key(Quantity quantity, Line line) {
        return Key.of(quantity, Place.network(network.name()), line.name());
    }

    Key key(Quantity quantity, Node node) {
        return Key.of(quantity, Place.node(network.name(), node.name()));
    }

    /** Reports a line's flow, and enters what it takes from its first node and gives to its second. */
    void carry(Line line, Linear flow, Linear taken, Linear given) {
        model.readout().report(key(Quantity.LINE, line), flow);
        arriving.computeIfAbsent(line.from(), unused -> new ArrayList<>()).add(taken.times(-1));
        arriving.computeIfAbsent(line.to(), unused -> new ArrayList<>()).add(given);
    }

    Map<String, List<Linear>> arriving() {
        return arriving;
    }
}
