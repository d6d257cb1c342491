package org.hubwright.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A minimisation problem in primitive arrays.
 *
 * <pre>
 * min  offset + Σ cost·x + Σ quadraticCost·x²
 * s.t. rowLower ≤ Σ coefficient·x + Σ coefficient·x·y ≤ rowUpper,  lower ≤ x ≤ upper
 * </pre>
 *
 * <p>Columns and rows are only ever added, and a row's terms never change; bounds, costs and integrality may. Each
 * column and row carries a label, shared by its family, and a stage (its time step, or {@link #NO_STAGE}).
 * A program is not thread-safe.
 */
public final class Program {
    /** The stage of a column or row that belongs to no single step. */
    public static final int NO_STAGE = -1;

    private final Entries columns;
    private final Entries rows;
    private final SparseRows matrix;
    private final List<Product> products;
    private final BitSet integers;
    private double[] cost = new double[0];
    private double[] quadraticCost = new double[0];
    private double offset;

    /** The term {@code coefficient × first × second} of a row. */
    public record Product(int row, int first, int second, double coefficient) {}

    /** Creates an empty program. */
    public Program() {
        this(new Entries(), new Entries(), new SparseRows(), new ArrayList<>(), new BitSet());
    }

    private Program(Entries columns, Entries rows, SparseRows matrix, List<Product> products, BitSet integers) {
        this.columns = columns;
        this.rows = rows;
        this.matrix = matrix;
        this.products = products;
        this.integers = integers;
    }

    /** Returns an independent copy. */
    public Program copy() {
        Program copy = new Program(
                columns.copy(), rows.copy(), matrix.copy(), new ArrayList<>(products), (BitSet) integers.clone());
        copy.cost = cost.clone();
        copy.quadraticCost = quadraticCost.clone();
        copy.offset = offset;
        return copy;
    }

    /** Adds a continuous column that costs nothing, and returns its index. */
    public int addColumn(String label, int stage, double lower, double upper) {
        int column = columns.add(label, stage, lower, upper);
        if (column == cost.length) {
            cost = Arrays.copyOf(cost, Math.max(16, 2 * column));
        }
        return column;
    }

    /** Adds columns for the stages 0 to {@code count - 1}, and returns the index of the first. */
    public int addColumns(String label, int count, double lower, double upper) {
        int first = columns();
        for (int stage = 0; stage < count; stage++) {
            addColumn(label, stage, lower, upper);
        }
        return first;
    }

    /** Adds a term to the row under construction. Terms of one column are summed, and zeros are dropped. */
    public Program addTerm(int column, double coefficient) {
        matrix.add(Objects.checkIndex(column, columns()), coefficient);
        return this;
    }

    /** Adds a product of two columns to the row under construction. */
    public Program addProduct(int first, int second, double coefficient) {
        Objects.checkIndex(first, columns());
        Objects.checkIndex(second, columns());
        products.add(new Product(rows(), first, second, coefficient));
        return this;
    }

    /** Completes the row under construction, and returns its index. */
    public int endRow(String label, int stage, double lower, double upper) {
        matrix.endRow();
        return rows.add(label, stage, lower, upper);
    }

    /** Changes a column's bounds. */
    public void setBounds(int column, double lower, double upper) {
        columns.setBounds(column, lower, upper);
    }

    /** Changes a row's bounds. */
    public void setRowBounds(int row, double lower, double upper) {
        rows.setBounds(row, lower, upper);
    }

    /** Changes a column's linear cost. */
    public void setCost(int column, double value) {
        cost[Objects.checkIndex(column, columns())] = value;
    }

    /** Changes the coefficient of a column's square in the objective, which must not be negative. */
    public void setQuadraticCost(int column, double value) {
        if (!(value >= 0)) {
            throw new IllegalArgumentException("a quadratic cost must not be negative, but is " + value);
        }
        if (Objects.checkIndex(column, columns()) >= quadraticCost.length) {
            quadraticCost = Arrays.copyOf(quadraticCost, cost.length);
        }
        quadraticCost[column] = value;
    }

    /** Makes a column integer or continuous. */
    public void setInteger(int column, boolean integer) {
        integers.set(Objects.checkIndex(column, columns()), integer);
    }

    /** Changes the objective's constant. */
    public void setOffset(double value) {
        offset = value;
    }

    /** Returns the number of columns. */
    public int columns() {
        return columns.size;
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows.size;
    }

    /** Returns the number of integer columns. */
    public int integers() {
        return integers.cardinality();
    }

    /** Returns the number of linear terms in all rows. */
    public int nonZeros() {
        return matrix.start[rows()];
    }

    /** Returns a column's lower bound, which may be infinite. */
    public double lower(int column) {
        return columns.lower[column];
    }

    /** Returns a column's upper bound, which may be infinite. */
    public double upper(int column) {
        return columns.upper[column];
    }

    /** Returns a column's linear cost. */
    public double cost(int column) {
        return cost[column];
    }

    /** Returns the coefficient of a column's square in the objective. */
    public double quadraticCost(int column) {
        return column < quadraticCost.length ? quadraticCost[column] : 0;
    }

    /** Returns whether a column is integer. */
    public boolean isInteger(int column) {
        return integers.get(column);
    }

    /** Returns the objective's constant. */
    public double offset() {
        return offset;
    }

    /** Returns a row's lower bound, which may be infinite. */
    public double rowLower(int row) {
        return rows.lower[row];
    }

    /** Returns a row's upper bound, which may be infinite. */
    public double rowUpper(int row) {
        return rows.upper[row];
    }

    /** Returns the position of a row's first term; for {@code rows()}, the position after the last row. */
    public int rowStart(int row) {
        return matrix.start[row];
    }

    /** Returns the column of the term at a position. */
    public int termColumn(int position) {
        return matrix.column[position];
    }

    /** Returns the coefficient of the term at a position. */
    public double termCoefficient(int position) {
        return matrix.coefficient[position];
    }

    /** Returns the products of all rows, in row order. */
    public List<Product> products() {
        return Collections.unmodifiableList(products);
    }

    /** Returns the label of a column's family. */
    public String columnLabel(int column) {
        return columns.label[column];
    }

    /** Returns a column's stage. */
    public int columnStage(int column) {
        return columns.stage[column];
    }

    /** Returns the label of a row's family. */
    public String rowLabel(int row) {
        return rows.label[row];
    }

    /** Returns a row's stage. */
    public int rowStage(int row) {
        return rows.stage[row];
    }

    /** Returns whether any column has a quadratic cost. */
    public boolean isQuadratic() {
        for (double value : quadraticCost) {
            if (value != 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns what a solver must be able to do to take this program as it stands. */
    public Set<Capability> needs() {
        boolean quadratic = isQuadratic();
        Capability continuous = quadratic ? Capability.QP : Capability.LP;
        Capability mixed = quadratic ? Capability.MIQP : Capability.MILP;
        Set<Capability> needs = EnumSet.of(integers.isEmpty() ? continuous : mixed);
        if (!products.isEmpty()) {
            needs.add(Capability.BILINEAR);
        }
        return needs;
    }

    /** Returns the objective at a point. */
    public double objectiveAt(double[] values) {
        double sum = offset;
        for (int column = 0; column < columns(); column++) {
            sum += (cost[column] + quadraticCost(column) * values[column]) * values[column];
        }
        return sum;
    }
}
