package org.hubwright.io.internal.table.body;

import org.hubwright.io.internal.table.cell.CellKind;
import org.hubwright.io.internal.table.file.Headers;
import org.hubwright.io.internal.table.grid.Grid;
import org.jspecify.annotations.Nullable;

/** Tells rows that are merely ragged from rows whose cells have slid under the wrong names. */
public final class RowShapes {
    private final Grid grid;
    private final int width;
    private final int named;
    private final int usualWidth;
    private final boolean lastIsNumber;

    public RowShapes(Body body) {
        grid = body.table().grid();
        int[] sample = body.sampleRows();
        int model = body.header() == Headers.NONE ? body.rows()[0] : body.header();
        int widest = grid.width(model);
        named = Math.max(1, grid.filledWidth(model));
        int numbers = 0;
        int usual = widest;
        for (int row : sample) {
            CellKind last = grid.kind(row, named - 1);
            if (grid.filledWidth(row) <= named && grid.width(row) >= named) {
                numbers += last == CellKind.NUMBER ? 1 : -1;
            }
        }
        if (sample.length > 0 && grid.filledWidth(sample[0]) <= named) {
            usual = Math.max(widest, Math.min(grid.width(sample[0]), grid.width(sample[sample.length - 1])));
        }
        width = widest;
        usualWidth = usual;
        lastIsNumber = numbers > 0;
    }

    /** Returns why a row cannot be trusted, or null. */
    public @Nullable String flaw(int row) {
        char separator = grid.source().separator();
        if (separator == ' ') {
            return grid.filledWidth(row) == named ? null : counts(row) + "; with spaces as separators they must match";
        }
        if (grid.source().isSheet() || grid.width(row) <= Math.min(width, usualWidth)) {
            return null;
        }
        boolean slid = false;
        for (int column = named; column < grid.width(row); column++) {
            slid |= grid.kind(row, column).isValue();
        }
        // A number that was split at its comma pushes its second half into a last column of remarks.
        slid |= separator == ','
                && !lastIsNumber
                && (grid.width(row) > usualWidth || grid.filledWidth(row) > named)
                && grid.kind(row, named - 1) == CellKind.NUMBER;
        if (!slid) {
            return null;
        }
        return counts(row)
                + (separator == ','
                        ? "; put numbers that have a comma in quotes, name every column, or set the option separator"
                        : "; name every column");
    }

    private String counts(int row) {
        return "the row has " + Math.max(grid.filledWidth(row), Math.min(grid.width(row), named + 1))
                + " cells, but the header has " + named;
    }
}
