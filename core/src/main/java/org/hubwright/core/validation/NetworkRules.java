package org.hubwright.core.validation;

import java.util.Set;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Compressor;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;

/** The rules for one network's nodes and lines. */
final class NetworkRules {
    private final Checks checks;
    private final InvestmentRules investments;
    private final Network network;
    private final boolean transport;
    private final boolean dc;
    private final boolean gas;

    NetworkRules(Case input, Checks checks, Network network) {
        this.checks = checks;
        this.investments = new InvestmentRules(input, checks);
        this.network = network;
        this.transport = network.physics() == Network.Physics.TRANSPORT;
        this.dc = network.physics() == Network.Physics.DC;
        this.gas = network.physics() == Network.Physics.GAS;
    }

    void network(At at) {
        checks.name(at.in("carrier"), network.carrier());
        if (gas) {
            checks.number(at.in("tolerance"), network.tolerance(), Range.YIELD);
        } else {
            only("gas", at.in("tolerance"), network.tolerance() != Network.DEFAULT_TOLERANCE);
        }
        if (network.nodes().isEmpty()) {
            checks.fail(at.in("nodes"), "a network needs at least one node");
        }
    }

    void node(At at, Node node) {
        At pressure = at.in("pressure");
        if (gas) {
            Values min = checks.profile(pressure.in("min"), node.minPressure(), Range.NOT_NEGATIVE);
            if (Profile.is(node.maxPressure(), Double.POSITIVE_INFINITY)) {
                checks.fail(
                        pressure.in("max"),
                        "is missing; each node of a gas network needs 'pressure: {min: 40, max: 70}' or the like");
            } else {
                checks.ordered(
                        pressure.in("min"),
                        min,
                        "max",
                        checks.profile(pressure.in("max"), node.maxPressure(), Range.POSITIVE),
                        Values.ALWAYS);
            }
        } else {
            only(
                    "gas",
                    pressure,
                    !Profile.is(node.minPressure(), 0) || !Profile.is(node.maxPressure(), Double.POSITIVE_INFINITY));
        }
        for (Component component : node.components()) {
            if (component instanceof Supply supply) {
                carrier(at, component, supply.carrier());
            } else if (component instanceof Demand demand) {
                carrier(at, component, demand.carrier());
            } else if (component instanceof Storage storage) {
                carrier(
                        at,
                        component,
                        storage.chargeCarrier().equals(network.carrier())
                                ? storage.dischargeCarrier()
                                : storage.chargeCarrier());
            } else {
                checks.fail(
                        at.in(component),
                        "a node holds only supplies, demands and storages; put this in a hub and connect the hub to the node");
            }
        }
    }

    void line(At at, Line line, Set<String> nodes) {
        boolean joined = end(at.in("from"), line.from(), nodes);
        joined &= end(at.in("to"), line.to(), nodes);
        if (joined && line.from().equals(line.to())) {
            checks.fail(at.in("to"), "the line starts and ends at '" + line.to() + "'; name two different nodes");
        }
        checks.profile(at.in("max"), line.max(), Range.LIMIT);
        if (transport) {
            checks.profile(at.in("efficiency"), line.efficiency(), Range.YIELD);
        } else {
            only("transport", at.in("efficiency"), !Profile.is(line.efficiency(), 1));
            only("transport", at.in("one_way"), line.oneWay());
        }
        if (dc) {
            dcLine(at, line);
        } else {
            only("dc", at.in("reactance"), line.reactance() != 0);
            only("dc", at.in("shift"), line.shift() != 0);
            only(
                    "dc",
                    at.in("angle"),
                    line.minAngle() != Double.NEGATIVE_INFINITY || line.maxAngle() != Double.POSITIVE_INFINITY);
        }
        if (gas) {
            gasLine(at, line);
        } else {
            only("gas", at.in("k"), line.k() != 0);
            only("gas", at.in("compressor"), line.compressor() != null);
        }
        investments.check(at, line.invest(), transport ? null : (dc ? "dc" : "gas") + " physics");
    }

    private void dcLine(At at, Line line) {
        if (checks.number(at.in("reactance"), line.reactance(), Range.FINITE) && line.reactance() == 0) {
            checks.fail(
                    at.in("reactance"),
                    "is 0, but a dc line's flow is divided by it; give the line's reactance, or join its two nodes into one");
        }
        checks.number(at.in("shift"), line.shift(), Range.FINITE);
        At angle = at.in("angle");
        boolean sound = checks.number(angle.in("min"), line.minAngle(), Range.FLOOR);
        if (checks.number(angle.in("max"), line.maxAngle(), Range.CEILING) && sound) {
            checks.ordered(
                    angle.in("min"), new Values(line.minAngle()), "max", new Values(line.maxAngle()), Values.ALWAYS);
        }
    }

    private void gasLine(At at, Line line) {
        checks.number(at.in("k"), line.k(), Range.POSITIVE);
        Compressor compressor = line.compressor();
        if (compressor != null) {
            At own = at.in("compressor");
            if (!(compressor.maxRatio() >= 1)) {
                checks.fail(
                        own.in("max_ratio"), "is " + Checks.shown(compressor.maxRatio()) + ", but must be 1 or more");
            }
            checks.profile(own.in("max_pressure"), compressor.maxPressure(), Range.LIMIT);
            checks.number(own.in("fuel"), compressor.fuel(), Range.SHARE);
        }
    }

    private boolean end(At at, String node, Set<String> nodes) {
        boolean known = nodes.contains(node);
        if (!known) {
            checks.fail(
                    at, "the network " + network.name() + " has no node '" + node + "'; " + checks.hint(node, nodes));
        }
        return known;
    }

    private void carrier(At node, Component component, String carrier) {
        if (!carrier.equals(network.carrier())) {
            checks.fail(
                    node.in(component).in("carrier"),
                    "is '" + carrier + "', but the network carries '" + network.carrier()
                            + "'; leave it out, or put this in a hub");
        }
    }

    private void only(String physics, At at, boolean given) {
        if (given) {
            checks.fail(at, "applies only where the network has 'physics: " + physics + "'; set that or remove it");
        }
    }
}
