package org.hubwright.io.internal.table.body;

import java.util.Arrays;
import java.util.List;
import org.hubwright.io.internal.table.cell.CellKind;
import org.hubwright.io.internal.table.cell.CellText;
import org.hubwright.io.internal.table.file.Column;
import org.hubwright.io.internal.table.file.DataFile;
import org.hubwright.io.internal.table.file.Headers;
import org.hubwright.io.internal.table.file.Table;
import org.hubwright.io.internal.table.file.UnitRows;
import org.hubwright.io.internal.table.grid.Grid;
import org.hubwright.io.internal.table.stamps.TimeColumnSearch;
import org.hubwright.io.internal.table.stamps.TimeColumns;
import org.hubwright.io.internal.text.Digits;
import org.jspecify.annotations.Nullable;

/** The rows of data below a header: without comments, empty rows, units, repeated headers and the footer. */
public final class Body {
    private static final int SAMPLE = 50;

    private final Table table;
    private final Grid grid;
    private final int header;
    private final @Nullable TimeColumns time;
    private final int[] sample;
    private int[] rows;

    /** Finds the body that holds some columns of one table. */
    public Body(Table table, List<Column> used) {
        this.table = table;
        grid = table.grid();
        int top = used.isEmpty() ? table.headers().likeliest() : Integer.MAX_VALUE;
        for (Column column : used) {
            top = Math.min(top, column.header());
        }
        // Files that were joined end to end repeat their header, and the data starts below the first.
        for (int row : table.headers().others()) {
            top = row < top && isSameRow(row, top) ? row : top;
        }
        header = top;
        rows = candidates();
        sample = sample();
        time = sample.length == 0 ? null : TimeColumnSearch.find(table, header, sample, rows, used);
        int from = 0;
        while (!table.file().has("first_line") && from < rows.length && isLabel(rows[from])) {
            from++;
        }
        rows = Arrays.copyOfRange(rows, from, rows.length);
        if (!table.file().has("last_line") && sample.length > 0) {
            rows = Arrays.copyOf(rows, new Footer(grid, time, rows, sample[0]).start());
        }
        if (rows.length == 0) {
            throw grid.refusal(header, "there are no rows of data below the header");
        }
    }

    public Table table() {
        return table;
    }

    public int header() {
        return header;
    }

    /** Returns the rows in the file's order. */
    public int[] rows() {
        return rows;
    }

    /** Returns some of the first rows that have values. */
    public int[] sampleRows() {
        return sample;
    }

    /** Returns the columns of the stamps, or null if rows count by position. */
    public @Nullable TimeColumns time() {
        return table.file().is("by", "position") ? null : time;
    }

    /** Returns whether a row has a stamp, even if rows count by position. */
    boolean isStamped(int row) {
        return time != null && time.stamp(row) != null;
    }

    /** Returns whether a column holds stamps or a part of them. */
    boolean isTime(int column) {
        return time != null && time.includes(column);
    }

    private int[] candidates() {
        DataFile file = table.file();
        int from = header == Headers.NONE ? table.headers().firstUnnamed() : header + 1;
        from = file.has("first_line") ? Math.max(header + 1, grid.rowAt(file.line("first_line"))) : from;
        int to = file.has("last_line") ? grid.rowAt(file.line("last_line") + 1) : grid.rows();
        int[] found = new int[Math.max(0, to - from)];
        int count = 0;
        String firstName = header == Headers.NONE ? "" : grid.cell(header, 0);
        boolean wordsFirst = false;
        for (int row = from; row < to; row++) {
            String first = grid.cell(row, 0);
            if (first.isEmpty() && grid.filledWidth(row) == 0) {
                continue;
            }
            // Where the first column holds words, #7 is a label, not a comment.
            boolean comment = grid.isComment(row) && !(wordsFirst && grid.hasValue(row));
            if (!comment && !(first.equalsIgnoreCase(firstName) && isRepeatedHeader(row))) {
                wordsFirst = count == 0 ? grid.kind(row, 0) == CellKind.TEXT && grid.hasValue(row) : wordsFirst;
                found[count++] = row;
            }
        }
        return Arrays.copyOf(found, count);
    }

    private boolean isRepeatedHeader(int row) {
        return header != Headers.NONE && isSameRow(row, header) && grid.hasText(row);
    }

    private boolean isSameRow(int row, int other) {
        for (int column = 0; column < Math.max(grid.width(row), grid.width(other)); column++) {
            if (!CellText.fold(grid.cell(row, column)).equals(CellText.fold(grid.cell(other, column)))) {
                return false;
            }
        }
        return true;
    }

    private int[] sample() {
        int[] found = new int[SAMPLE];
        int count = 0;
        for (int i = 0; i < rows.length && count < SAMPLE; i++) {
            if (grid.hasValue(rows[i])) {
                found[count++] = rows[i];
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Beside stamps, a row without any is no data. Elsewhere only units are certain not to be a bad first row. */
    private boolean isLabel(int row) {
        if (time == null) {
            return UnitRows.isUnits(grid, row);
        }
        String stamp = grid.cell(row, time.main());
        return !grid.hasValue(row) && (stamp.isEmpty() || !Digits.is(stamp.charAt(0)));
    }
}
