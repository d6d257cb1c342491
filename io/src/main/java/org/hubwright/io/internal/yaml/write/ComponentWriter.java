package org.hubwright.io.internal.yaml.write;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.internal.Components;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Commitment;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Shift;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.TemperatureBand;
import org.hubwright.io.internal.yaml.field.Section;
import org.jspecify.annotations.Nullable;

/** Writes the components of a hub or node. */
final class ComponentWriter {
    private ComponentWriter() {}

    /**
     * Adds components by kind, the kinds in the order in which they first appear.
     *
     * @param implied a node's carrier, which its components need not name
     */
    static WrittenMap all(WrittenMap site, List<Component> components, @Nullable String implied) {
        Map<String, WrittenMap> kinds = new HashMap<>();
        for (Component component : components) {
            String kind = Components.section(component);
            WrittenMap keys;
            if (component instanceof Supply supply) {
                keys = supply(supply, implied);
            } else if (component instanceof Demand demand) {
                keys = demand(demand, implied);
            } else if (component instanceof Converter converter) {
                keys = converter(converter);
            } else if (component instanceof Storage storage) {
                keys = storage(storage, implied);
            } else if (component instanceof Building building) {
                keys = building(building);
            } else if (component instanceof Pipe pipe) {
                keys = pipe(pipe);
            } else {
                keys = connection((Connection) component);
            }
            WrittenMap ofKind = kinds.getOrDefault(kind, new WrittenMap());
            kinds.put(kind, ofKind);
            site.put(kind, ofKind.put(component.name(), keys.invest(component.invest())));
        }
        return site;
    }

    private static WrittenMap carrier(String carrier, @Nullable String implied) {
        return new WrittenMap().put("carrier", carrier.equals(implied) ? null : carrier);
    }

    private static WrittenMap supply(Supply supply, @Nullable String implied) {
        List<Object> curve = new ArrayList<>();
        for (Supply.CostPoint point : supply.costCurve()) {
            curve.add(new WrittenMap()
                    .put("flow", point.flow())
                    .put("cost", point.cost())
                    .map());
        }
        Sale sale = supply.sell();
        return carrier(supply.carrier(), implied)
                .unless("price", supply.price(), Profile.ZERO)
                .unless("quadratic_cost", supply.quadraticCost(), Profile.ZERO)
                .unless("standing_cost", supply.standingCost(), Profile.ZERO)
                .unlessEmpty("cost_curve", curve)
                .port(supply.port())
                .unless("emissions", supply.emissions(), Profile.ZERO)
                .unless("primary_energy", supply.primaryEnergy(), Profile.ZERO)
                .put(
                        "sell",
                        sale == null
                                ? null
                                : new WrittenMap()
                                        .unless("price", sale.price(), Profile.ZERO)
                                        .unless("quadratic_cost", sale.quadraticCost(), Profile.ZERO)
                                        .port(sale.port()));
    }

    private static WrittenMap demand(Demand demand, @Nullable String implied) {
        Shift shift = demand.shift();
        return carrier(demand.carrier(), implied)
                .put("load", demand.load())
                .put("unserved_cost", demand.unservedCost())
                .put("surplus_cost", demand.surplusCost())
                .put(
                        "shift",
                        shift == null
                                ? null
                                : new WrittenMap()
                                        .unless("max", shift.max(), Profile.UNLIMITED)
                                        .put("window", shift.window())
                                        .unless("cost", shift.cost(), Profile.ZERO));
    }

    private static WrittenMap converter(Converter converter) {
        Commitment commitment = converter.commitment();
        return new WrittenMap()
                .put("in", ports(converter.inputs()))
                .put("out", ports(converter.outputs()))
                .unless("adjustable", converter.adjustable(), Converter.Adjustable.NONE)
                .unless("shape", converter.shape(), Converter.Shape.CURVE)
                .put(
                        "commitment",
                        commitment == null
                                ? null
                                : new WrittenMap()
                                        .unless("start_cost", commitment.startCost(), Profile.ZERO)
                                        .unless("running_cost", commitment.runningCost(), Profile.ZERO)
                                        .unless("min_up", commitment.minUp(), Duration.ZERO)
                                        .unless("min_down", commitment.minDown(), Duration.ZERO)
                                        .unless("initially_on", commitment.initiallyOn(), false)
                                        .put("initial_duration", commitment.initialDuration()))
                .unless("available", converter.available(), Profile.ONE)
                .unlessEmpty("excludes", converter.excludes())
                .unless("demand_response", converter.demandResponse(), false);
    }

    private static Object ports(Map<String, Port> ports) {
        WrittenMap side = new WrittenMap();
        for (Map.Entry<String, Port> port : ports.entrySet()) {
            WrittenMap keys = new WrittenMap().port(port.getValue());
            if (ports.size() == 1 && keys.map().isEmpty()) {
                return port.getKey();
            }
            boolean onlyEfficiency = keys.map().size() == (keys.map().containsKey("efficiency") ? 1 : 0);
            boolean isShort = onlyEfficiency && !Section.CONVERTER_PORT.keys().contains(port.getKey());
            side.put(port.getKey(), isShort ? port.getValue().efficiency() : keys);
        }
        return side;
    }

    private static WrittenMap storage(Storage storage, @Nullable String implied) {
        boolean one = storage.chargeCarrier().equals(storage.dischargeCarrier());
        String common = one ? storage.chargeCarrier() : null;
        WrittenMap keys = (one ? carrier(storage.chargeCarrier(), implied) : new WrittenMap())
                .unless("capacity", storage.capacity(), Profile.UNLIMITED)
                .unless("min_level", storage.minLevel(), Profile.ZERO)
                .unless("loss_per_hour", storage.lossPerHour(), 0.0)
                .unlessEmpty("charge", carrier(storage.chargeCarrier(), common).port(storage.charge()))
                .unlessEmpty(
                        "discharge", carrier(storage.dischargeCarrier(), common).port(storage.discharge()));
        return ends(keys, storage.initial(), storage.end()).unless("exclusive", storage.exclusive(), true);
    }

    private static WrittenMap building(Building building) {
        return carrier(building.carrier(), null)
                .put("mode", building.cooling() ? "cooling" : null)
                .put("capacitance", building.capacitance())
                .put("resistance", building.resistance())
                .put("outdoor", building.outdoor())
                .unless("max", building.max(), Profile.UNLIMITED)
                .put("indoor", band(building.indoor()));
    }

    private static WrittenMap pipe(Pipe pipe) {
        String common = pipe.inCarrier().equals(pipe.outCarrier()) ? pipe.inCarrier() : null;
        return new WrittenMap()
                .put("carrier", common)
                .put("mode", pipe.cooling() ? "cooling" : null)
                .put("length", pipe.length())
                .put("diameter", pipe.diameter())
                .unless("loss", pipe.loss(), 0.0)
                .put("ambient", pipe.ambient())
                .put("temperature", band(pipe.temperature()))
                .unlessEmpty("in", carrier(pipe.inCarrier(), common).port(pipe.in()))
                .unlessEmpty("out", carrier(pipe.outCarrier(), common).port(pipe.out()));
    }

    private static WrittenMap connection(Connection connection) {
        return new WrittenMap()
                .put("network", connection.network())
                .put("node", connection.node())
                .unless("direction", connection.direction(), Connection.Direction.BOTH)
                .port(connection.port());
    }

    private static WrittenMap band(TemperatureBand band) {
        WrittenMap keys = new WrittenMap()
                .unless("min", band.min(), Profile.of(Double.NEGATIVE_INFINITY))
                .unless("max", band.max(), Profile.UNLIMITED);
        return ends(keys, band.initial(), band.end());
    }

    private static WrittenMap ends(WrittenMap keys, @Nullable Double initial, EndState end) {
        keys.put("initial", initial);
        if (end.cyclic()) {
            return keys;
        }
        WrittenMap range = WrittenMap.range(end.min(), end.max());
        return keys.put(
                "final",
                range.map().isEmpty()
                        ? "free"
                        : Double.compare(end.min(), end.max()) == 0 ? (Object) end.min() : range);
    }
}
