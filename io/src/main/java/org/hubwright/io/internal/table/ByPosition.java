package org.hubwright.io.internal.table;

import java.time.Instant;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.internal.table.body.Body;
import org.hubwright.io.internal.table.body.StrayRows;
import org.hubwright.io.internal.table.file.Column;
import org.hubwright.io.internal.table.file.DataFile;
import org.hubwright.io.internal.table.file.Headers;
import org.hubwright.io.internal.table.grid.Grid;
import org.jspecify.annotations.Nullable;

/** Takes a table's rows as the steps, one after the other. */
final class ByPosition implements Placement {
    private final Grid grid;
    private final List<Column> used;
    private final int[] rows;
    private final int emptyRows;
    private final StrayRows strays;

    ByPosition(Body body, List<Column> used, Horizon horizon) {
        this.used = used;
        grid = body.table().grid();
        DataFile file = body.table().file();
        if (file.has("resample")) {
            throw grid.refusal(body.header(), "resample needs time stamps, and no column has any");
        }
        strays = new StrayRows(body, horizon.steps() != null);
        int[] all = body.rows();
        boolean oneColumn = grid.filledWidth(body.header() == Headers.NONE ? all[0] : body.header()) == 1;
        // In a single column, an empty row may as well be a missing value; to skip it would shift all after it.
        int first = all[0];
        while (oneColumn && body.header() != Headers.NONE && !file.has("first_line") && isEmpty(first - 1)) {
            first--;
        }
        int[] withEmpty =
                first == all[0] && all[all.length - 1] - first + 1 == all.length ? all : withEmptyRows(all, first);
        boolean countFits = horizon.steps() != null && horizon.steps() == all.length;
        boolean doubleSpaced =
                all.length > 2 && all[all.length - 1] - all[0] == 2 * (all.length - 1) && all[1] == all[0] + 2;
        boolean keep =
                file.has("empty_rows") ? file.is("empty_rows", "missing") : oneColumn && !countFits && !doubleSpaced;
        rows = keep ? withEmpty : all;
        emptyRows = keep ? 0 : withEmpty.length - all.length;
    }

    private boolean isEmpty(int row) {
        return grid.filledWidth(row) == 0;
    }

    private int[] withEmptyRows(int[] all, int first) {
        IntStream empty = IntStream.range(first, all[all.length - 1]).filter(this::isEmpty);
        return IntStream.concat(IntStream.of(all), empty).sorted().toArray();
    }

    @Override
    public @Nullable Instant firstStamp() {
        return null;
    }

    @Override
    public long length(@Nullable Instant start) {
        return rows.length;
    }

    @Override
    public @Nullable Slots slots(@Nullable Instant start, int steps, List<Problem> problems) {
        if (rows.length < steps) {
            for (Column column : used) {
                problems.add(column.problem(
                        rows[rows.length - 1],
                        "it ends after " + rows.length + " rows, but there are " + steps + " steps"));
            }
            return null;
        }
        Problem stray = strays.labelled(rows[steps - 1], used);
        if (stray != null) {
            problems.add(stray);
            return null;
        }
        Slots slots = new Slots();
        for (int step = 0; step < steps; step++) {
            slots.add(rows[step], step, step + 1L);
        }
        return slots;
    }

    @Override
    public @Nullable String doubtAboutLast(Slots slots, double[] values, Column column) {
        return strays.total(values, slots.row(values.length - 1), column.index());
    }

    @Override
    public double[] toSteps(Slots slots, double[] values, @Nullable Neighbour next, int steps) {
        return values;
    }

    @Override
    public @Nullable Neighbour neighbour(Slots slots, boolean after, IntToDoubleFunction numbers) {
        for (int i = slots.size(); after && i < rows.length; i++) {
            double value = numbers.applyAsDouble(rows[i]);
            if (!Double.isNaN(value)) {
                return new Neighbour(i, value);
            }
        }
        return null;
    }

    @Override
    public String gap(Slots slots, int from, int to) {
        return "rows are lacking";
    }

    @Override
    public String format() {
        return "rows by position" + (emptyRows == 0 ? "" : ", empty rows skipped: " + emptyRows);
    }
}
