package org.hubwright.io.internal.table.body;

import java.util.List;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.internal.table.body.SummaryRows.Verdict;
import org.hubwright.io.internal.table.file.Column;
import org.hubwright.io.internal.table.grid.Grid;
import org.hubwright.io.internal.text.Digits;
import org.hubwright.io.internal.text.Excerpts;
import org.jspecify.annotations.Nullable;

/** Where rows count by position, a total or a mean would pass as one more step. This finds those that may be one. */
public final class StrayRows {
    private final Body body;
    private final Grid grid;
    private final int[] rows;
    private final SummaryRows summaries;
    private final boolean stepsGiven;

    /** Takes whether the case gives the number of steps, which settles the weaker doubts about the last rows. */
    public StrayRows(Body body, boolean stepsGiven) {
        this.body = body;
        this.stepsGiven = stepsGiven;
        grid = body.table().grid();
        rows = body.rows();
        summaries = new SummaryRows(grid, rows);
    }

    /** Returns the first row up to a last one whose label sets it apart from the steps, or null. */
    public @Nullable Problem labelled(int lastRow, List<Column> used) {
        Problem subtotal = subtotal(lastRow);
        if (subtotal != null || isEndCertain()) {
            return subtotal;
        }
        int doubtful = -1;
        for (int i = rows.length - 1; i >= 0 && (summaries.judge(i) != Verdict.STEP || isFilledNote(i)); i--) {
            doubtful = !stepsGiven || (rows[i] <= lastRow && summaries.agreesWithLabel(i)) ? i : doubtful;
        }
        if (doubtful >= 0) {
            String label = summaries.cell(doubtful, summaries.labelColumn(doubtful));
            return grid.problem(
                    rows[doubtful],
                    "the row " + Excerpts.quote(label) + " may or may not be a step" + advice(doubtful));
        }
        for (Column column : used) {
            if (column.index() == 0) {
                return null;
            }
        }
        return stepsGiven ? null : uncounted();
    }

    /** Returns why the last of a column's values may be a total without a label, or null. */
    public @Nullable String total(double[] values, int lastRow, int column) {
        int last = rows.length - 1;
        if (lastRow != rows[last] || isEndCertain()) {
            return null;
        }
        TrailingSum sum = new TrailingSum(values);
        boolean suspect = sum.terms() >= SummaryRows.FEWEST_SUMMED
                ? sum.isNoAccident() || sum.holdsButForRounding()
                : !stepsGiven && (summaries.isSetOff(last) ? sum.holds() : sum.isNoAccident() && !goesOnBeside(column));
        return suspect ? "the last value is the sum of all above it" + advice(last) : null;
    }

    private boolean isEndCertain() {
        return body.table().file().has("last_line") || body.isStamped(rows[rows.length - 1]);
    }

    /** A row of words alone is reported for its missing values, unless those are filled. */
    private boolean isFilledNote(int index) {
        return body.table().file().has("fill")
                && summaries.labelColumn(index) == 0
                && !grid.hasValue(rows[index])
                && !Digits.anyIn(summaries.cell(index, 0));
    }

    private String advice(int index) {
        return "; set last_line: " + (grid.line(rows[index]) - 1) + " if the data ends above, or else last_line: "
                + grid.line(rows[rows.length - 1]);
    }

    /** Finds a row such as a day's total, which adds up the rows since the last of its kind. */
    private @Nullable Problem subtotal(int lastRow) {
        int from = 0;
        for (int i = 0; i < rows.length - 1 && rows[i] <= lastRow; i++) {
            String cell = summaries.cell(i, 0);
            SummaryLabel label = cell.isEmpty() || Digits.is(cell.charAt(0)) ? null : SummaryLabel.of(cell);
            if (label != null) {
                boolean plain = label.isTotal() || grid.kind(rows[from], 0).isValue();
                if (plain && summaries.agrees(label, from, i)) {
                    return grid.problem(
                            rows[i],
                            "the row " + Excerpts.quote(cell)
                                    + " sums up those above it, and is no step; remove such rows, or set last_line: "
                                    + (grid.line(rows[i]) - 1) + " if the data ends above");
                }
                from = i + 1;
            }
        }
        return null;
    }

    /** Finds a row with values below the end of a first column that counts 1, 2, 3. */
    private @Nullable Problem uncounted() {
        if (rows.length < 3 || !counts(1, 0)) {
            return null;
        }
        int end = rows.length;
        while (Double.isNaN(summaries.number(end - 1, 0, '.'))) {
            end--;
        }
        if (end == rows.length || !counts(end - 1, 0) || !grid.hasValue(rows[end])) {
            return null;
        }
        String cell = summaries.cell(end, 0);
        return grid.problem(
                rows[end],
                "the first column counts the rows, but here it is " + (cell.isEmpty() ? "empty" : Excerpts.quote(cell))
                        + advice(end));
    }

    private boolean counts(int index, int column) {
        return summaries.number(index, column, '.') == summaries.number(index - 1, column, '.') + 1;
    }

    /** Returns whether another cell of the last row shows it to be a step: a row of totals has no new number. */
    private boolean goesOnBeside(int own) {
        int last = rows.length - 1;
        for (int column = 0; column < grid.width(rows[last]); column++) {
            boolean numbered =
                    Digits.anyIn(summaries.cell(last, column)) && Digits.anyIn(summaries.cell(last - 1, column));
            boolean summed = summaries.agrees(SummaryLabel.TOTAL, 0, last, column)
                    || summaries.agrees(SummaryLabel.MEAN, 0, last, column)
                    || summaries.cell(last, column).equals(summaries.cell(0, column));
            if (column != own && numbered && (!summed || counts(last, column))) {
                return true;
            }
        }
        return false;
    }
}
