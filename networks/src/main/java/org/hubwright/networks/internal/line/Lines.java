package org.hubwright.networks.internal.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Place;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Slack;
import org.hubwright.formulation.internal.site.Candidate;
import org.jspecify.annotations.Nullable;

/** One network under construction: its names, and what its lines bring to each node. */
public final class Lines {
    private final Assembly model;
    private final Network network;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, List<Linear>> arriving = new HashMap<>();
    private @Nullable NetworkBounds bounds;

    public Lines(Assembly model, Network network) {
        this.model = model;
        this.network = network;
        network.nodes().forEach(node -> numbers.put(node.name(), numbers.size()));
    }

    public Assembly model() {
        return model;
    }

    public Network network() {
        return network;
    }

    /** Returns the position of a line's first node among the network's nodes. */
    public int from(Line line) {
        return Objects.requireNonNull(numbers.get(line.from()));
    }

    /** Returns the position of a line's second node. */
    public int to(Line line) {
        return Objects.requireNonNull(numbers.get(line.to()));
    }

    public String label(Line line) {
        return network.name() + "." + line.name();
    }

    public String label(Node node) {
        return network.name() + "." + node.name();
    }

    public Key key(Quantity quantity, Line line) {
        return Key.of(quantity, Place.network(network.name()), line.name());
    }

    public Key key(Quantity quantity, Node node) {
        return Key.of(quantity, Place.node(network.name(), node.name()));
    }

    /** Returns the limits on flows that follow from the case, which are worked out when first needed. */
    public NetworkBounds bounds() {
        if (bounds == null) {
            bounds = new NetworkBounds(model, network);
        }
        return bounds;
    }

    /** Adds a candidate's costs, and returns a binary for each of its units. */
    public List<Linear> separateUnits(Line line, Investment invest) {
        return Candidate.add(model, key(Quantity.UNITS, line), invest, true, invest::unitLimit)
                .each();
    }

    /** Reports a line's flow, and enters what it takes from its first node and gives to its second. */
    public void carry(Line line, Linear flow, Linear taken, Linear given) {
        model.readout().report(key(Quantity.LINE, line), flow);
        arriving.computeIfAbsent(line.from(), unused -> new ArrayList<>()).add(taken.times(-1));
        arriving.computeIfAbsent(line.to(), unused -> new ArrayList<>()).add(given);
    }

    /** Keeps a flow within a line's max both ways. An elastic model may exceed it. */
    public void keepWithinMax(Line line, String label, Linear flow) {
        String text = "must carry %s more than its max";
        Linear overload = model.slack(Slack.Rule.NETWORK, Slack.Subject.of(label(line), text, Slack.Measure.POWER));
        Linear max = Linear.constant(model.values(line.max())).plus(overload);
        model.atMost(label, flow, max);
        model.atMost(label, flow.times(-1), max);
    }

    /** Returns, by node name, the flows that the lines bring. */
    public Map<String, List<Linear>> arriving() {
        return arriving;
    }
}
