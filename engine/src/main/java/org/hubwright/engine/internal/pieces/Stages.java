package org.hubwright.engine.internal.pieces;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.hubwright.solver.Program;

/** A program's columns and rows, sorted by stage. Stage -1 holds those that belong to no step. */
public final class Stages {
    /** From this many stages on, a program is worth cutting. */
    public static final int MANY = 1000;

    private static final int NEAR = 200;

    private final Program program;
    private final int count;
    private final Sorted columns;
    private final Sorted rows;

    /** The members of stage s are at the positions start[s + 1] up to start[s + 2]. */
    private static final class Sorted {
        final int[] start;
        final int[] members;

        Sorted(int size, int stages, IntUnaryOperator stageOf) {
            start = new int[stages + 3];
            members = new int[size];
            for (int member = 0; member < size; member++) {
                start[stageOf.applyAsInt(member) + 3]++;
            }
            for (int stage = 1; stage < start.length; stage++) {
                start[stage] += start[stage - 1];
            }
            for (int member = 0; member < size; member++) {
                members[start[stageOf.applyAsInt(member) + 2]++] = member;
            }
        }

        int[] between(int from, int to) {
            return Arrays.copyOfRange(members, start[from + 1], start[to + 1]);
        }
    }

    /** Sorts a program whose stages are below {@code count}. */
    public Stages(Program program, int count) {
        this.program = program;
        this.count = count;
        columns = new Sorted(program.columns(), count, program::columnStage);
        rows = new Sorted(program.rows(), count, program::rowStage);
    }

    public Program program() {
        return program;
    }

    public int count() {
        return count;
    }

    /** Returns the columns of the stages from one up to, but without, another. */
    public int[] columns(int from, int to) {
        return columns.between(from, to);
    }

    /** Returns the rows of those stages. */
    public int[] rows(int from, int to) {
        return rows.between(from, to);
    }

    /** Returns the program of those stages. */
    public Piece piece(int from, int to) {
        return new Piece(program, columns(from, to), rows(from, to));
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

    /** Returns whether any column belongs to no stage. */
    public boolean hasGlobalColumns() {
        return columns(Program.NO_STAGE, 0).length > 0;
    }

    /** Returns whether few terms lie in a column of no stage, or far from the stage of their row. */
    public static boolean isLooselyTied(Program program) {
        int far = 0;
        for (int row = 0; row < program.rows(); row++) {
            int stage = program.rowStage(row);
            for (int position = program.rowStart(row); position < program.rowStart(row + 1); position++) {
                int other = program.columnStage(program.termColumn(position));
                far += other < 0 || (stage >= 0 && Math.abs(other - stage) > NEAR) ? 1 : 0;
            }
        }
        return far <= program.nonZeros() / 10;
    }
}
