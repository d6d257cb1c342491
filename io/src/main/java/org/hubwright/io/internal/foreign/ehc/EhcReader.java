package org.hubwright.io.internal.foreign.ehc;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.model.Units;
import org.hubwright.io.internal.foreign.common.LineMistakes;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.hubwright.io.internal.foreign.common.Refusals;
import org.hubwright.io.internal.foreign.common.Words;
import org.hubwright.io.internal.foreign.matlab.Assignment;
import org.hubwright.io.internal.foreign.matlab.MatlabFile;
import org.hubwright.io.internal.foreign.matlab.MatrixRow;
import org.hubwright.io.internal.text.Excerpts;

/** Reads the ehc tables as a case of one hub, whose branches keep the order of their numbers. */
public final class EhcReader {
    private static final int MOST_STEPS = 1_000_000;
    private static final int MOST_CARRIERS = 1_000;
    private static final List<String> FIELDS = Stream.concat(
                    Stream.of("node", "branch", "carrier", "level", "name", "unit", "currency", "steps", "hours"),
                    PortTables.NAMES.stream())
            .toList();

    private final Map<String, Assignment> fields;
    private final LineMistakes mistakes;
    private final Carriers carriers = new Carriers();
    private final Map<Integer, NodeRow> nodes = new LinkedHashMap<>();
    private final Map<Integer, BranchRow> branches = new TreeMap<>();
    private final Set<List<Integer>> joined = new HashSet<>();
    private final Map<Integer, MatrixRow> levels = new HashMap<>();
    private String hubName = "hub";
    private Units units = Units.DEFAULT;
    private Duration step = Duration.ofHours(1);
    private int steps;

    private record BranchRow(int type, NodeRow source, NodeRow sink, double capacity) {}

    private EhcReader(Map<String, Assignment> fields, LineMistakes mistakes) {
        this.fields = fields;
        this.mistakes = mistakes;
    }

    /** Reads the case of a file. */
    public static Case read(MatlabFile file, String name, LineMistakes mistakes) {
        EhcReader reader = new EhcReader(file.structWith("node"), mistakes);
        reader.readSettings();
        PortTables tables = reader.readTables();
        return Case.builder(TimeAxis.builder(tables.steps()).step(reader.step).build())
                .name(name)
                .units(reader.units)
                .hub(reader.hub(tables))
                .build();
    }

    private void readSettings() {
        fields.forEach((name, field) -> mistakes.attempt(field.line(), () -> {
            switch (name) {
                case "name" -> hubName = field.text();
                case "unit" -> units = new Units(Words.power(field.text()), units.currency());
                case "currency" -> units = new Units(units.power(), field.text());
                case "steps" -> steps = field.single().whole(0, field.name(), 1, MOST_STEPS);
                case "hours" -> step = Words.step(field.single().number(0, field.name()));
                case "carrier" -> {
                    Words.whole(field.table().size(), "the number of carriers", 0, MOST_CARRIERS);
                    rows(name, carriers::define);
                    carriers.requireDistinct();
                }
                default -> {
                    Mistake.unless(FIELDS.contains(name), field.name() + " is unknown; " + Spelling.hint(name, FIELDS));
                    field.table();
                }
            }
        }));
        for (String required : List.of("node", "branch")) {
            if (!fields.containsKey(required)) {
                mistakes.add(0, "the table ehc." + required + " = [ … ] is missing");
            }
        }
        mistakes.throwIfAny();
    }

    private PortTables readTables() {
        rows("node", row -> {
            NodeRow node = new NodeRow(row);
            Mistake.unless(nodes.putIfAbsent(node.id, node) == null, "node " + node.id + " is listed twice");
        });
        mistakes.throwIfAny();
        nodes.computeIfAbsent(-1, NodeRow::implied);
        nodes.computeIfAbsent(0, NodeRow::implied);
        rows("branch", this::readBranch);
        mistakes.throwIfAny();
        PortTables tables = new PortTables(steps);
        for (String table : PortTables.NAMES) {
            rows(table, row -> tables.read(table, row, node(row, 0, "the node"), carriers.type(row, 1)));
        }
        rows("level", row -> {
            NodeRow node = node(row, 0, "the node");
            Mistake.unless(node.type == NodeType.STORAGE, node.label() + " is no storage, and has no level");
            Mistake.unless(row.size() == 3, "a row of ehc.level is a node, its initial level and its final level");
            NodeComponents.initial(row);
            NodeComponents.end(row);
            Mistake.unless(levels.put(node.id, row) == null, "there is a second row for node " + node.id);
        });
        mistakes.throwIfAny();
        return tables;
    }

    /** Reads {@code number [name] type source sink [capacity]}. */
    private void readBranch(MatrixRow row) {
        int id = row.whole(0, "the branch's number", 1, Integer.MAX_VALUE);
        int first = row.word(1) == null ? 1 : 2;
        Mistake.unless(
                row.size() <= first + 4, "a branch is a number, a name if you like, type, source, sink and capacity");
        int type = carriers.type(row, first);
        NodeRow source = node(row, first + 1, "the source");
        NodeRow sink = node(row, first + 2, "the sink");
        Mistake.unless(source.type != NodeType.OUTPUT, "branch " + id + " starts at an output; are its ends swapped?");
        Mistake.unless(sink.type != NodeType.INPUT, "branch " + id + " ends at an input; are its ends swapped?");
        double capacity = row.size() > first + 3 ? row.limit(first + 3, "the capacity") : 0;
        Mistake.unless(capacity >= 0, "the capacity is " + Words.spell(capacity) + "; 0 stands for no limit");
        Mistake.unless(!branches.containsKey(id), "branch " + id + " is listed twice");
        Mistake.unless(
                joined.add(List.of(type, source.id, sink.id)),
                "an earlier branch has the same type, source and sink; make them one");
        branches.put(id, new BranchRow(type, source, sink, capacity));
        source.outputs.add(type);
        sink.inputs.add(type);
    }

    private Hub hub(PortTables tables) {
        List<Component> all = new ArrayList<>();
        Set<String> names = new HashSet<>();
        NodeComponents components = new NodeComponents(carriers, tables);
        for (NodeRow node : nodes.values()) {
            mistakes.attempt(node.row.line(), () -> {
                for (Component component : components.of(node, levels.get(node.id))) {
                    Mistake.unless(
                            names.add(component.name()), "a second node is named " + Excerpts.quote(component.name()));
                    all.add(component);
                    mistakes.origin(
                            node.row.line(),
                            Refusals.path(List.of("hubs", hubName), component).toArray(String[]::new));
                }
            });
        }
        mistakes.throwIfAny();
        List<Branch> wiring = new ArrayList<>();
        for (BranchRow branch : branches.values()) {
            String carrier = carriers.name(branch.type());
            wiring.add(Branch.builder(
                            branch.source().component(carrier), branch.sink().component(carrier))
                    .carrier(carrier)
                    .max(branch.capacity() == 0 ? Profile.UNLIMITED : Profile.of(branch.capacity()))
                    .build());
        }
        return Hub.builder(hubName).components(all).branches(wiring).build();
    }

    private NodeRow node(MatrixRow row, int column, String what) {
        int id = row.whole(column, what, -1_000_000, Integer.MAX_VALUE);
        NodeRow node = nodes.get(id);
        if (node == null) {
            throw new Mistake(what + " is " + id + ", which the node table lacks");
        }
        return node;
    }

    private void rows(String table, Consumer<MatrixRow> reading) {
        Assignment field = fields.get(table);
        for (MatrixRow row : field == null ? List.<MatrixRow>of() : field.rows()) {
            mistakes.attempt(row.line(), () -> reading.accept(row));
        }
    }
}
