package org.hubwright.io.internal.table.body;

import org.hubwright.io.internal.table.body.SummaryRows.Verdict;
import org.hubwright.io.internal.table.cell.CellKind;
import org.hubwright.io.internal.table.cell.CellText;
import org.hubwright.io.internal.table.grid.Grid;
import org.hubwright.io.internal.table.stamps.TimeColumns;
import org.hubwright.io.internal.text.Digits;
import org.jspecify.annotations.Nullable;

/** Tells totals and notes below the data from a last row of bad data, which must stay in and be reported. */
final class Footer {
    private final Grid grid;
    private final @Nullable TimeColumns time;
    private final int[] rows;
    private final SummaryRows summaries;
    private final int modelWidth;
    private final int firstValue;

    /** Takes the rows from the first of data on, and the first row of values as the model of such a row. */
    Footer(Grid grid, @Nullable TimeColumns time, int[] rows, int model) {
        this.grid = grid;
        this.time = time;
        this.rows = rows;
        summaries = new SummaryRows(grid, rows);
        modelWidth = grid.filledWidth(model);
        int column = 0;
        while (!grid.kind(model, column).isValue()) {
            column++;
        }
        firstValue = column;
    }

    /** Returns the index in the rows at which the footer starts, or their number if there is none. */
    int start() {
        int end = rows.length;
        while (end > 0 && !isSurelyData(end - 1)) {
            end--;
        }
        while (end < rows.length && (end == 0 || !isSurelyFooter(end))) {
            end++;
        }
        return end;
    }

    private boolean isSurelyData(int index) {
        int row = rows[index];
        if (time != null) {
            return time.stamp(row) != null;
        }
        return grid.hasValue(row)
                && grid.kind(row, firstValue) != CellKind.TEXT
                && summaries.judge(index) == Verdict.STEP;
    }

    private boolean isSurelyFooter(int index) {
        int row = rows[index];
        boolean setOff = row > rows[index - 1] + 1;
        int label = summaries.labelColumn(index);
        if (label < 0) {
            return time != null && (setOff || !grid.hasValue(row));
        }
        String first = grid.cell(row, time == null ? firstValue : time.main());
        if (time != null) {
            return summaries.isLabelled(index)
                    || !grid.hasValue(row)
                    || (!first.isEmpty() && !Digits.anyIn(first))
                    || isProse(first);
        }
        Verdict verdict = summaries.judge(index);
        if (verdict != Verdict.STEP) {
            return verdict == Verdict.SUMMARY;
        }
        return !lacksItsValues(index, label)
                && ((setOff && !Digits.anyIn(first))
                        || first.endsWith(":")
                        || (grid.filledWidth(row) == 1 && (modelWidth > 1 || isProse(first)))
                        || (!grid.hasValue(row)
                                && (setOff || grid.filledWidth(row) < modelWidth || first.contains(": "))));
    }

    /** Where each step has a short label, one with empty cells beside it may be a step as well as a note. */
    private boolean lacksItsValues(int index, int label) {
        return label < firstValue
                && grid.kind(rows[index - 1], label) == CellKind.TEXT
                && grid.width(rows[index]) >= (grid.source().isSheet() ? 0 : modelWidth)
                && !summaries.isSetOff(index)
                && !isProse(grid.cell(rows[index], label))
                && grid.cell(rows[index], firstValue).isEmpty();
    }

    /** A bad value is short, as in "ca. 12" or "error"; a note has more words, or a colon. */
    private static boolean isProse(String cell) {
        int words = CellText.words(cell).size();
        boolean announces = (cell.contains(": ") || cell.endsWith(":") || cell.contains("©")) && words > 0;
        return announces || words > 2 || cell.startsWith("*") || cell.startsWith("---") || cell.startsWith("===");
    }
}
