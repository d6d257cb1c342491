package org.hubwright.io.internal.table.stamps;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.io.internal.table.cell.CellText;
import org.hubwright.io.internal.table.cell.NumberText;
import org.hubwright.io.internal.table.cell.Stamp;
import org.hubwright.io.internal.table.cell.StampText;
import org.hubwright.io.internal.table.grid.Grid;
import org.hubwright.io.internal.text.Excerpts;
import org.jspecify.annotations.Nullable;

/**
 * The columns that together give a row's stamp.
 *
 * @param grid the grid
 * @param date one column of stamps, or the three of year, month and day
 * @param numeric how the one column spells stamps as numbers, if it does
 * @param clock no column, one of times of day or hours, or the two of hour and minute
 * @param firstHour the number of the hour that starts at midnight, where hours are numbers
 * @param dashStartsOffset whether 08:00-09:00 ends in an offset, and is no interval
 */
public record TimeColumns(
        Grid grid,
        List<Integer> date,
        @Nullable NumericStamps numeric,
        List<Integer> clock,
        int firstHour,
        boolean dashStartsOffset) {
    /** Returns one column of stamps. */
    static TimeColumns of(Grid grid, int column, @Nullable NumericStamps numeric, boolean dashStartsOffset) {
        return new TimeColumns(grid, List.of(column), numeric, List.of(), 0, dashStartsOffset);
    }

    TimeColumns withClock(List<Integer> columns, int hourAtMidnight) {
        return new TimeColumns(grid, date, numeric, columns, hourAtMidnight, dashStartsOffset);
    }

    /** Returns the first of the columns. */
    public int main() {
        return date.get(0);
    }

    public boolean includes(int column) {
        return date.contains(column) || clock.contains(column);
    }

    /** Returns whether the first stamp in some rows has a date, and is not a time of day alone. */
    public boolean isDated(int[] rows) {
        return first(rows).hasDate();
    }

    /** Returns a row's stamp as it is written. */
    public String text(int row) {
        return clock.isEmpty() ? join(row, date, "-") : join(row, date, "-") + " " + join(row, clock, ":");
    }

    /** Returns a row's stamp, or null if it cannot be read. */
    public @Nullable Stamp stamp(int row) {
        String cell = join(row, date, "-");
        Stamp day = numeric == null
                ? StampText.parse(cell, dashStartsOffset)
                : numeric.parse(cell, grid.source().from1904());
        if (day == null || clock.isEmpty()) {
            return day;
        }
        String time = grid.cell(row, clock.get(0));
        double hour = hour(time) - firstHour;
        if (Double.isNaN(hour)) {
            Stamp written = StampText.parse(time);
            return written == null ? null : day.at(written.clock(), written.offset());
        }

        double minute = clock.size() > 1 ? NumberText.parse(grid.cell(row, clock.get(1)), '.', false) : 0;
        boolean valid = hour >= 0 && hour <= 24 - firstHour && hour == Math.rint(hour) && minute >= 0 && minute < 60;
        return valid ? day.at((int) (hour * 3600 + minute * 60), Stamp.NO_OFFSET) : null;
    }

    /** Says that a cell is no stamp, and what to do. */
    public static String unreadable(String cell) {
        return (cell.isEmpty() ? "the stamp is missing" : Excerpts.quote(cell) + " is not a date and time")
                + "; write it like 2025-01-31 08:00, or set by: position to ignore the stamps";
    }

    /** Returns the number of an hour, which may be written as the span 08 - 09; or NaN. */
    static double hour(String cell) {
        String text = CellText.plain(cell);
        int dash = text.indexOf('-');
        boolean span = dash > 0 && !Double.isNaN(NumberText.parse(text.substring(dash + 1), '.', false));
        return NumberText.parse(span ? text.substring(0, dash) : text, '.', false);
    }

    /** Returns the stamps of those of some rows that have one. */
    List<Stamp> stamps(int[] rows) {
        List<Stamp> stamps = new ArrayList<>();
        for (int row : rows) {
            Stamp stamp = stamp(row);
            if (stamp != null) {
                stamps.add(stamp);
            }
        }
        return stamps;
    }

    /** Returns the first stamp in some rows, or the start of 1970 if there is none. */
    Stamp first(int[] rows) {
        List<Stamp> stamps = stamps(rows);
        return stamps.isEmpty() ? Stamp.ofSeconds(0, Stamp.NO_OFFSET) : stamps.get(0);
    }

    /** Returns whether a stamp in some rows is at another time than midnight. */
    boolean hasClock(int[] rows) {
        return stamps(rows).stream().anyMatch(stamp -> stamp.clock() != 0);
    }

    private String join(int row, List<Integer> columns, String mark) {
        String text = grid.cell(row, columns.get(0));
        for (int i = 1; i < columns.size(); i++) {
            text += mark + grid.cell(row, columns.get(i));
        }
        return text;
    }
}
