package org.hubwright.formulation.internal.model;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.hubwright.formulation.Linear;
import org.hubwright.solver.Program;

/** Changes to a model's program that are taken back, in reverse, on closing. */
public final class Restrictions implements AutoCloseable {
    private final Assembly model;
    private final Program program;
    private final Deque<Runnable> undo = new ArrayDeque<>();

    public Restrictions(Assembly model) {
        this.model = model;
        this.program = model.program();
    }

    /** Returns the number of changes made so far. */
    public int count() {
        return undo.size();
    }

    public void setBounds(int column, double lower, double upper) {
        double oldLower = program.lower(column);
        double oldUpper = program.upper(column);
        if (lower != oldLower || upper != oldUpper) {
            undo.push(() -> program.setBounds(column, oldLower, oldUpper));
            program.setBounds(column, lower, upper);
        }
    }

    public void setRowBounds(int row, double lower, double upper) {
        double oldLower = program.rowLower(row);
        double oldUpper = program.rowUpper(row);
        undo.push(() -> program.setRowBounds(row, oldLower, oldUpper));
        program.setRowBounds(row, lower, upper);
    }

    public void setCost(int column, double cost) {
        double old = program.cost(column);
        if (cost != old) {
            undo.push(() -> program.setCost(column, old));
            program.setCost(column, cost);
        }
    }

    /** Has something taken back on closing. */
    public void onClose(Runnable action) {
        undo.push(action);
    }

    /** Finishes a row that holds until closing and is free afterwards, and returns its index. */
    public int addRow(RowBuilder row, double lower, double upper) {
        int index = row.exactly(lower, upper);
        undo.push(() -> program.setRowBounds(index, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        return index;
    }

    void relax(int column) {
        if (program.isInteger(column)) {
            undo.push(() -> program.setInteger(column, true));
            program.setInteger(column, false);
        }
    }

    /** Makes every column continuous. */
    public void relaxIntegers() {
        for (int column = 0; column < program.columns(); column++) {
            relax(column);
        }
    }

    /** Fixes the integer columns before {@code end} at a point's nearest whole values, and relaxes the others. */
    public void fixIntegers(double[] point, int end) {
        BitSet off = new BitSet();
        for (int column = 0; column < program.columns(); column++) {
            if (program.isInteger(column)) {
                relax(column);
                if (column < end) {
                    setBounds(column, Math.rint(point[column]) + 0.0, Math.rint(point[column]) + 0.0);
                    off.set(column, program.upper(column) == 0);
                }
            }
        }
        for (int row = 0; !off.isEmpty() && row < program.rows(); row++) {
            if (isShutBy(off, row)) {
                for (int position = program.rowStart(row); position < program.rowStart(row + 1); position++) {
                    setBounds(program.termColumn(position), 0, 0);
                }
            }
        }
    }

    /**
     * Returns whether a row is flows ≤ M × integers that are off. A solver keeps a fixed column only within its
     * tolerance, which M turns into a flow, so such flows get bounds of their own.
     */
    private boolean isShutBy(BitSet off, int row) {
        if (program.rowUpper(row) != 0 || program.rowLower(row) == 0) {
            return false;
        }
        boolean shut = false;
        for (int position = program.rowStart(row); position < program.rowStart(row + 1); position++) {
            int column = program.termColumn(position);
            if (off.get(column)) {
                shut |= program.termCoefficient(position) < -1;
            } else if (program.termCoefficient(position) <= 0 || program.lower(column) != 0 || model.isMoving(column)) {
                return false;
            }
        }
        return shut && !model.prices().holdsLoad(row);
    }

    /** Holds a flow at 0 at one index. */
    public void stop(Linear flow, int index) {
        boolean byBounds = flow.constantAt(index) == 0;
        for (int term = 0; byBounds && term < flow.terms(); term++) {
            int column = flow.column(term, index);
            byBounds = column >= 0
                    && !model.isMoving(column)
                    && flow.coefficient(term, index) >= 0
                    && program.lower(column) == 0;
        }
        if (!byBounds) {
            addRow(model.row("stopped", index).add(flow, index, 1), Double.NEGATIVE_INFINITY, 0);
            return;
        }
        for (int term = 0; term < flow.terms(); term++) {
            if (flow.coefficient(term, index) > 0) {
                setBounds(flow.column(term, index), 0, 0);
            }
        }
    }

    @Override
    public void close() {
        while (!undo.isEmpty()) {
            undo.pop().run();
        }
    }
}
