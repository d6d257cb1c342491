package org.hubwright.formulation.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Row;
import org.hubwright.solver.Program;

/**
 * Writes rows in the solver's units. While the model is first built, a row on one column becomes that column's
 * bounds, and a row that the bounds already imply is left out.
 */
public final class RowBuilder implements Row {
    private static final double ROUNDING = 1e-12;

    private final Program program;
    private final BitSet powerColumns;
    private final double powerUnit;
    private final Prices prices;
    private final List<Program.Product> products = new ArrayList<>();
    private int[] columns = new int[64];
    private double[] coefficients = new double[64];
    private int size;
    private double constant;
    private boolean priced;
    private String label = "";
    private int stage;
    private boolean simplifying = true;

    RowBuilder(Program program, BitSet powerColumns, double powerUnit, Prices prices) {
        this.program = program;
        this.powerColumns = powerColumns;
        this.powerUnit = powerUnit;
        this.prices = prices;
    }

    RowBuilder start(String newLabel, int newStage) {
        label = newLabel;
        stage = newStage;
        size = 0;
        constant = 0;
        priced = false;
        products.clear();
        return this;
    }

    void stopSimplifying() {
        simplifying = false;
    }

    @Override
    public RowBuilder add(Linear expression, int index, double factor) {
        if (factor != 0) {
            constant += factor * expression.constantAt(index);
            for (int term = 0; term < expression.terms(); term++) {
                addColumn(expression.column(term, index), factor * expression.coefficient(term, index));
            }
        }
        return this;
    }

    @Override
    public RowBuilder addProduct(Linear first, Linear second, int index, double factor) {
        add(second, index, factor * first.constantAt(index));
        for (int a = 0; a < first.terms(); a++) {
            double outer = factor * first.coefficient(a, index);
            addColumn(first.column(a, index), outer * second.constantAt(index));
            for (int b = 0; b < second.terms(); b++) {
                double coefficient = outer * second.coefficient(b, index);
                if (coefficient != 0 && first.column(a, index) >= 0 && second.column(b, index) >= 0) {
                    products.add(new Program.Product(0, first.column(a, index), second.column(b, index), coefficient));
                }
            }
        }
        return this;
    }

    private void addColumn(int column, double coefficient) {
        if (coefficient == 0) {
            return;
        }
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        priced |= column < 0;
        columns[size] = column;
        coefficients[size++] = coefficient;
    }

    @Override
    public void between(double lower, double upper) {
        double low = lower - constant;
        double high = upper - constant;
        boolean plain = simplifying && !priced && products.isEmpty();
        if (!plain || !(size == 1 ? tighten(low, high) : isImplied(low, high))) {
            write(low, high);
        }
    }

    /** Finishes the row as it is, and returns its index. */
    public int exactly(double lower, double upper) {
        return write(lower - constant, upper - constant);
    }

    private boolean tighten(double low, double high) {
        int column = columns[0];
        double coefficient = coefficients[0];
        double lower = Math.max(program.lower(column), (coefficient > 0 ? low : high) / coefficient);
        double upper = Math.min(program.upper(column), (coefficient > 0 ? high : low) / coefficient);
        if (program.isInteger(column)) {
            lower = Math.ceil(lower - 1e-9);
            upper = Math.floor(upper + 1e-9);
        }
        // A contradiction stays a row: not every solver takes crossed bounds.
        if (lower > upper + ROUNDING * Math.abs(upper)) {
            return false;
        }
        program.setBounds(column, Math.min(lower, upper) + 0.0, upper + 0.0);
        return true;
    }

    private boolean isImplied(double low, double high) {
        double least = 0;
        double most = 0;
        for (int term = 0; term < size; term++) {
            double coefficient = coefficients[term];
            double lower = program.lower(columns[term]);
            double upper = program.upper(columns[term]);
            least += coefficient * (coefficient > 0 ? lower : upper);
            most += coefficient * (coefficient > 0 ? upper : lower);
        }
        double room = ROUNDING * Math.abs(constant);
        return least >= low - room - ROUNDING * Math.abs(low) && most <= high + room + ROUNDING * Math.abs(high);
    }

    private int write(double low, double high) {
        double scale = powerUnit == 1 ? 1 : 1 / (holdsPower() ? powerUnit : largestCoefficient());
        for (int term = 0; term < size; term++) {
            if (columns[term] < 0) {
                prices.record(columns[term], program.rows(), coefficients[term] * scale);
            } else {
                program.addTerm(columns[term], coefficients[term] * scale);
            }
        }
        for (int product = 0; product < products.size(); product++) {
            Program.Product term = products.get(product);
            program.addProduct(term.first(), term.second(), term.coefficient() * scale);
        }
        return program.endRow(label, stage, low * scale + 0.0, high * scale + 0.0);
    }

    private double largestCoefficient() {
        double largest = 0;
        for (int term = 0; term < size; term++) {
            largest = Math.max(largest, Math.abs(coefficients[term]));
        }
        return largest == 0 ? 1 : Magnitudes.powerOfTwoNear(largest);
    }

    private boolean holdsPower() {
        for (int term = 0; term < size; term++) {
            if (columns[term] < 0 || powerColumns.get(columns[term])) {
                return true;
            }
        }
        for (Program.Product product : products) {
            if (powerColumns.get(product.first()) || powerColumns.get(product.second())) {
                return true;
            }
        }
        return false;
    }
}
