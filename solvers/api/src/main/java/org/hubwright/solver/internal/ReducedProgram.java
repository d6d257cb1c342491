package org.hubwright.solver.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.hubwright.solver.Program;

/** A continuous program without its fixed columns, and without the rows that are free or then empty. */
public final class ReducedProgram {
    private static final int GONE = -1;

    private final Program original;
    private final Program reduced = new Program();
    private final int[] newColumn;
    private final int[] newRow;
    private final double[] fixedValues;
    private final boolean infeasible;

    /** Reduces a program, which must not change while this is in use. */
    public ReducedProgram(Program original) {
        this.original = original;
        newColumn = new int[original.columns()];
        newRow = new int[original.rows()];
        fixedValues = new double[original.columns()];
        addColumns();
        addRows();
        Program emptied = original.copy();
        for (int row = 0; row < newRow.length; row++) {
            if (newRow[row] != GONE) {
                emptied.setRowBounds(row, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            }
        }
        infeasible = !Claims.meetsRows(emptied, fixedValues);
    }

    private void addColumns() {
        for (int column = 0; column < newColumn.length; column++) {
            if (original.lower(column) == original.upper(column)) {
                newColumn[column] = GONE;
                fixedValues[column] = original.lower(column);
            } else {
                newColumn[column] = reduced.addColumn("", 0, original.lower(column), original.upper(column));
                reduced.setCost(newColumn[column], original.cost(column));
                reduced.setQuadraticCost(newColumn[column], original.quadraticCost(column));
            }
        }
        reduced.setOffset(original.objectiveAt(fixedValues));
    }

    private void addRows() {
        Arrays.fill(newRow, GONE);
        double[] constant = Claims.activities(original, fixedValues);
        IntFunction<List<Program.Product>> products = Programs.productsByRow(original);
        for (int row = 0; row < newRow.length; row++) {
            boolean binding = !Programs.isFreeRow(original, row);
            boolean filled = false;
            for (int term = original.rowStart(row); binding && term < original.rowStart(row + 1); term++) {
                filled |= addTerm(original.termColumn(term), original.termCoefficient(term));
            }
            for (Program.Product product : products.apply(row)) {
                filled |= binding && addProduct(product);
            }
            if (filled) {
                newRow[row] = reduced.endRow(
                        "", 0, original.rowLower(row) - constant[row], original.rowUpper(row) - constant[row]);
            }
        }
    }

    private boolean addTerm(int column, double coefficient) {
        if (newColumn[column] == GONE || coefficient == 0) {
            return false;
        }
        reduced.addTerm(newColumn[column], coefficient);
        return true;
    }

    private boolean addProduct(Program.Product product) {
        if (newColumn[product.first()] == GONE) {
            return addTerm(product.second(), product.coefficient() * fixedValues[product.first()]);
        }
        if (newColumn[product.second()] == GONE) {
            return addTerm(product.first(), product.coefficient() * fixedValues[product.second()]);
        }
        reduced.addProduct(newColumn[product.first()], newColumn[product.second()], product.coefficient());
        return true;
    }

    /** Returns the reduced program. */
    public Program program() {
        return reduced;
    }

    /** Returns whether the fixed columns alone break a row. */
    public boolean isInfeasible() {
        return infeasible;
    }

    /** Returns the part of an original point that the reduced program has columns for. */
    public double[] reduceValues(double[] values) {
        double[] kept = new double[reduced.columns()];
        for (int column = 0; column < newColumn.length; column++) {
            if (newColumn[column] != GONE) {
                kept[newColumn[column]] = values[column];
            }
        }
        return kept;
    }

    /** Returns the original point for a reduced one. */
    public double[] restoreValues(double[] values) {
        return spread(values, newColumn, fixedValues.clone());
    }

    /** Returns the original rows' duals; a row that was dropped has none. */
    public double[] restoreDuals(double[] duals) {
        return spread(duals, newRow, new double[newRow.length]);
    }

    private static double[] spread(double[] source, int[] position, double[] target) {
        for (int index = 0; index < target.length; index++) {
            if (position[index] != GONE) {
                target[index] = source[position[index]];
            }
        }
        return target;
    }
}
