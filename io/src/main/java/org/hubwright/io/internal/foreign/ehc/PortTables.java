package org.hubwright.io.internal.foreign.ehc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Side;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.hubwright.io.internal.foreign.matlab.MatrixRow;

/** The optional tables whose rows are {@code node type values…}, with one value or one for each step. */
final class PortTables {
    static final String PRICE = "price";
    static final String LOAD = "load";
    static final List<String> NAMES = List.of(PRICE, LOAD, "min_in", "max_in", "min_out", "max_out");

    private record Key(String table, int node, int type) {}

    private final Map<Key, Profile> values = new HashMap<>();
    private final Set<String> present = new HashSet<>();
    private int steps;

    /** Starts with the steps that the file states, or 0. */
    PortTables(int steps) {
        this.steps = steps;
    }

    /** Returns the name of the table of a lower or upper limit. */
    static String limit(String bound, Side side) {
        return bound + (side == Side.IN ? "_in" : "_out");
    }

    void read(String table, MatrixRow row, NodeRow node, int type) {
        row.requireNumbers();
        Side side = table.equals(LOAD) || table.endsWith("_in") ? Side.IN : Side.OUT;
        Mistake.unless(!table.equals(PRICE) || node.type == NodeType.INPUT, "only an input node has a price");
        Mistake.unless(
                table.equals(LOAD) == (node.type == NodeType.OUTPUT),
                "an output node has a load, and nothing else has");
        Mistake.unless(
                node.types(side).contains(type),
                "no branch of type " + type + (side == Side.IN ? " enters" : " leaves") + " node " + node.id);
        double[] numbers = new double[Math.max(1, row.size() - 2)];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = row.limit(i + 2, "a value");
        }
        if (numbers.length > 1) {
            Mistake.unless(
                    steps == 0 || steps == numbers.length,
                    "the row has " + numbers.length + " values for " + steps
                            + " steps; give one, or one for each step");
            steps = numbers.length;
        }
        Profile profile = numbers.length == 1 ? Profile.of(numbers[0]) : Series.of(numbers);
        Mistake.unless(
                values.put(new Key(table, node.id, type), profile) == null,
                "there is a second row for node " + node.id + " and type " + type);
        present.add(table);
    }

    int steps() {
        return Math.max(1, steps);
    }

    /** Returns a price or a load. A file gives all of them, or none if it only describes a structure. */
    Profile economic(String table, NodeRow node, int type) {
        Profile value = values.get(new Key(table, node.id, type));
        Mistake.unless(
                value != null || !(present.contains(PRICE) || present.contains(LOAD)),
                "ehc." + table + " lacks a row '" + node.id + " " + type + " value';"
                        + " give every input a price and every output a load, or none of them");
        return Objects.requireNonNullElse(value, Profile.ZERO);
    }

    Port port(NodeRow node, Side side, int type, double efficiency) {
        return Port.builder()
                .efficiency(efficiency)
                .min(values.getOrDefault(new Key(limit("min", side), node.id, type), Profile.ZERO))
                .max(values.getOrDefault(new Key(limit("max", side), node.id, type), Profile.UNLIMITED))
                .build();
    }
}
