package org.hubwright.networks.internal.line;

import java.util.Arrays;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.formulation.internal.model.Assembly;

/**
 * Limits on a network's flows that follow from what its sources can give and its sinks can take. Each is a little
 * wider than need be: one that a load sets exactly would bind, and hide that load's price.
 */
public final class NetworkBounds {
    private static final double MARGIN = 1e-3;

    private final Assembly model;
    private final Network network;
    private final double[] fed;
    private final double[] drawn;

    NetworkBounds(Assembly model, Network network) {
        this.model = model;
        this.network = network;
        fed = new double[model.size()];
        drawn = new double[model.size()];
        for (Node node : network.nodes()) {
            for (Component component : node.components()) {
                add(Place.node(network.name(), node.name()), component, Side.OUT);
            }
        }
        for (Hub hub : model.input().hubs()) {
            for (Component component : hub.components()) {
                if (component instanceof Connection connection
                        && connection.network().equals(network.name())) {
                    add(Place.hub(hub.name()), connection, Side.IN);
                }
            }
        }
    }

    private void add(Place place, Component component, Side feeding) {
        for (Terminal terminal : Wiring.terminals(model.input(), component)) {
            double[] sum = terminal.side() == feeding ? fed : drawn;
            double[] bound = model.flowBounds().of(place, terminal);
            Arrays.setAll(sum, index -> sum[index] + bound[index]);
        }
    }

    /** Returns the most that the network is fed at an index, which may be infinite. */
    public double fed(int index) {
        return widened(fed[index]);
    }

    /** Returns the most that a line carries at an index if nothing is lost and nothing flows in a circle. */
    public double withoutCircles(int index) {
        return widened(Math.min(fed[index], drawn[index]));
    }

    /** Returns the most that all units of a line send one way at an index, by the balances around it. */
    public double sent(Line line, boolean forward, int index) {
        return widened(model.flowBounds().sent(network, line, forward)[index]);
    }

    private double widened(double bound) {
        return bound + MARGIN * (bound + model.typicalPower());
    }
}
