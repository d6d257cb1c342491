package org.hubwright.io.internal.foreign.ehn;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Compressor;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Port;
import org.hubwright.io.internal.foreign.common.LineMistakes;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.hubwright.io.internal.foreign.common.Refusals;
import org.hubwright.io.internal.text.Excerpts;

/** An IC line and the lines under it: arcs, then the sections of generators, loads, pressures and compressors. */
final class NetworkBlock {
    private static final int MOST_NODES = 250_000;

    private enum Section {
        ARCS,
        GENERATORS,
        LOADS,
        COMPRESSORS,
        PRESSURES
    }

    final int id;
    final String name;
    final String carrier;
    final int nodeCount;
    private final NetworkType type;
    private final int line;
    private final SeriesBook series;
    private final LineMistakes mistakes;
    private final Map<Section, Integer> announced = new TreeMap<>();
    private final Map<Section, Integer> found = new TreeMap<>();
    private final Map<Integer, List<Component>> components = new HashMap<>();
    private final Map<Integer, Port> pressures = new HashMap<>();
    private final Map<Integer, Line> arcs = new LinkedHashMap<>();
    private Section section = Section.ARCS;

    /** Reads {@code IC id type nodes arcs generators loads compressors [carrier]}, after its keyword. */
    NetworkBlock(Statement header, Collection<NetworkBlock> earlier, SeriesBook series, LineMistakes mistakes) {
        this.series = series;
        this.mistakes = mistakes;
        line = header.line();
        id = header.whole("the network's ID", 0, Integer.MAX_VALUE);
        type = NetworkType.of(header.whole("the network's type", 1, NetworkType.values().length));
        int nodesLeft = MOST_NODES - earlier.stream().mapToInt(n -> n.nodeCount).sum();
        nodeCount = header.whole("the number of nodes", 1, nodesLeft);
        for (Section counted : List.of(Section.ARCS, Section.GENERATORS, Section.LOADS, Section.COMPRESSORS)) {
            announced.put(counted, header.whole("the number of " + label(counted), 0, Integer.MAX_VALUE));
        }
        String given = header.atEnd() ? type.carrier : header.word("the carrier");
        Mistake.unless(
                SeriesBook.NAME.matcher(given).matches(),
                Excerpts.quote(given) + " is no carrier's name; IC takes seven numbers, and a carrier if you like");
        header.end();
        // Each network has a carrier of its own, so that one converter can feed two of a type.
        carrier = unique(given, earlier.stream().map(n -> n.carrier).toList());
        name = unique(
                given.equals(type.carrier) ? type.networkName : given,
                earlier.stream().map(n -> n.name).toList());
        mistakes.origin(line, "networks", name);
    }

    static String nodeName(int node) {
        return "n" + node;
    }

    void read(Statement statement) {
        for (Section next : Section.values()) {
            if (statement.take(next.name())) {
                section = next;
                statement.end();
                return;
            }
        }
        if (Character.isLetter(statement.text().charAt(0))) {
            throw new Mistake(Excerpts.quote(statement.text()) + " starts no section; "
                    + Spelling.hint(statement.text(), List.of("Generators", "Loads", "Pressures", "Compressors")));
        }
        int number = found.merge(section, 1, Integer::sum);
        switch (section) {
            case ARCS -> readArc(statement, number);
            case COMPRESSORS -> readCompressor(statement);
            case PRESSURES -> readPressure(statement);
            case GENERATORS, LOADS -> readTerminal(statement, number);
        }
        statement.end();
    }

    /** Compares the lines found with the counts of the IC line. */
    void checkCounts() {
        announced.forEach((counted, count) -> {
            int lines = found.getOrDefault(counted, 0);
            if (lines != count) {
                mistakes.add(
                        line, "network " + id + " announces " + count + " " + label(counted) + ", but has " + lines);
            }
        });
        if (type == NetworkType.GAS && !arcs.isEmpty() && !found.containsKey(Section.PRESSURES)) {
            mistakes.add(
                    line,
                    "a gas network with arcs needs a section Pressures, with a line 'node lim(min,max)' for each node;"
                            + " type 5 is a network without pressures");
        }
    }

    Network build() {
        List<Node> nodes = new ArrayList<>(nodeCount);
        for (int node = 1; node <= nodeCount; node++) {
            Port pressure = pressures.getOrDefault(node, Port.FREE);
            nodes.add(
                    new Node(nodeName(node), components.getOrDefault(node, List.of()), pressure.min(), pressure.max()));
        }
        boolean withoutPipes = type == NetworkType.GAS && arcs.isEmpty() && pressures.isEmpty();
        return Network.builder(name, carrier)
                .physics(withoutPipes ? Network.Physics.TRANSPORT : type.physics)
                .nodes(nodes)
                .lines(List.copyOf(arcs.values()))
                .build();
    }

    private void readArc(Statement statement, int number) {
        Line.Builder arc = Line.builder("l" + number, nodeName(node(statement)), nodeName(node(statement)));
        switch (type.physics) {
            case DC -> arc.reactance(Statement.number(statement.word("the reactance"), "the reactance"));
            case GAS -> arc.k(Statement.number(statement.word("k"), "k"));
            case TRANSPORT -> arc.efficiency(series.profile(statement.word("the efficiency")));
        }
        arc.max(series.profile(statement.word("the capacity (Inf for none)")));
        if (type.physics == Network.Physics.TRANSPORT) {
            arc.oneWay(statement.take("oneway"));
        } else if (type.physics == Network.Physics.DC) {
            if (statement.hasBlock("shift")) {
                arc.shift(Statement.number(
                        statement.block("shift", 1, 1, "shift(radians)").get(0), "the shift"));
            }
            if (statement.hasBlock("angle")) {
                List<String> range = statement.block("angle", 2, 2, "angle(min,max)");
                arc.minAngle(Statement.number(range.get(0), "the least angle"))
                        .maxAngle(Statement.number(range.get(1), "the greatest angle"));
            }
        }
        arcs.put(number, arc.build());
        mistakes.origin(statement.line(), "networks", name, "lines", "l" + number);
    }

    private void readCompressor(Statement statement) {
        Mistake.unless(type == NetworkType.GAS, "only a gas network (type 1) has compressors");
        int number = statement.whole("the arc's number", 1, found.getOrDefault(Section.ARCS, 1));
        Compressor.Builder compressor = Compressor.builder()
                .maxRatio(Statement.number(statement.word("the greatest ratio"), "the greatest ratio"))
                .fuel(Statement.number(statement.word("the fuel per unit of flow"), "the fuel"));
        if (!statement.atEnd()) {
            compressor.maxPressure(series.profile(statement.word("the highest pressure")));
        }
        Line arc = arcs.get(number);
        Mistake.unless(arc != null || found.containsKey(Section.ARCS), "the network has no arcs");
        if (arc != null) {
            Mistake.unless(arc.compressor() == null, "arc " + number + " has a compressor already");
            arcs.put(number, arc.toBuilder().compressor(compressor.build()).build());
            mistakes.origin(statement.line(), "networks", name, "lines", arc.name(), "compressor");
        }
    }

    private void readPressure(Statement statement) {
        Mistake.unless(type == NetworkType.GAS, "only a gas network (type 1) has pressures");
        int node = node(statement);
        Mistake.unless(pressures.put(node, series.limits(statement)) == null, "node " + node + " is listed twice");
        mistakes.origin(statement.line(), "networks", name, "nodes", nodeName(node), "pressure");
    }

    private void readTerminal(Statement statement, int number) {
        int node = node(statement);
        Component component = section == Section.GENERATORS
                ? Terminals.generator(statement, "gen" + number, carrier, series)
                : Terminals.load(statement, "load" + number, carrier, series);
        components.computeIfAbsent(node, key -> new ArrayList<>()).add(component);
        List<String> path = Refusals.path(List.of("networks", name, "nodes", nodeName(node)), component);
        mistakes.origin(statement.line(), path.toArray(String[]::new));
    }

    private int node(Statement statement) {
        return statement.whole("the node", 1, nodeCount);
    }

    private String unique(String wanted, List<String> taken) {
        return taken.contains(wanted) ? unique(wanted + "_" + id, taken) : wanted;
    }

    private static String label(Section section) {
        return section.name().toLowerCase(Locale.ROOT);
    }
}
