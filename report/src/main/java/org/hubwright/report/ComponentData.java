package org.hubwright.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.jspecify.annotations.Nullable;

/** A component of a hub or node, with its flows and whatever else its kind has over time. */
final class ComponentData {
    private ComponentData() {}

    static List<Fields> of(PageSource source, Place place, List<Component> components) {
        return components.stream().map(one -> of(source, place, one)).toList();
    }

    private static Fields of(PageSource source, Place place, Component component) {
        String name = component.name();
        double units = source.units(place, name);
        List<Fields> flows = new ArrayList<>();
        for (Terminal terminal : Wiring.terminals(source.input(), component)) {
            flows.add(flow(source, place, component, terminal));
        }
        Fields data = new Fields()
                .put("name", name)
                .put("kind", component.getClass().getSimpleName().toLowerCase(Locale.ROOT))
                .put("flows", flows)
                .put("price", source.series(Key.of(Quantity.PRICE, place, name)));
        if (component.invest() != null) {
            data.put("candidate", true).put("units", source.solved() ? units : null);
        }
        if (component instanceof Supply supply) {
            Sale sale = supply.sell();
            data.put("buy", tariff(source, supply.price()))
                    .put("sell", sale == null ? null : tariff(source, sale.price()));
        } else if (component instanceof Demand demand) {
            data.put("load", source.series(demand.load(), 1))
                    .put("unserved", source.series(Key.of(Quantity.UNSERVED, place, name)))
                    .put("surplus", source.series(Key.of(Quantity.SURPLUS, place, name)))
                    .put("shiftedIn", source.series(Key.of(Quantity.SHIFTED_IN, place, name)))
                    .put("shiftedOut", source.series(Key.of(Quantity.SHIFTED_OUT, place, name)));
        } else if (component instanceof Connection connection) {
            data.put("network", connection.network()).put("node", connection.node());
        } else if (component instanceof Converter converter && converter.pointCount() > 0) {
            data.put("shape", converter.shape());
        } else if (source.solved() && component instanceof Storage storage) {
            data.put("level", LevelData.of(source, place, storage));
        } else if (source.solved() && component instanceof Building building) {
            data.put("level", LevelData.of(source, place, building));
        } else if (source.solved() && component instanceof Pipe pipe) {
            data.put("level", LevelData.of(source, place, pipe));
        }
        return data;
    }

    private static @Nullable Integer tariff(PageSource source, Profile price) {
        return Profile.is(price, 0) ? null : source.series(price, 1);
    }

    private static Fields flow(PageSource source, Place place, Component component, Terminal terminal) {
        Key key = Key.flow(place, terminal);
        Fields data = new Fields()
                .put("side", terminal.side())
                .put("carrier", terminal.carrier())
                .put("series", source.series(key));
        Port port = port(component, terminal);
        if (port != null && component.invest() != null) {
            data.put("max", source.series(port.max(), source.units(place, component.name())));
        }
        if (port != null && !port.points().isEmpty() && source.solved()) {
            // Each built unit has its own point on the curve.
            List<Integer> byUnit = new ArrayList<>();
            for (int unit = 1; source.schedule().has(key.ofUnit(unit)); unit++) {
                byUnit.add(source.table().add(source.schedule().get(key.ofUnit(unit))));
            }
            data.put("points", port.points()).put("byUnit", byUnit.isEmpty() ? null : byUnit);
        }
        return data;
    }

    private static @Nullable Port port(Component component, Terminal terminal) {
        if (component instanceof Converter converter) {
            return converter.ports(terminal.side()).get(terminal.carrier());
        }
        return component instanceof Supply supply && terminal.side() == Side.OUT ? supply.port() : null;
    }
}
