package org.hubwright.engine.internal.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hubwright.engine.internal.pieces.ByStage;
import org.hubwright.solver.Program;

/** A program's columns and rows by step. A row that holds columns of several steps is a link, and is listed in each. */
public final class LinkedSteps {
    private final Program program;
    private final int[][] columns;
    private final int[][] rows;
    private final int[] position;
    private final int[] first;
    private final int[] last;
    private final BitSet wraps = new BitSet();

    /** Sorts a program as it stands, in which every column must have a stage below {@code count}. */
    public LinkedSteps(Program program, int count) {
        this.program = program;
        ByStage sorted = new ByStage(program.columns(), count, program::columnStage);
        columns = new int[count][];
        position = new int[program.columns()];
        for (int step = 0; step < count; step++) {
            columns[step] = sorted.between(step, step + 1);
            for (int each = 0; each < columns[step].length; each++) {
                position[columns[step][each]] = each;
            }
        }
        first = new int[program.rows()];
        last = new int[program.rows()];
        rows = sortRows(count);
    }

    private int[][] sortRows(int count) {
        IntStream.Builder[] lists = new IntStream.Builder[count];
        Arrays.setAll(lists, step -> IntStream.builder());
        int[] lastListed = new int[count];
        Arrays.fill(lastListed, -1);
        for (int row = 0; row < first.length; row++) {
            first[row] = count;
            int touched = 0;
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                int step = program.columnStage(program.termColumn(term));
                first[row] = Math.min(first[row], step);
                last[row] = Math.max(last[row], step);
                if (lastListed[step] != row) {
                    lastListed[step] = row;
                    lists[step].add(row);
                    touched++;
                }
            }
            wraps.set(row, touched == 2 && last[row] > first[row] + 1);
            // A row without terms may still be broken.
            if (first[row] == count) {
                first[row] = 0;
                lists[0].add(row);
            }
        }
        return Arrays.stream(lists).map(list -> list.build().toArray()).toArray(int[][]::new);
    }

    Program program() {
        return program;
    }

    public int count() {
        return columns.length;
    }

    public int[] columns(int step) {
        return columns[step];
    }

    /** Returns a column's place among those of its step. */
    public int position(int column) {
        return position[column];
    }

    int[] rows(int step) {
        return rows[step];
    }

    boolean isLink(int row) {
        return first[row] < last[row];
    }

    /** Returns whether a link leaves a step on the way forwards, or backwards. One that closes a cycle leads back. */
    boolean leadsOn(int row, int step, boolean forwards) {
        return step != (forwards != wraps.get(row) ? last[row] : first[row]);
    }

    /** Returns what the columns of all other steps add to a row at a point. */
    double others(int row, int step, double[] point) {
        double sum = 0;
        for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
            int column = program.termColumn(term);
            sum += program.columnStage(column) == step ? 0 : program.termCoefficient(term) * point[column];
        }
        return sum;
    }

    /** Returns the most, or the least, that they can add within their bounds. */
    double extremeOfOthers(int row, int step, boolean most) {
        double sum = 0;
        for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
            int column = program.termColumn(term);
            double coefficient = program.termCoefficient(term);
            if (program.columnStage(column) != step) {
                sum += coefficient * (most == (coefficient > 0) ? program.upper(column) : program.lower(column));
            }
        }
        return sum;
    }

    /** Starts a program with a step's columns, all continuous. */
    Program withColumns(int step) {
        Program part = new Program();
        for (int column : columns[step]) {
            int copy = part.addColumn(program.columnLabel(column), step, program.lower(column), program.upper(column));
            part.setCost(copy, program.cost(column));
            if (program.quadraticCost(column) != 0) {
                part.setQuadraticCost(copy, program.quadraticCost(column));
            }
        }
        return part;
    }

    /** Adds a row's terms of one step to the row under construction in that step's program. */
    void addTerms(Program part, int row, int step) {
        for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
            if (program.columnStage(program.termColumn(term)) == step) {
                part.addTerm(position[program.termColumn(term)], program.termCoefficient(term));
            }
        }
    }

    /** Takes dual × the row's terms of one step off the costs of that step's program. */
    void charge(Program part, int row, int step, double dual) {
        for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
            if (program.columnStage(program.termColumn(term)) == step) {
                int column = position[program.termColumn(term)];
                part.setCost(column, part.cost(column) - dual * program.termCoefficient(term));
            }
        }
    }
}
