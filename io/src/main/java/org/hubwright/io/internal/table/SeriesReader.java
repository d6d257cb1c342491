package org.hubwright.io.internal.table;

import java.time.Instant;
import java.util.List;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.SeriesSource;
import org.hubwright.io.internal.table.Placement.Neighbour;
import org.hubwright.io.internal.table.body.Body;
import org.hubwright.io.internal.table.body.ColumnNumbers;
import org.hubwright.io.internal.table.body.DecimalMarks;
import org.hubwright.io.internal.table.cell.NumberText;
import org.hubwright.io.internal.table.file.Column;
import org.hubwright.io.internal.table.file.Table;
import org.hubwright.io.internal.table.grid.Grid;
import org.jspecify.annotations.Nullable;

/** Reads one column over the horizon, and fills its holes where the case asks for that. */
final class SeriesReader {

    private final Body body;
    private final Placement placement;
    private final Slots slots;
    private final Column column;
    private final ColumnNumbers numbers;
    private final String fill;
    private final List<Problem> problems;
    private int flaws;
    private int filled;

    SeriesReader(
            Body body, Placement placement, Slots slots, Column column, DecimalMarks marks, List<Problem> problems) {
        this.body = body;
        this.placement = placement;
        this.slots = slots;
        this.column = column;
        this.problems = problems;
        numbers = new ColumnNumbers(column, marks);
        fill = body.table().file().option("fill");
    }

    /** Returns a value for each step, or adds problems and returns null. */
    double @Nullable [] read(int steps) {
        double[] values = new double[slots.size()];
        for (int slot = 0; slot < values.length; slot++) {
            values[slot] = slots.row(slot) == Slots.GAP ? Double.NaN : numbers.at(slots.row(slot));
        }
        String doubt = placement.doubtAboutLast(slots, values, column);
        int slot = 0;
        while (slot < values.length) {
            slot = Double.isNaN(values[slot]) ? mend(values, slot) : slot + 1;
        }
        if (flaws > Join.MOST_REPORTED) {
            int more = flaws - Join.MOST_REPORTED;
            problems.add(column.problem(
                    -1, more + (more == 1 ? " more place has" : " more places have") + " no usable number"));
        }
        if (flaws == 0 && doubt != null) {
            report(slots.row(values.length - 1), doubt);
        }
        if (flaws > 0) {
            return null;
        }
        boolean interpolates = body.table().file().is("resample", "linear");
        return placement.toSteps(
                slots, values, interpolates ? placement.neighbour(slots, true, numbers::at) : null, steps);
    }

    /** Fills or reports the run of holes that starts at a slot, and returns the slot after it. */
    private int mend(double[] values, int from) {
        int to = from;
        boolean fillable = !fill.isEmpty();
        while (to < values.length && Double.isNaN(values[to])) {
            fillable &= slots.row(to) == Slots.GAP || numbers.isMissing(slots.row(to));
            to++;
        }
        if (!fillable) {
            reportHoles(from, to);
            return to;
        }
        Neighbour before = from > 0
                ? new Neighbour(slots.start(from - 1), values[from - 1])
                : placement.neighbour(slots, false, numbers::at);
        Neighbour after = to < values.length
                ? new Neighbour(slots.start(to), values[to])
                : placement.neighbour(slots, true, numbers::at);
        double constant = NumberText.parse(fill, '.', false);
        for (int slot = from; slot < to; slot++) {
            if (!Double.isNaN(constant)) {
                values[slot] = constant;
            } else if (before != null && fill.equals("previous")) {
                values[slot] = before.value();
            } else if (before != null && after != null) {
                values[slot] = before.towards(after, slots.start(slot));
            } else {
                report(
                        rowNear(slot),
                        "the value is missing, and fill: " + fill + " has none " + (before == null ? "before" : "after")
                                + " it to go by; fill with a number, or mend the file");
                break;
            }
        }
        filled += to - from;
        return to;
    }

    private void reportHoles(int from, int to) {
        String advice = "; to fill it, set fill: previous, linear or a number";
        int slot = from;
        while (slot < to) {
            int row = slots.row(slot);
            int first = slot++;
            while (row == Slots.GAP && slot < to && slots.row(slot) == Slots.GAP) {
                slot++;
            }
            if (!fill.isEmpty() && (row == Slots.GAP || numbers.isMissing(row))) {
                continue;
            }
            if (flaws >= Join.MOST_REPORTED) {
                flaws++;
            } else if (row == Slots.GAP) {
                report(rowNear(first), placement.gap(slots, first, slot) + advice);
            } else {
                report(row, numbers.flaw(row) + (numbers.isMissing(row) ? advice : "") + layoutAdvice(row));
            }
        }
    }

    /** Names the option that leaves out a row which may be no data at all. */
    private String layoutAdvice(int row) {
        Grid grid = body.table().grid();
        int[] rows = body.rows();
        if (grid.filledWidth(row) == 0) {
            return "; if empty rows mean nothing, set empty_rows: skip";
        }
        if (grid.hasValue(row) && row != rows[rows.length - 1]) {
            return "";
        }
        if (row == rows[0]) {
            return "; if this row is no data, set first_line: " + (grid.line(row) + 1);
        }
        return body.time() == null ? "; if the data ends above, set last_line: " + (grid.line(row) - 1) : "";
    }

    /** Returns the row at or after a slot, or else the last before it, or -1. */
    private int rowNear(int slot) {
        for (int i = slot; i < slots.size(); i++) {
            if (slots.row(i) != Slots.GAP) {
                return slots.row(i);
            }
        }
        for (int i = slot; i >= 0; i--) {
            if (slots.row(i) != Slots.GAP) {
                return slots.row(i);
            }
        }
        return -1;
    }

    private void report(int row, String message) {
        if (flaws++ < Join.MOST_REPORTED) {
            problems.add(column.problem(row, message));
        }
    }

    /** Says how the values that {@link #read} returned were found. */
    SeriesSource origin(String name, double[] values) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            min = Math.min(min, value);
            max = Math.max(max, value);
        }
        int rows = 0;
        int top = Integer.MAX_VALUE;
        int bottom = 0;
        for (int slot = 0; slot < slots.size(); slot++) {
            if (slots.row(slot) != Slots.GAP) {
                rows++;
                top = Math.min(top, body.table().grid().line(slots.row(slot)));
                bottom = Math.max(bottom, body.table().grid().line(slots.row(slot)));
            }
        }
        Table table = body.table();
        return new SeriesSource(
                name,
                "",
                table.file().path().toString(),
                column.title(),
                table.format() + numbers.format() + ", " + placement.format(),
                rows,
                Math.min(top, bottom),
                bottom,
                filled,
                min,
                max,
                placement.firstStamp() == null ? null : Instant.ofEpochSecond(slots.start(0)));
    }
}
