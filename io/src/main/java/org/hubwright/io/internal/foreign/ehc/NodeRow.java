package org.hubwright.io.internal.foreign.ehc;

import java.util.SortedSet;
import java.util.TreeSet;
import org.hubwright.core.model.Side;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.hubwright.io.internal.foreign.common.Words;
import org.hubwright.io.internal.foreign.matlab.MatrixRow;

/** A row of the node table, {@code number [name] type parameters…}, and the branch types that reach it. */
final class NodeRow {
    final int id;
    final String name;
    final NodeType type;
    final MatrixRow row;
    final SortedSet<Integer> inputs = new TreeSet<>();
    final SortedSet<Integer> outputs = new TreeSet<>();
    private final int firstParameter;

    NodeRow(MatrixRow row) {
        this.row = row;
        id = row.whole(0, "the node's number", -1_000_000, Integer.MAX_VALUE);
        String given = row.word(1);
        firstParameter = given == null ? 2 : 3;
        type = NodeType.of(
                row.whole(firstParameter - 1, "the node type", NodeType.INPUT.number, NodeType.ADJUSTABLE_BOTH.number));
        Mistake.unless(
                (id < 0) == (type == NodeType.INPUT) && (id != 0 || type == NodeType.OUTPUT),
                "node " + id + " has type " + type.number + "; inputs have type -1 and numbers below 0,"
                        + " and node 0 is the output, of type 0");
        name = id == -1
                ? "input"
                : id == 0
                        ? "output"
                        : given == null ? "node" + Integer.toString(id).replace('-', '_') : given;
    }

    /** Returns a row for the input or the output, which the node table need not list. */
    static NodeRow implied(int id) {
        return new NodeRow(MatrixRow.of(id, id));
    }

    /** Returns the name of the component at a port; an input or output node is one component a carrier. */
    String component(String carrier) {
        boolean shared = type == NodeType.INPUT ? outputs.size() > 1 : type == NodeType.OUTPUT && inputs.size() > 1;
        return shared || id == -1 || id == 0 ? name + "_" + carrier : name;
    }

    SortedSet<Integer> types(Side side) {
        return side == Side.IN ? inputs : outputs;
    }

    /** Returns the parameters, of which those after the first {@code least} default to 0. Zeros may pad the row. */
    double[] parameters(int least, int most, String meaning) {
        double[] parameters = new double[most];
        for (int i = 0; i < least || firstParameter + i < row.size(); i++) {
            double value = row.limit(firstParameter + i, "parameter " + (i + 1) + " (" + meaning + ")");
            if (i < most) {
                parameters[i] = value;
            } else if (value != 0) {
                throw new Mistake(label() + " takes " + meaning + ", so its parameter " + (i + 1) + " must be 0, not "
                        + Words.spell(value));
            }
        }
        return parameters;
    }

    String label() {
        return "node " + id + " (type " + type.number + ")";
    }
}
