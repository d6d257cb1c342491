package org.hubwright.engine.internal.pieces;

import org.hubwright.solver.Program;

/** A program that is ready to be cut into pieces. Each row goes with its own stage, wherever its columns lie. */
public final class Stages {

    private final Program program;
    private final int count;
    private final ByStage columns;
    private final ByStage rows;

    /** Sorts a program whose stages are below {@code count}. */
    public Stages(Program program, int count) {
        this.program = program;
        this.count = count;
        columns = new ByStage(program.columns(), count, program::columnStage);
        rows = new ByStage(program.rows(), count, program::rowStage);
    }

    Program program() {
        return program;
    }

    int count() {
        return count;
    }

    /** Returns whether any row belongs to no stage. */
    boolean hasGlobalRows() {
        return rows.between(Program.NO_STAGE, 0).length > 0;
    }

    /** Returns the program of the stages from one up to, but without, another. */
    Piece piece(int from, int to) {
        return new Piece(program, columns.between(from, to), rows.between(from, to));
    }

    /** Returns for each column what the duals of other pieces' rows make of it, given each stage's piece. */
    double[] paidAcross(int[] pieceOf, double[] duals) {
        double[] paid = new double[program.columns()];
        for (int row = 0; row < duals.length; row++) {
            int home = program.rowStage(row) < 0 ? -1 : pieceOf[program.rowStage(row)];
            for (int position = program.rowStart(row); position < program.rowStart(row + 1); position++) {
                int column = program.termColumn(position);
                if (pieceOf[program.columnStage(column)] != home) {
                    paid[column] += duals[row] * program.termCoefficient(position);
                }
            }
        }
        return paid;
    }
}
