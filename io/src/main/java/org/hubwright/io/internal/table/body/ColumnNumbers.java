package org.hubwright.io.internal.table.body;

import org.hubwright.core.internal.Numbers;
import org.hubwright.io.internal.table.cell.CellKind;
import org.hubwright.io.internal.table.cell.NumberText;
import org.hubwright.io.internal.table.file.Column;
import org.hubwright.io.internal.table.file.DataFile;
import org.hubwright.io.internal.table.grid.Grid;
import org.hubwright.io.internal.text.Digits;
import org.hubwright.io.internal.text.Excerpts;

/** Reads the cells of one column as numbers, and says why one is none. */
public final class ColumnNumbers {
    private final Grid grid;
    private final int column;
    private final char mark;
    private final boolean grouped;
    private final double[] missingCodes;

    public ColumnNumbers(Column column, DecimalMarks marks) {
        grid = column.table().grid();
        this.column = column.index();
        mark = marks.of(column.index());
        grouped = marks.otherMarkGroups();
        DataFile file = column.table().file();
        // Weather services mark a missing value so, and as a temperature or a price it would pass unnoticed.
        missingCodes = file.has("missing")
                ? new double[] {NumberText.parse(file.option("missing"), '.', false)}
                : new double[] {-999, -9999};
    }

    /** Returns a row's number, or NaN. */
    public double at(int row) {
        double value = written(row);
        return isMissingCode(value) ? Double.NaN : value;
    }

    private boolean isMissingCode(double value) {
        for (double code : missingCodes) {
            if (value == code) {
                return true;
            }
        }
        return false;
    }

    private double written(int row) {
        String cell = grid.cell(row, column);
        if (grid.isTyped(row, column)) {
            return NumberText.parse(cell, '.', false);
        }
        if (mark != DecimalMarks.UNDECIDED) {
            return NumberText.parse(cell, mark, grouped);
        }
        return cell.indexOf('.') < 0 && cell.indexOf(',') < 0 ? NumberText.parse(cell, '.', false) : Double.NaN;
    }

    public boolean isMissing(int row) {
        return CellKind.isMissing(grid.cell(row, column)) || isMissingCode(written(row));
    }

    /** Says what a row holds in place of a number. */
    public String flaw(int row) {
        String cell = grid.cell(row, column);
        String given = Excerpts.quote(cell);
        if (isMissingCode(written(row))) {
            return given + " is taken for a missing value; if it is a real one, set missing: none";
        }
        if (isMissing(row)) {
            return "the value is missing" + (cell.isEmpty() ? "" : " (" + given + ")");
        }
        double withPoint = NumberText.parse(cell, '.', grouped);
        double withComma = NumberText.parse(cell, ',', grouped);
        if (!Double.isNaN(withPoint) && !Double.isNaN(withComma)) {
            return given + " is ambiguous; set decimal: \".\" if it means " + Numbers.brief(withPoint)
                    + ", or decimal: \",\" if it means " + Numbers.brief(withComma);
        }
        if (!Double.isNaN(withPoint) || !Double.isNaN(withComma)) {
            return mark == DecimalMarks.UNDECIDED
                    ? given + " stands among numbers with the other decimal mark; use one mark in the whole column"
                    : given + " does not fit the column's decimal mark '" + mark
                            + "'; mend it, or set the option decimal";
        }
        if (cell.startsWith("=")) {
            return "the formula " + given + " has no stored result; open the file in a spreadsheet and save it";
        }
        return given + " is not a number"
                + (Digits.anyIn(cell) && CellKind.of(cell) == CellKind.TEXT ? "; write it without words or units" : "");
    }

    /** Says which mark was taken. */
    public String format() {
        return mark == DecimalMarks.UNDECIDED ? "" : ", decimal '" + mark + "'";
    }
}
