package org.hubwright.solver.export;

import static org.hubwright.solver.export.Layout.number;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hubwright.solver.Program;
import org.hubwright.solver.export.Layout.Constraint;
import org.hubwright.solver.export.Layout.Pair;
import org.hubwright.solver.internal.Programs;

/** Writes free MPS. */
final class MpsWriter {
    private final Program program;
    private final Writer out;
    private final Layout layout;
    private final boolean hasConstant;
    private String pendingHeading = "";

    MpsWriter(Program program, Writer out) {
        this.program = program;
        this.out = out;
        this.layout = new Layout(program, true);
        this.hasConstant = program.offset() != 0 || program.columns() == 0;
    }

    void write() throws IOException {
        out.write("NAME hubwright\nROWS\n");
        line("N", Names.OBJECTIVE);
        for (Constraint constraint : layout.constraints()) {
            String inequality = isStatedByLower(constraint) ? "G" : "L";
            line(constraint.lower() == constraint.upper() ? "E" : inequality, constraint.name());
        }
        writeColumns();
        writeRightSides();
        writeBounds();
        writeQuadratics();
        out.write("ENDATA\n");
    }

    /** A reader gets a range's other bound by addition, which loses least when that bound is the larger. */
    private static boolean isStatedByLower(Constraint constraint) {
        return Math.abs(constraint.lower()) <= Math.abs(constraint.upper());
    }

    private void writeColumns() throws IOException {
        // Threads each column's entries into a list, in the order of the constraints.
        List<Constraint> constraints = layout.constraints();
        int entries = constraints.stream()
                .mapToInt(constraint -> program.rowStart(constraint.row() + 1) - program.rowStart(constraint.row()))
                .sum();
        int[] head = new int[program.columns()];
        int[] next = new int[entries];
        int[] owner = new int[entries];
        double[] coefficient = new double[entries];
        Arrays.fill(head, -1);
        for (int index = constraints.size() - 1; index >= 0; index--) {
            int row = constraints.get(index).row();
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                next[--entries] = head[program.termColumn(term)];
                head[program.termColumn(term)] = entries;
                owner[entries] = index;
                coefficient[entries] = program.termCoefficient(term);
            }
        }
        out.write("COLUMNS\n");
        for (int column = 0; column < program.columns(); column++) {
            boolean integer = program.isInteger(column);
            if (integer && (column == 0 || !program.isInteger(column - 1))) {
                line("MARKER", "'MARKER'", "'INTORG'");
            }
            if (program.cost(column) != 0 || head[column] < 0) {
                line(layout.name(column), Names.OBJECTIVE, number(program.cost(column)));
            }
            for (int entry = head[column]; entry >= 0; entry = next[entry]) {
                line(layout.name(column), constraints.get(owner[entry]).name(), number(coefficient[entry]));
            }
            if (integer && (column + 1 == program.columns() || !program.isInteger(column + 1))) {
                line("MARKER", "'MARKER'", "'INTEND'");
            }
        }
        if (hasConstant) {
            line(Names.CONSTANT, Names.OBJECTIVE, number(program.offset()));
        }
    }

    private void writeRightSides() throws IOException {
        out.write("RHS\n");
        for (Constraint constraint : layout.constraints()) {
            double side = isStatedByLower(constraint) ? constraint.lower() : constraint.upper();
            if (side != 0) {
                line("RHS", constraint.name(), number(side));
            }
        }
        pendingHeading = "RANGES\n";
        for (Constraint constraint : layout.constraints()) {
            double width = constraint.upper() - constraint.lower();
            if (width > 0 && Double.isFinite(width)) {
                line("RNG", constraint.name(), number(width));
            }
        }
    }

    private void writeBounds() throws IOException {
        pendingHeading = "BOUNDS\n";
        for (int column = 0; column < program.columns(); column++) {
            writeBounds(
                    layout.name(column),
                    Programs.tightLower(program, column),
                    Programs.tightUpper(program, column),
                    program.isInteger(column));
        }
        if (hasConstant) {
            writeBounds(Names.CONSTANT, 1, 1, false);
        }
    }

    private void writeBounds(String name, double lower, double upper, boolean integer) throws IOException {
        if (lower == upper) {
            line("FX", "BND", name, number(lower));
            return;
        }
        if (lower == Double.NEGATIVE_INFINITY) {
            line(upper == Double.POSITIVE_INFINITY ? "FR" : "MI", "BND", name);
        } else if (lower != 0 || upper < 0) {
            // Some readers drop the default lower bound of zero when the upper bound is negative.
            line("LO", "BND", name, number(lower));
        }
        if (upper != Double.POSITIVE_INFINITY) {
            line("UP", "BND", name, number(upper));
        } else if (integer && lower != Double.NEGATIVE_INFINITY) {
            // Without this, readers take an integer column to be binary.
            line("PL", "BND", name);
        }
    }

    private void writeQuadratics() throws IOException {
        // The objective is ½ x'Qx, but a constraint is x'Qx with both triangles of Q.
        pendingHeading = "QUADOBJ\n";
        for (int column = 0; column < program.columns(); column++) {
            if (program.quadraticCost(column) != 0) {
                line(layout.name(column), layout.name(column), number(2 * program.quadraticCost(column)));
            }
        }
        for (Constraint constraint : layout.constraints()) {
            pendingHeading = "QCMATRIX " + constraint.name() + "\n";
            for (Map.Entry<Pair, Double> product : layout.products(constraint).entrySet()) {
                String first = layout.name(product.getKey().first());
                String second = layout.name(product.getKey().second());
                if (first.equals(second)) {
                    line(first, first, number(product.getValue()));
                } else {
                    line(first, second, number(product.getValue() / 2));
                    line(second, first, number(product.getValue() / 2));
                }
            }
        }
    }

    /** Writes a line of data, after its section's heading if it is the first. */
    private void line(String... fields) throws IOException {
        out.write(pendingHeading);
        pendingHeading = "";
        for (String field : fields) {
            out.write(' ');
            out.write(field);
        }
        out.write('\n');
    }
}
