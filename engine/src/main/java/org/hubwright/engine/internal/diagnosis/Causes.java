package org.hubwright.engine.internal.diagnosis;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Slack;
import org.jspecify.annotations.Nullable;

/** Finds what keeps a carrier short, or in excess, at a place and step of an elastic model's point. */
final class Causes {
    private static final int MOST_NAMED = 6;
    private static final double CLOSE = 1e-6;

    private final Assembly model;
    private final double[] point;

    Causes(Assembly model, double[] point) {
        this.model = model;
        this.point = point;
    }

    /** Returns the causes, each led by a semicolon. */
    String of(Slack slack, int index) {
        Place place = slack.subject().place();
        if (place == null) {
            return "";
        }
        Set<String> causes = new LinkedHashSet<>();
        if (slack.rule() == Slack.Rule.OUTLET) {
            addForced(place, slack.subject().carrier(), index, causes);
        } else {
            addExhausted(place, slack.subject().carrier(), index, causes, new HashSet<>());
        }
        return causes.stream().limit(MOST_NAMED).map(cause -> "; " + cause).collect(Collectors.joining());
    }

    private void addForced(Place place, String carrier, int index, Set<String> causes) {
        for (Component component : components(place)) {
            for (Terminal terminal : Wiring.terminals(model.input(), component)) {
                double flow = value(Key.flow(place, terminal), index);
                if (terminal.side() == Side.OUT && terminal.carrier().equals(carrier) && flow > model.negligibleFlow()) {
                    causes.add(component.name() + " gives " + Numbers.brief(flow) + " " + model.input().units().power().symbol());
                }
            }
        }
    }

    /** Names the sources that can give no more, and follows the others upstream. */
    private void addExhausted(Place place, String carrier, int index, Set<String> causes, Set<List<Object>> seen) {
        if (!seen.add(List.of(place, carrier))) {
            return;
        }
        for (Component component : components(place)) {
            List<Terminal> terminals = Wiring.terminals(model.input(), component);
            if (!terminals.contains(new Terminal(component.name(), Side.OUT, carrier)) || component instanceof Demand) {
                continue;
            }
            String name = place.kind() == Place.Kind.HUB ? component.name() : place + "." + component.name();
            String state = state(place, component, terminals, index);
            if (state != null) {
                causes.add(name + " " + state);
            } else if (component instanceof Connection connection) {
                addExhausted(Place.node(connection.network(), connection.node()), carrier, index, causes, seen);
            } else if (component instanceof Converter converter) {
                converter.inputs().keySet().forEach(input -> addExhausted(place, input, index, causes, seen));
                converter.outputs().keySet().stream()
                        .filter(other -> !other.equals(carrier) && causes.isEmpty())
                        .findFirst()
                        .ifPresent(other -> causes.add(name + " would also give " + other + ", which must be used"));
            }
        }
        if (place.kind() == Place.Kind.NODE) {
            addLines(place, index, causes, seen);
        } else {
            addBranches(place, carrier, index, causes);
        }
    }

    private @Nullable String state(Place place, Component component, List<Terminal> terminals, int index) {
        if (component instanceof Converter converter && at(converter.available(), index) == 0) {
            return "is not available";
        }
        Investment invest = component.invest();
        double units = invest == null ? 1 : invest.unitLimit();
        for (Terminal terminal : terminals) {
            Port port = limitingPort(component, terminal);
            double max = port == null ? Double.POSITIVE_INFINITY : at(port.max(), index);
            max = port == null || port.points().isEmpty() ? max : Math.min(max, Collections.max(port.points()));
            if (max == 0 || reaches(value(Key.flow(place, terminal), index), max * units)) {
                return invest == null ? "is at its max" : "is at its max with all " + Numbers.brief(units) + " units";
            }
        }
        if (component instanceof Storage storage) {
            double level = value(Key.of(Quantity.LEVEL, place, storage.name()), index);
            return level <= at(storage.minLevel(), index) * (1 + CLOSE) + model.negligibleFlow() ? "is empty" : null;
        }
        Key on = Key.of(Quantity.ON, place, component.name());
        return model.readout().expressions().containsKey(on) && value(on, index) < 0.5 ? "has to be off" : null;
    }

    private static @Nullable Port limitingPort(Component component, Terminal terminal) {
        if (component instanceof Converter converter) {
            return converter.ports(terminal.side()).get(terminal.carrier());
        } else if (component instanceof Pipe pipe) {
            return terminal.side() == Side.IN ? pipe.in() : pipe.out();
        } else if (terminal.side() == Side.IN) {
            return null;
        } else if (component instanceof Storage storage) {
            return storage.discharge();
        } else if (component instanceof Connection connection) {
            return connection.port();
        }
        return component instanceof Supply supply ? supply.port() : null;
    }

    private void addBranches(Place place, String carrier, int index, Set<String> causes) {
        for (Hub hub : model.input().hubs()) {
            if (hub.name().equals(place.name()) && !Wiring.isOpen(hub)) {
                for (Link link : Wiring.links(model.input(), hub)) {
                    double max = at(link.branch().max(), index);
                    if (link.carrier().equals(carrier) && Double.isFinite(max) && reaches(value(Key.branch(place, link), index), max)) {
                        causes.add("the branch " + link.from().component() + " -> " + link.to().component() + " is at its max");
                    }
                }
            }
        }
    }

    private void addLines(Place place, int index, Set<String> causes, Set<List<Object>> seen) {
        Network network = model.input().network(place.name());
        boolean first = seen.stream().filter(visit -> ((Place) visit.get(0)).kind() == Place.Kind.NODE).count() == 1;
        for (Line line : network.lines()) {
            if (causes.size() >= MOST_NAMED || !(line.from().equals(place.node()) || line.to().equals(place.node()))) {
                continue;
            }
            double flow = Math.abs(value(Key.of(Quantity.LINE, Place.network(network.name()), line.name()), index));
            double units = line.invest() == null ? 1 : line.invest().unitLimit();
            if (reaches(flow, at(line.max(), index) * units)) {
                causes.add("the line " + line.name() + " is at its max");
            } else {
                Place other = Place.node(network.name(), line.from().equals(place.node()) ? line.to() : line.from());
                addExhausted(other, network.carrier(), index, causes, seen);
            }
        }
        if (first && causes.isEmpty()) {
            causes.add(network.physics() == Network.Physics.TRANSPORT || !hasSource(seen, network)
                    ? "nothing that feeds " + network.name() + " can reach the island of node " + place.node()
                    : "the " + (network.physics() == Network.Physics.GAS ? "pressures" : "angles and loop flows") + " of "
                            + network.name() + " let no more through");
        }
    }

    private boolean hasSource(Set<List<Object>> seen, Network network) {
        for (Site site : model.input().sites()) {
            for (Component component : site.components()) {
                Place node = component instanceof Connection connection && connection.direction() != Connection.Direction.IN
                        ? Place.node(connection.network(), connection.node())
                        : component instanceof Supply ? site.place() : null;
                if (node != null && node.kind() == Place.Kind.NODE && seen.contains(List.of(node, network.carrier()))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean reaches(double flow, double max) {
        return flow >= max * (1 - CLOSE) - model.negligibleFlow();
    }

    private double value(Key key, int index) {
        return model.quantity(key).valueAt(index, point);
    }

    private double at(Profile profile, int index) {
        return profile instanceof Profile.Constant constant ? constant.value() : model.values(profile)[index];
    }

    private List<Component> components(Place place) {
        return model.input().sites().stream()
                .filter(site -> site.place().equals(place))
                .findFirst()
                .map(Site::components)
                .orElse(List.of());
    }
}
