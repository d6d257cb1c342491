package org.hubwright.io.internal.table.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hubwright.io.internal.table.cell.CellKind;
import org.hubwright.io.internal.table.grid.Grid;

/**
 * The rows that may name a grid's columns. Titles, group names and the header look alike, so all are offered, and the
 * names that the case uses pick the header. A wrong guess can then never drop rows of data unnoticed.
 *
 * @param likeliest the header of the largest table, or {@link #NONE} if that has none
 * @param others the other rows that stand above data
 * @param firstUnnamed the first row of data if no words stand above it, or {@link #NONE}
 */
public record Headers(int likeliest, List<Integer> others, int firstUnnamed) {
    public static final int NONE = -1;

    private static final int ROWS_SEARCHED = 1000;

    /** Rows of labels, and the rows of values below them. */
    private static final class Block {
        private final List<Integer> labels = new ArrayList<>();
        private final List<Integer> comments = new ArrayList<>();
        private int firstData = NONE;
        private int dataRows;
    }

    /** Returns the headers of a grid, which are {@link #isEmpty} if it has no values. */
    static Headers of(Grid grid, DataFile file) {
        boolean unnamed = file.is("header", "none");
        if (file.has("header") && !unnamed) {
            int row = grid.rowAt(file.line("header"));
            if (row == grid.rows() || grid.filledWidth(row) == 0) {
                throw grid.refusal(NONE, "line " + file.line("header") + ", which header names, is empty");
            }
            return new Headers(row, List.of(), NONE);
        }
        List<Block> blocks = blocks(grid, unnamed && file.has("first_line") ? grid.rowAt(file.line("first_line")) : 0);
        if (blocks.isEmpty()) {
            return new Headers(NONE, List.of(), NONE);
        }
        Block first = blocks.get(0);
        if (unnamed) {
            return new Headers(NONE, List.of(), first.firstData);
        }
        int likeliest = NONE;
        long largest = -1;
        List<Integer> others = new ArrayList<>();
        for (Block block : blocks) {
            others.addAll(block.labels);
            others.addAll(block.comments);
            int header = header(grid, block);
            int width = header != NONE
                    ? distinctNames(grid, header)
                    : grid.hasText(block.firstData) ? 0 : grid.filledWidth(block.firstData);
            if ((long) width * block.dataRows > largest) {
                largest = (long) width * block.dataRows;
                likeliest = header;
            }
        }
        others.remove(Integer.valueOf(likeliest));
        return new Headers(likeliest, others, first.labels.isEmpty() ? first.firstData : NONE);
    }

    boolean isEmpty() {
        return likeliest == NONE && firstUnnamed == NONE;
    }

    private static List<Block> blocks(Grid grid, int from) {
        List<Block> blocks = new ArrayList<>();
        Block block = new Block();
        int widestLabel = 0;
        for (int row = from; row < Math.min(grid.rows(), from + ROWS_SEARCHED); row++) {
            int width = grid.filledWidth(row);
            if (width == 0) {
                continue;
            }
            if (grid.isComment(row)) {
                if (block.dataRows == 0) {
                    block.comments.add(row);
                }
                continue;
            }
            boolean hasValue = grid.hasValue(row);
            if (hasValue ? width > widestLabel && namesTheNextRow(grid, row) : grid.hasText(row)) {
                block = block.dataRows > 0 ? new Block() : block;
                block.labels.add(row);
                widestLabel = hasValue ? widestLabel : Math.max(widestLabel, width);
            } else if (block.dataRows > 0) {
                block.dataRows++;
            } else if (hasValue || block.labels.isEmpty()) {
                block.firstData = row;
                block.dataRows++;
                blocks.add(block);
            }
        }
        return blocks;
    }

    /** Finds a header in which some names are numbers, such as time,2030,2040: it has words above values. */
    private static boolean namesTheNextRow(Grid grid, int row) {
        for (int column = 0; row + 1 < grid.rows() && column < grid.width(row); column++) {
            if (grid.kind(row, column) == CellKind.TEXT
                    && grid.kind(row + 1, column).isValue()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the last of the rows with the most names, leaving units aside; or a comment as wide as the data. */
    private static int header(Grid grid, Block block) {
        int best = NONE;
        int most = 0;
        for (int row : block.labels) {
            int names = best != NONE && UnitRows.isUnits(grid, row) ? 0 : distinctNames(grid, row);
            if (names >= most) {
                most = names;
                best = row;
            }
        }
        if (best == NONE && !block.comments.isEmpty()) {
            int last = block.comments.get(block.comments.size() - 1);
            return grid.width(last) > 1 && grid.width(last) == grid.width(block.firstData) ? last : NONE;
        }
        return best;
    }

    private static int distinctNames(Grid grid, int row) {
        Set<String> names = new HashSet<>();
        for (int column = 0; column < grid.width(row); column++) {
            names.add(grid.cell(row, column));
        }
        names.remove("");
        return names.size();
    }
}
