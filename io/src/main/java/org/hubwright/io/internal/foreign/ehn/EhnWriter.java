package org.hubwright.io.internal.foreign.ehn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Compressor;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Supply;
import org.hubwright.io.internal.foreign.common.Refusals;
import org.hubwright.io.internal.foreign.common.Words;
import org.hubwright.io.internal.text.Excerpts;

/** Writes a case as a .ehn file. Hubs, networks and nodes are numbered in their order; comments keep some names. */
public final class EhnWriter {
    private final Refusals refusals = new Refusals(".ehn");
    private final ValueWriter values;
    private final Map<List<String>, String> places = new HashMap<>();

    private EhnWriter(Case input) {
        values = new ValueWriter(input);
    }

    /**
     * Returns the text of a valid case.
     *
     * @throws InvalidInputException with each thing that the format cannot hold
     */
    public static String write(Case input) {
        EhnWriter writer = new EhnWriter(input);
        writer.refusals.unlessPlainDispatch(input);
        if (input.networks().isEmpty()) {
            writer.refusals.add(List.of(), "a case without networks");
            writer.refusals.throwIfAny();
        }
        StringBuilder networks = new StringBuilder();
        for (int i = 0; i < input.networks().size(); i++) {
            networks.append(writer.network(input.networks().get(i), i + 1));
        }
        StringBuilder hubs = new StringBuilder();
        for (int i = 0; i < input.hubs().size(); i++) {
            hubs.append(new HubWriter(input, input.hubs().get(i), writer.values, writer.refusals)
                    .write(i + 1, writer.places));
        }
        writer.refusals.throwIfAny();
        return "SYS " + input.hubs().size() + " " + input.networks().size() + " "
                + input.time().steps() + " "
                + Words.spell(input.time().hours()) + "\n"
                + "Units " + input.units().power().symbol() + " "
                + input.units().currency().replaceAll("^$|[\\p{Cc}\\p{Z}%#=\\[,;]", "_") + "\n"
                + writer.values.definitions() + hubs + networks;
    }

    private String network(Network network, int id) {
        List<String> path = List.of("networks", network.name());
        refusals.unlessEqual(
                path,
                network,
                Network.builder(network.name(), network.carrier())
                        .physics(network.physics())
                        .nodes(network.nodes())
                        .lines(network.lines())
                        .build());
        Map<String, Integer> numbers = new HashMap<>();
        List<String> generators = new ArrayList<>();
        List<String> loads = new ArrayList<>();
        List<String> pressures = new ArrayList<>();
        for (Node node : network.nodes()) {
            int number = numbers.size() + 1;
            numbers.put(node.name(), number);
            places.put(List.of(network.name(), node.name()), "(" + id + "," + number + ")");
            for (Component component : node.components()) {
                List<String> at = Refusals.path(List.of("networks", network.name(), "nodes", node.name()), component);
                if (component instanceof Supply supply) {
                    (Terminals.isFlexibleLoad(supply) ? loads : generators)
                            .add(number + " " + Terminals.write(supply, values, at, refusals));
                } else if (component instanceof Demand demand) {
                    loads.add(number + " " + Terminals.write(demand, values, at, refusals));
                } else {
                    refusals.add(at, "a store at a node; only hubs have stores");
                }
            }
            if (network.physics() == Network.Physics.GAS) {
                pressures.add(number + " " + values.block("lim", node.minPressure(), node.maxPressure()));
            }
        }
        StringBuilder arcs = new StringBuilder();
        List<String> compressors = new ArrayList<>();
        for (int i = 0; i < network.lines().size(); i++) {
            Line line = network.lines().get(i);
            arcs.append(numbers.get(line.from()) + " " + numbers.get(line.to()) + " " + arc(network, line) + "\n");
            Compressor compressor = line.compressor();
            if (compressor != null) {
                compressors.add((i + 1) + " " + Words.spell(new double[] {compressor.maxRatio(), compressor.fuel()})
                        + " " + values.spell(compressor.maxPressure()));
            }
        }
        NetworkType type = NetworkType.of(network);
        return "\nIC " + id + " " + type.number() + " " + numbers.size() + " "
                + network.lines().size() + " "
                + generators.size() + " " + loads.size() + " " + compressors.size()
                + (network.carrier().equals(type.carrier) ? "" : " " + ValueWriter.asName(network.carrier()))
                + " % " + Excerpts.oneLine(network.name()) + "\n"
                + arcs + section("Generators", generators) + section("Loads", loads)
                + section("Pressures", pressures) + section("Compressors", compressors);
    }

    private String arc(Network network, Line line) {
        Line.Builder held = Line.builder(line.name(), line.from(), line.to()).max(line.max());
        String max = " " + values.spell(line.max());
        String text = switch (network.physics()) {
            case TRANSPORT -> {
                held.efficiency(line.efficiency()).oneWay(line.oneWay());
                yield values.spell(line.efficiency()) + max + (line.oneWay() ? " oneway" : "");
            }
            case GAS -> {
                held.k(line.k()).compressor(line.compressor());
                yield Words.spell(line.k()) + max;
            }
            case DC -> {
                held.reactance(line.reactance()).shift(line.shift());
                held.minAngle(line.minAngle()).maxAngle(line.maxAngle());
                boolean limited = Double.isFinite(line.minAngle()) || Double.isFinite(line.maxAngle());
                yield Words.spell(line.reactance())
                        + max
                        + (line.shift() == 0 ? "" : " shift(" + Words.spell(line.shift()) + ")")
                        + (limited
                                ? " " + values.block("angle", Profile.of(line.minAngle()), Profile.of(line.maxAngle()))
                                : "");
            }
        };
        refusals.unlessEqual(List.of("networks", network.name(), "lines", line.name()), line, held.build());
        return text;
    }

    private static String section(String title, List<String> lines) {
        return lines.isEmpty() ? "" : title + "\n" + String.join("\n", lines) + "\n";
    }
}
