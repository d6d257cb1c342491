package org.hubwright.io.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hubwright.core.model.Compressor;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Profile;
import org.hubwright.io.internal.yaml.field.Amounts;
import org.hubwright.io.internal.yaml.field.Dimension;
import org.hubwright.io.internal.yaml.field.Field;
import org.hubwright.io.internal.yaml.field.Mistakes;
import org.hubwright.io.internal.yaml.field.Section;
import org.jspecify.annotations.Nullable;

/** Reads one network. */
final class NetworkReader {
    private final Amounts amounts;
    private final Profiles profiles;
    private final ComponentReader components;
    private final Mistakes mistakes;

    /** Null if it could not be read; then no key can be said to be out of place. */
    private Network.@Nullable Physics physics;

    NetworkReader(Amounts amounts, Profiles profiles, ComponentReader components, Mistakes mistakes) {
        this.amounts = amounts;
        this.profiles = profiles;
        this.components = components;
        this.mistakes = mistakes;
    }

    Network read(Field field) {
        int before = mistakes.count();
        Network.Physics chosen = field.get("physics").choice(Network.Physics.values(), Network.Physics.TRANSPORT);
        physics = mistakes.count() == before ? chosen : null;
        String carrier = ComponentReader.carrier(field, null);
        List<Node> nodes = new ArrayList<>();
        for (Field node : field.get("nodes").required("name at least one node").entries()) {
            nodes.add(node(node.as(Section.NODE), carrier));
        }
        List<Line> lines = new ArrayList<>();
        for (Field line : field.get("lines").entries()) {
            lines.add(line(line.as(Section.LINE)));
        }
        Network network = new Network(field.key(), carrier, chosen, nodes, lines, Network.DEFAULT_TOLERANCE);
        return network.toBuilder()
                .tolerance(amounts.number(
                        only(Network.Physics.GAS, field, "tolerance"), Dimension.FACTOR, network.tolerance()))
                .build();
    }

    private Node node(Field field, String carrier) {
        Field pressure = needed(
                        Network.Physics.GAS,
                        field,
                        "pressure",
                        "a gas node needs 'pressure: {min: 40, max: 70}' or the like")
                .as(Section.RANGE);
        return new Node(
                field.key(),
                components.all(field, carrier),
                profiles.read(pressure.get("min"), Dimension.PRESSURE, Profile.ZERO),
                profiles.limit(pressure.get("max"), Dimension.PRESSURE));
    }

    private Line line(Field field) {
        Field angle = only(Network.Physics.DC, field, "angle").as(Section.RANGE);
        Field compressor = only(Network.Physics.GAS, field, "compressor");
        return new Line(
                field.key(),
                field.get("from").required("name the first node").text(""),
                field.get("to").required("name the second node").text(""),
                profiles.limit(field.get("max"), Dimension.POWER),
                only(Network.Physics.TRANSPORT, field, "one_way").flag(false),
                profiles.efficiency(only(Network.Physics.TRANSPORT, field, "efficiency")),
                amounts.number(
                        needed(Network.Physics.DC, field, "reactance", "give the angle difference per unit of flow"),
                        Dimension.PLAIN,
                        0),
                amounts.number(only(Network.Physics.DC, field, "shift"), Dimension.ANGLE, 0),
                amounts.number(angle.get("min"), Dimension.ANGLE, Double.NEGATIVE_INFINITY),
                amounts.number(angle.get("max"), Dimension.ANGLE, Double.POSITIVE_INFINITY),
                amounts.number(
                        needed(
                                Network.Physics.GAS,
                                field,
                                "k",
                                "give the flow per root of the difference of squared pressures"),
                        Dimension.PLAIN,
                        0),
                compressor.isSet() ? compressor(compressor.as(Section.COMPRESSOR)) : null,
                components.invest(field));
    }

    private Compressor compressor(Field field) {
        return new Compressor(
                amounts.number(field.get("max_ratio"), Dimension.PLAIN, Double.POSITIVE_INFINITY),
                profiles.limit(field.get("max_pressure"), Dimension.PRESSURE),
                amounts.number(field.get("fuel"), Dimension.FACTOR, 0));
    }

    private Field needed(Network.Physics owner, Field parent, String key, String advice) {
        Field field = only(owner, parent, key);
        return physics == owner ? field.required(advice) : field;
    }

    private Field only(Network.Physics owner, Field parent, String key) {
        Field field = parent.get(key);
        if (physics == null) {
            field.skip();
        } else if (physics != owner && field.isGiven()) {
            field.fail("does not apply in a " + physics.name().toLowerCase(Locale.ROOT)
                    + " network; remove it, or give the network 'physics: "
                    + owner.name().toLowerCase(Locale.ROOT) + "'");
        }
        return field;
    }
}
