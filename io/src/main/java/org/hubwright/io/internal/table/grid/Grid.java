package org.hubwright.io.internal.table.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.internal.table.cell.CellKind;
import org.hubwright.io.internal.table.cell.CellText;
import org.hubwright.io.internal.text.Excerpts;

/** The cells of a text file or a sheet, kept as one text and the places where they end. Indices count from 0. */
public final class Grid {
    /** The separator of a file with one column, and of a sheet. */
    public static final char NO_SEPARATOR = '\n';

    /**
     * Where the cells came from.
     *
     * @param file the file
     * @param sheet the sheet's name, or empty for a text file
     * @param separator what parts the cells of a row; a space stands for any run of spaces
     * @param from1904 whether days are counted from 1904, as some workbooks do
     */
    public record Source(String file, String sheet, char separator, boolean from1904) {
        /** Returns whether this is a workbook's sheet. */
        public boolean isSheet() {
            return !sheet.isEmpty();
        }
    }

    private final Source source;
    private final String text;
    private final int[] starts;
    private final int[] firstCells;
    private final int[] lines;
    private final int rows;
    private final BitSet typed;

    private Grid(Builder built, String text) {
        this.text = text;
        source = built.source;
        starts = built.starts;
        firstCells = built.firstCells;
        lines = built.lines;
        rows = built.rows;
        typed = built.typed;
    }

    public Source source() {
        return source;
    }

    public int rows() {
        return rows;
    }

    /** Returns the line on which a row starts, from 1. */
    public int line(int row) {
        return lines[row];
    }

    /** Returns the first row that starts on or after a line. */
    public int rowAt(int line) {
        int found = Arrays.binarySearch(lines, 0, rows, line);
        return found >= 0 ? found : -found - 1;
    }

    /** Returns how many cells a row has, the empty ones included. */
    public int width(int row) {
        return firstCells[row + 1] - firstCells[row];
    }

    /** Returns a row's width without the empty cells at its end: 0 for an empty row. */
    public int filledWidth(int row) {
        int width = width(row);
        while (width > 0 && cell(row, width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Returns a cell without quotes and padding; past the row's end it is empty. */
    public String cell(int row, int column) {
        if (column >= width(row)) {
            return "";
        }
        int index = firstCells[row] + column;
        String cell = CellText.trim(text, starts[index], starts[index + 1] - 1);
        if (cell.length() > 1 && cell.charAt(0) == '"' && cell.endsWith("\"") && !source.isSheet()) {
            return CellText.trim(cell, 1, cell.length() - 1).replace("\"\"", "\"");
        }
        return cell;
    }

    public CellKind kind(int row, int column) {
        return CellKind.of(cell(row, column));
    }

    /** Returns whether a row has a number or a stamp. */
    public boolean hasValue(int row) {
        for (int column = 0; column < width(row); column++) {
            if (kind(row, column).isValue()) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a row has words. */
    public boolean hasText(int row) {
        for (int column = 0; column < width(row); column++) {
            if (kind(row, column) == CellKind.TEXT) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a row starts as a comment or a code fence does. */
    public boolean isComment(int row) {
        String first = cell(row, 0);
        return (first.startsWith("#") && !CellKind.isMissing(first))
                || first.startsWith("//")
                || first.startsWith("```");
    }

    /** Returns whether a sheet holds a cell as a number, whose text then has a decimal point and no other mark. */
    public boolean isTyped(int row, int column) {
        return column < width(row) && typed.get(firstCells[row] + column);
    }

    /** Returns a problem at a row, or in the whole file if the row is negative. */
    public Problem problem(int row, String message) {
        String sheet = source.isSheet() ? "sheet " + Excerpts.quote(source.sheet()) + ": " : "";
        return new Problem(source.file(), row < 0 ? 0 : line(row), List.of(), sheet + message);
    }

    /** Returns a {@link #problem} to throw. */
    public InvalidInputException refusal(int row, String message) {
        return new InvalidInputException(List.of(problem(row, message)));
    }

    /** Collects the cells of a text in which exactly one character follows each. */
    static final class Builder {
        private final Source source;
        private final Allowance allowance;
        private final BitSet typed = new BitSet();
        private int[] starts = new int[256];
        private int[] firstCells = new int[64];
        private int[] lines = new int[64];
        private int cells;
        private int rows;

        Builder(Source source, Allowance allowance) {
            this.source = source;
            this.allowance = allowance;
        }

        void endCell(int end, boolean isTyped) {
            allowance.spendCell(source.file(), rows, cells - firstCells[rows], end + 1 - starts[cells]);
            if (isTyped) {
                typed.set(cells);
            }
            if (++cells == starts.length) {
                starts = Arrays.copyOf(starts, cells + cells / 2);
            }
            starts[cells] = end + 1;
        }

        void endRow(int line) {
            lines[rows] = line;
            if (++rows == lines.length) {
                lines = Arrays.copyOf(lines, 2 * rows);
                firstCells = Arrays.copyOf(firstCells, 2 * rows);
            }
            firstCells[rows] = cells;
        }

        Grid build(String text) {
            return new Grid(this, text);
        }
    }
}
