package org.hubwright.solver.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.solver.Program;
import org.hubwright.solver.internal.Programs;

/** A program as a file holds it: named columns, and named constraints in place of rows. */
final class Layout {
    /** A row, or one side of it. At least one bound is finite. */
    record Constraint(String name, int row, double lower, double upper) {}

    /** Two columns that are multiplied, the lower index first. */
    record Pair(int first, int second) {}

    private final String[] columnNames;
    private final List<Constraint> constraints = new ArrayList<>();
    private final Map<Integer, Map<Pair, Double>> products = new HashMap<>();

    Layout(Program program, boolean formatHasRanges) {
        Names names = new Names();
        columnNames = new String[program.columns()];
        for (int column = 0; column < columnNames.length; column++) {
            columnNames[column] = names.next(program.columnLabel(column), program.columnStage(column));
        }
        for (Program.Product product : program.products()) {
            Pair pair =
                    new Pair(Math.min(product.first(), product.second()), Math.max(product.first(), product.second()));
            products.computeIfAbsent(product.row(), row -> new LinkedHashMap<>())
                    .merge(pair, product.coefficient(), Double::sum);
        }
        addConstraints(program, formatHasRanges);
    }

    private void addConstraints(Program program, boolean formatHasRanges) {
        Names names = new Names();
        for (int row = 0; row < program.rows(); row++) {
            double lower = program.rowLower(row);
            double upper = program.rowUpper(row);
            String label = program.rowLabel(row);
            int stage = program.rowStage(row);
            boolean twoSided = lower != upper && Double.isFinite(lower) && Double.isFinite(upper);
            // A range can neither be empty nor belong to a quadratic row.
            if (twoSided && (!formatHasRanges || lower > upper || products.containsKey(row))) {
                constraints.add(
                        new Constraint(names.next(label + ".min", stage), row, lower, Double.POSITIVE_INFINITY));
                constraints.add(
                        new Constraint(names.next(label + ".max", stage), row, Double.NEGATIVE_INFINITY, upper));
            } else if (!Programs.isFreeRow(program, row)) {
                constraints.add(new Constraint(names.next(label, stage), row, lower, upper));
            }
        }
    }

    String name(int column) {
        return columnNames[column];
    }

    List<Constraint> constraints() {
        return constraints;
    }

    /** Returns the coefficient of each product in a constraint, with repeats summed. */
    Map<Pair, Double> products(Constraint constraint) {
        return products.getOrDefault(constraint.row(), Map.of());
    }

    /** Returns text that reads back as exactly this number. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the program holds " + value + " where a file needs a finite number");
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }
}
