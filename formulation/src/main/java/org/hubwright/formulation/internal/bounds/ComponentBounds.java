package org.hubwright.formulation.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;

/** The limits that the components of one site put on their own flows. */
final class ComponentBounds {
    private final Case input;
    private final Timeline timeline;
    private final Function<Key, Bound> bounds;
    private final Place place;
    private final List<Runnable> rules;
    private final double room;

    ComponentBounds(
            Case input,
            Timeline timeline,
            Function<Key, Bound> bounds,
            Place place,
            List<Runnable> rules,
            double room) {
        this.room = room;
        this.input = input;
        this.timeline = timeline;
        this.bounds = bounds;
        this.place = place;
        this.rules = rules;
    }

    void add(Component component) {
        double units = component.invest() == null ? 1 : component.invest().unitLimit();
        if (component instanceof Supply supply) {
            Bound bought = port(supply, Side.OUT, supply.carrier(), supply.port(), units);
            if (supply.sell() != null) {
                bought.exclude(
                        port(supply, Side.IN, supply.carrier(), supply.sell().port(), units));
            }
        } else if (component instanceof Connection connection) {
            String carrier = input.network(connection.network()).carrier();
            port(connection, Side.IN, carrier, connection.port(), 1)
                    .exclude(port(connection, Side.OUT, carrier, connection.port(), 1));
        } else if (component instanceof Demand demand) {
            addDemand(demand);
        } else if (component instanceof Converter converter) {
            addConverter(converter, units);
        } else if (component instanceof Storage storage) {
            addStorage(storage, units);
        } else if (component instanceof Building building) {
            Bound flow = bound(building.name(), Side.IN, building.carrier());
            flow.lower(timeline.values(building.max()), 1);
            flow.lower(ThermalMass.of(building, timeline).greatestIntake(timeline), 1);
        } else if (component instanceof Pipe pipe) {
            port(pipe, Side.IN, pipe.inCarrier(), pipe.in(), 1);
            Bound out = port(pipe, Side.OUT, pipe.outCarrier(), pipe.out(), 1);
            Bound in = bound(pipe.name(), Side.IN, pipe.inCarrier());
            ThermalMass mass = ThermalMass.of(pipe, input.units(), timeline);
            double[] intake = mass.greatestIntake(timeline);
            double[] release = mass.greatestRelease(timeline);
            rules.add(() -> {
                for (int index = 0; index < intake.length; index++) {
                    in.lower(index, intake[index] + out.values[index]);
                    out.lower(index, release[index] + in.values[index]);
                }
            });
        }
    }

    private Bound bound(String component, Side side, String carrier) {
        return bounds.apply(Key.flow(place, new Terminal(component, side, carrier)));
    }

    private Bound port(Component component, Side side, String carrier, Port port, double units) {
        Bound bound = bound(component.name(), side, carrier);
        bound.lower(timeline.values(port.max()), units);
        if (!port.points().isEmpty()) {
            bound.lower(timeline.values(Profile.of(Collections.max(port.points()))), units);
        }
        return bound;
    }

    private void addDemand(Demand demand) {
        double[] load = timeline.values(demand.load());
        double[] shift = timeline.values(
                demand.shift() == null ? Profile.ZERO : demand.shift().max());
        double movable = Arrays.stream(Timeline.of(input).values(demand.load()))
                .filter(value -> value > 0)
                .sum();
        Bound in = bound(demand.name(), Side.IN, demand.carrier());
        Bound out = bound(demand.name(), Side.OUT, demand.carrier());
        for (int index = 0; index < load.length; index++) {
            out.lower(index, -load[index]);
            if (demand.surplusCost() == null) {
                in.lower(index, Math.max(0, load[index]) + Math.min(shift[index], movable) + room);
            }
        }
    }

    private void addStorage(Storage storage, double units) {
        Bound charge = port(storage, Side.IN, storage.chargeCarrier(), storage.charge(), units);
        Bound discharge = port(storage, Side.OUT, storage.dischargeCarrier(), storage.discharge(), units);
        if (storage.exclusive()) {
            charge.exclude(discharge);
        }
        double[] chargeEfficiency = timeline.values(storage.charge().efficiency());
        double[] dischargeEfficiency = timeline.values(storage.discharge().efficiency());
        double capacity = Arrays.stream(Timeline.of(input).values(storage.capacity()))
                .max()
                .orElse(0);
        double content = Math.max(capacity, storage.initial() == null ? 0 : storage.initial());
        double swing = content == 0 || units == 0 ? 0 : content * units / timeline.hours();
        rules.add(() -> {
            for (int index = 0; index < chargeEfficiency.length; index++) {
                double drawn = storage.exclusive() ? 0 : discharge.values[index] / dischargeEfficiency[index];
                double stored = storage.exclusive() ? 0 : charge.values[index] * chargeEfficiency[index];
                charge.lower(index, (swing + drawn) / chargeEfficiency[index]);
                discharge.lower(index, (swing + stored) * dischargeEfficiency[index]);
            }
        });
    }

    private void addConverter(Converter converter, double units) {
        double[] available = timeline.values(converter.available());
        Bound throughput = new Bound(available.length);
        for (Side side : Side.values()) {
            List<Bound> flows = new ArrayList<>();
            List<double[]> worth = new ArrayList<>();
            converter.ports(side).forEach((carrier, port) -> {
                Bound flow = port(converter, side, carrier, port, units);
                flow.lower(available, Double.POSITIVE_INFINITY);
                flows.add(flow);
                double[] efficiency = timeline.values(port.efficiency());
                Arrays.setAll(efficiency, index -> side == Side.IN ? efficiency[index] : 1 / efficiency[index]);
                worth.add(efficiency);
            });
            if (converter.pointCount() == 0 && !flows.isEmpty()) {
                rules.add(() -> passThrough(
                        throughput, flows, worth, converter.adjustable().on(side)));
            }
        }
        for (String other : converter.excludes()) {
            for (Terminal own : Wiring.terminals(input, converter)) {
                Side opposite = own.side() == Side.IN ? Side.OUT : Side.IN;
                bounds.apply(Key.flow(place, own)).exclude(bound(other, opposite, own.carrier()));
            }
        }
    }

    /** Each flow times its worth is the throughput or, on an adjustable side, a part of it. NaN lowers nothing. */
    private static void passThrough(Bound throughput, List<Bound> flows, List<double[]> worth, boolean adjustable) {
        for (int index = 0; index < throughput.values.length; index++) {
            double sum = 0;
            for (int port = 0; port < flows.size(); port++) {
                double share = flows.get(port).values[index] * worth.get(port)[index];
                sum += share;
                if (!adjustable) {
                    throughput.lower(index, share);
                }
            }
            throughput.lower(index, sum);
            for (int port = 0; port < flows.size(); port++) {
                double each = worth.get(port)[index];
                flows.get(port).lower(index, Double.isInfinite(each) ? 0 : throughput.values[index] / each);
            }
        }
    }
}
