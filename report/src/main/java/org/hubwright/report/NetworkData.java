package org.hubwright.report;

import org.hubwright.core.model.Compressor;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Profile;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;

/** A network with its nodes and lines. */
final class NetworkData {
    private NetworkData() {}

    static Fields of(PageSource source, Network network) {
        return new Fields()
                .put("name", network.name())
                .put("carrier", network.carrier())
                .put("physics", network.physics())
                .put(
                        "nodes",
                        network.nodes().stream()
                                .map(node -> node(source, network, node))
                                .toList())
                .put(
                        "lines",
                        network.lines().stream()
                                .map(line -> line(source, network, line))
                                .toList());
    }

    private static Fields node(PageSource source, Network network, Node node) {
        Place place = Place.node(network.name(), node.name());
        Fields data = new Fields()
                .put("name", node.name())
                .put("components", ComponentData.of(source, place, node.components()))
                .put("price", source.series(Key.of(Quantity.PRICE, place)));
        if (network.physics() == Network.Physics.GAS) {
            data.put("pressure", source.series(Key.of(Quantity.PRESSURE, place)))
                    .put("min", source.series(node.minPressure(), 1))
                    .put("max", source.series(node.maxPressure(), 1));
        }
        return data;
    }

    private static Fields line(PageSource source, Network network, Line line) {
        Place place = Place.network(network.name());
        double units = source.units(place, line.name());
        Compressor compressor = line.compressor();
        return new Fields()
                .put("name", line.name())
                .put("from", line.from())
                .put("to", line.to())
                .put("flow", source.series(Key.of(Quantity.LINE, place, line.name())))
                .put("max", source.series(line.max(), units))
                .put("efficiency", Profile.is(line.efficiency(), 1) ? null : source.series(line.efficiency(), 1))
                .put("fuel", compressor == null ? null : compressor.fuel())
                .put("units", line.invest() != null && source.solved() ? units : null);
    }
}
