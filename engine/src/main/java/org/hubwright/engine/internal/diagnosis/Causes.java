package org.hubwright.engine.internal.diagnosis;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubwright.core.internal.Candidates;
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
    private final Map<Place, List<Component>> components = new HashMap<>();

    /** The place whose shortage is being explained; what lies elsewhere is named in full. */
    private @Nullable Place origin;

    Causes(Assembly model, double[] point) {
        this.model = model;
        this.point = point;
        model.input().sites().forEach(site -> components.put(site.place(), site.components()));
    }

    /** Returns the causes, each led by a semicolon. */
    String of(Slack slack, int index) {
        Place place = slack.subject().place();
        if (place == null) {
            return "";
        }
        origin = place;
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
                if (terminal.side() == Side.OUT
                        && terminal.carrier().equals(carrier)
                        && flow > model.negligibleFlow()) {
                    causes.add(component.name() + " gives " + Numbers.brief(flow) + " "
                            + model.input().units().power().symbol());
                }
            }
        }
    }

    private void addExhausted(Place place, String carrier, int index, Set<String> causes, Set<List<Object>> seen) {
        if (place.kind() != Place.Kind.NODE) {
            addSources(place, carrier, index, causes, seen);
        } else if (causes.size() < MOST_NAMED && !seen.contains(List.of(place, carrier))) {
            addNetwork(place, index, causes, seen);
        }
    }

    /** Names the sources that can give no more, and follows the others upstream. */
    private void addSources(Place place, String carrier, int index, Set<String> causes, Set<List<Object>> seen) {
        if (causes.size() >= MOST_NAMED || !seen.add(List.of(place, carrier))) {
            return;
        }
        for (Component component : components(place)) {
            List<Terminal> terminals = Wiring.terminals(model.input(), component);
            if (!terminals.contains(new Terminal(component.name(), Side.OUT, carrier)) || component instanceof Demand) {
                continue;
            }
            String name = place.equals(origin) && place.kind() == Place.Kind.HUB
                    ? component.name()
                    : place + "." + component.name();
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
        if (place.kind() == Place.Kind.HUB) {
            addBranches(place, carrier, index, causes);
        }
    }

    private @Nullable String state(Place place, Component component, List<Terminal> terminals, int index) {
        if (component instanceof Converter converter && at(converter.available(), index) == 0) {
            return "is not available";
        }
        Investment invest = component.invest();
        double units = Candidates.mostUnits(component);
        for (Terminal terminal : terminals) {
            Port port = limitingPort(component, terminal);
            double max = port == null ? Double.POSITIVE_INFINITY : at(port.max(), index);
            max = port == null || port.points().isEmpty() ? max : Math.min(max, Collections.max(port.points()));
            if (max == 0 || reaches(value(Key.flow(place, terminal), index), max * units)) {
                return invest == null || max == 0
                        ? "is at its max"
                        : "is at its max with all " + Numbers.brief(units) + " units";
            }
        }
        for (Terminal terminal : terminals) {
            Port port = limitingPort(component, terminal);
            if (port != null && invest == null && risesAtItsRamp(Key.flow(place, terminal), port, index)) {
                return "is at its ramp_up";
            }
        }
        String rival = runningRival(place, component, index);
        if (rival != null) {
            return "cannot run while " + rival + " does";
        }
        if (component instanceof Storage storage) {
            double level = value(Key.of(Quantity.LEVEL, place, storage.name()), index);
            return level <= at(storage.minLevel(), index) * (1 + CLOSE) + model.negligibleFlow() ? "is empty" : null;
        }
        Key on = Key.of(Quantity.ON, place, component.name());
        return model.readout().expressions().containsKey(on) && value(on, index) < 0.5 ? "has to be off" : null;
    }

    private boolean risesAtItsRamp(Key flow, Port port, int index) {
        double ramp = at(port.rampUp(), index) * model.timeline().hours();
        return index % model.timeline().steps() > 0 && reaches(value(flow, index) - value(flow, index - 1), ramp);
    }

    private @Nullable String runningRival(Place place, Component component, int index) {
        for (Component each : components(place)) {
            if (component instanceof Converter own
                    && each instanceof Converter other
                    && (own.excludes().contains(other.name())
                            || other.excludes().contains(own.name()))
                    && Wiring.terminals(model.input(), other).stream()
                            .anyMatch(terminal -> value(Key.flow(place, terminal), index) > model.negligibleFlow())) {
                return other.name();
            }
        }
        return null;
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
                    if (link.carrier().equals(carrier)
                            && Double.isFinite(max)
                            && reaches(value(Key.branch(place, link), index), max)) {
                        causes.add("the branch " + link.from().component() + " -> "
                                + link.to().component() + " is at its max");
                    }
                }
            }
        }
    }

    /** Names the full lines and spent sources around a node, and the physics if a source in reach has more to give. */
    private void addNetwork(Place node, int index, Set<String> causes, Set<List<Object>> seen) {
        Network network = model.input().network(node.name());
        Catchment catchment = new Catchment(model.input(), node);
        catchment.island().ifPresent(causes::add);
        Set<String> barriers = new LinkedHashSet<>();
        List<String> nodes = catchment.upstream((line, end) -> {
            String barrier = barrier(network, line, line.to().equals(end), index);
            if (barrier != null) {
                barriers.add("the line " + line.name() + " " + barrier);
            }
            return barrier == null;
        });
        List<Place> places =
                nodes.stream().map(each -> Place.node(network.name(), each)).toList();
        if (network.physics() != Network.Physics.TRANSPORT && places.stream().anyMatch(each -> hasSpare(each, index))) {
            causes.add("the " + (network.physics() == Network.Physics.GAS ? "pressures" : "angles and loop flows")
                    + " of " + network.name() + " let no more through");
        }
        causes.addAll(barriers);
        places.forEach(each -> addSources(each, network.carrier(), index, causes, seen));
        catchment
                .feeders(new HashSet<>(nodes))
                .forEach(hub -> addSources(Place.hub(hub.name()), network.carrier(), index, causes, seen));
    }

    private @Nullable String barrier(Network network, Line line, boolean forward, int index) {
        if (!forward && (line.oneWay() || line.compressor() != null)) {
            return "runs only the other way";
        }
        double flow = value(Key.of(Quantity.LINE, Place.network(network.name()), line.name()), index);
        double units = line.invest() == null ? 1 : line.invest().unitLimit();
        double max = units == 0 ? 0 : at(line.max(), index) * units;
        return reaches(forward ? flow : -flow, max) ? "is at its max" : null;
    }

    private boolean hasSpare(Place node, int index) {
        return components(node).stream()
                .anyMatch(component -> component instanceof Supply
                        && state(node, component, Wiring.terminals(model.input(), component), index) == null);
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
        return components.getOrDefault(place, List.of());
    }
}
