package org.hubwright.io.internal.table.body;

import java.util.List;
import java.util.Set;
import org.hubwright.io.internal.table.cell.CellKind;
import org.hubwright.io.internal.table.cell.CellText;
import org.hubwright.io.internal.table.grid.Grid;
import org.hubwright.io.internal.table.stamps.TimeColumns;
import org.hubwright.io.internal.text.Digits;
import org.jspecify.annotations.Nullable;

/** Tells totals and notes below the data from a last row of bad data, which must stay in and be reported. */
final class Footer {
    private static final Set<String> TOTALS = Set.of(
            "total",
            "totals",
            "sum",
            "summe",
            "gesamt",
            "gesamtsumme",
            "gesamtergebnis",
            "somme",
            "totale",
            "totaal",
            "suma",
            "合计",
            "总计",
            "合計");

    /** Words that also begin remarks, as in "max reached", so that they count only on their own. */
    private static final Set<String> OTHER_LABELS = Set.of(
            "grand total",
            "mean",
            "average",
            "avg",
            "median",
            "min",
            "max",
            "minimum",
            "maximum",
            "count",
            "mittel",
            "mittelwert",
            "durchschnitt",
            "moyenne",
            "end",
            "eof");

    private final Grid grid;
    private final @Nullable TimeColumns time;
    private final int model;
    private final int modelWidth;
    private final int firstValue;

    /** Takes the first row of values as the model of a row of data. */
    Footer(Grid grid, @Nullable TimeColumns time, int model) {
        this.grid = grid;
        this.time = time;
        this.model = model;
        modelWidth = grid.filledWidth(model);
        int column = 0;
        while (!grid.kind(model, column).isValue()) {
            column++;
        }
        firstValue = column;
    }

    /** Returns the index in some rows at which the footer starts, or their number if there is none. */
    int start(int[] rows, int from) {
        int end = rows.length;
        while (end > from && !isSurelyData(rows[end - 1])) {
            end--;
        }
        while (end < rows.length && (end == from || !isSurelyFooter(rows[end], rows[end] > rows[end - 1] + 1))) {
            end++;
        }
        return end;
    }

    private boolean isSurelyData(int row) {
        if (time != null) {
            return time.stamp(row) != null;
        }
        return grid.hasValue(row) && grid.kind(row, firstValue) != CellKind.TEXT && !isLabelledTotal(row);
    }

    private boolean isSurelyFooter(int row, boolean setOff) {
        if (isLabelledTotal(row)) {
            return true;
        }
        if (!grid.hasText(row)) {
            return time != null && (setOff || !grid.hasValue(row));
        }
        String first = grid.cell(row, time == null ? firstValue : time.main());
        if (time != null) {
            return !grid.hasValue(row) || (!first.isEmpty() && !Digits.anyIn(first)) || isProse(first);
        }
        return (setOff && !Digits.anyIn(first))
                || first.endsWith(":")
                || (grid.filledWidth(row) == 1 && (modelWidth > 1 || isProse(first)))
                || (!grid.hasValue(row) && (setOff || grid.filledWidth(row) < modelWidth || first.contains(": ")));
    }

    /** A label such as Total counts before the values, or in the first column of words. */
    private boolean isLabelledTotal(int row) {
        for (int column = 0; column < grid.width(row); column++) {
            if (grid.kind(row, column) == CellKind.TEXT) {
                List<String> words = CellText.words(grid.cell(row, column));
                boolean remark =
                        column > firstValue && grid.kind(row, firstValue).isValue();
                boolean total = !words.isEmpty() && TOTALS.contains(words.get(0));
                boolean label =
                        remark ? total && words.size() == 1 : total || OTHER_LABELS.contains(String.join(" ", words));
                return label && !grid.cell(row, column).equals(grid.cell(model, column));
            }
        }
        return false;
    }

    /** A bad value is short, as in "ca. 12" or "error"; a note has more words, or a colon. */
    private static boolean isProse(String cell) {
        int words = CellText.words(cell).size();
        boolean announces = (cell.contains(": ") || cell.endsWith(":") || cell.contains("©")) && words > 0;
        return announces || words > 2 || cell.startsWith("*") || cell.startsWith("---") || cell.startsWith("===");
    }
}
