package org.hubwright.io.internal.table.stamps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.internal.table.cell.CellKind;
import org.hubwright.io.internal.table.cell.CellText;
import org.hubwright.io.internal.table.cell.DateOrder;
import org.hubwright.io.internal.table.cell.Stamp;
import org.hubwright.io.internal.table.file.Column;
import org.hubwright.io.internal.table.file.Headers;
import org.hubwright.io.internal.table.file.Table;
import org.hubwright.io.internal.table.grid.Grid;
import org.hubwright.io.internal.text.Excerpts;
import org.jspecify.annotations.Nullable;

/** Finds the columns that hold a table's stamps. */
public final class TimeColumnSearch {
    private static final int ROWS_COMPARED = 2000;

    private final Table table;
    private final Grid grid;
    private final int header;
    private final int[] sample;
    private final int[] rows;
    private final List<Integer> columns = new ArrayList<>();

    private TimeColumnSearch(Table table, int header, int[] sample, int[] rows) {
        this.table = table;
        this.header = header;
        this.sample = sample;
        this.rows = rows;
        grid = table.grid();
    }

    /** Returns the columns, or null if there are none. The sample is some of the rows, and is not empty. */
    public static @Nullable TimeColumns find(Table table, int header, int[] sample, int[] rows, List<Column> used) {
        TimeColumnSearch search = new TimeColumnSearch(table, header, sample, rows);
        try {
            search.chooseColumns(used);
            TimeColumns found = search.find();
            if (found != null
                    && found.clock().isEmpty()
                    && !found.hasClock(sample)
                    && !table.file().is("by", "position")) {
                new HourColumn(table, header, found, search.columns).refuseUnnamedPeriods(sample, rows);
            }
            return found;
        } catch (InvalidInputException e) {
            if (table.file().is("by", "position")) {
                return null;
            }
            throw e;
        }
    }

    /** Lists the columns that the option time names, or else all that are not used as series. */
    private void chooseColumns(List<Column> used) {
        List<String> titles = new ArrayList<>();
        List<String> folded = new ArrayList<>();
        for (int column = 0; column < grid.width(header == Headers.NONE ? sample[0] : header); column++) {
            columns.add(column);
            titles.add(title(column));
            folded.add(CellText.fold(title(column)));
        }
        String option = table.file().option("time");
        if (option.isEmpty()) {
            Set<Integer> series = new HashSet<>();
            for (Column column : used) {
                series.add(column.index());
            }
            columns.removeIf(column -> series.contains(column) && !isCalendarPart(folded.get(column)));
            return;
        }
        columns.clear();
        for (String name : folded.contains(CellText.fold(option)) ? new String[] {option} : option.split("[+,]", -1)) {
            String wanted = CellText.fold(name);
            int column = wanted.matches("column [1-9][0-9]{0,3}")
                    ? Integer.parseInt(wanted.substring("column ".length())) - 1
                    : folded.indexOf(wanted);
            if (column < 0) {
                throw grid.refusal(
                        header, "there is no time column " + Excerpts.quote(name) + "; " + Spelling.hint(name, titles));
            }
            columns.add(column);
        }
    }

    private static boolean isCalendarPart(String name) {
        return TimeNames.HOUR.contains(name) || TimeNames.DAY.contains(name) || TimeNames.MONTH.contains(name);
    }

    private @Nullable TimeColumns find() {
        List<TimeColumns> dates = new ArrayList<>();
        List<TimeColumns> clocks = new ArrayList<>();
        for (int column : columns) {
            TimeColumns candidate = stampsIn(column);
            if (candidate != null) {
                (candidate.first(sample).hasDate() ? dates : clocks).add(candidate);
            }
        }
        List<Integer> parts = List.of(named(TimeNames.YEAR), named(TimeNames.MONTH), named(TimeNames.DAY));
        if (dates.isEmpty() && !parts.contains(-1)) {
            dates.add(new TimeColumns(grid, parts, null, List.of(), 0, true));
        }
        List<TimeColumns> complete = new ArrayList<>();
        for (TimeColumns date : dates) {
            TimeColumns whole = date.hasClock(sample) ? date : withClock(date, clocks);
            if (varies(whole)) {
                complete.add(whole);
            }
        }
        if (!complete.isEmpty()) {
            return new StartColumn(table, header, sample).among(complete);
        }
        for (TimeColumns date : dates) {
            // One date in every row is a remark, unless it leads the row and is called a time.
            if (date.main() == 0 && (TimeNames.isTime(title(0)) || table.file().has("time")) && clocks.isEmpty()) {
                return date;
            }
        }
        if (!clocks.isEmpty() && dates.isEmpty()) {
            TimeColumns clock = new StartColumn(table, header, sample).among(clocks);
            return clock.main() == 0 || isCalledTime(clock.main()) ? clock : null;
        }
        refuseUnreadStamps();
        return null;
    }

    private boolean isCalledTime(int column) {
        return table.file().has("time") || TimeNames.isTime(title(column));
    }

    /** Returns a column if most of the sample has stamps in it. Numbers count only under a name such as "date". */
    private @Nullable TimeColumns stampsIn(int column) {
        int stamps = 0;
        int numbers = 0;
        for (int row : sample) {
            CellKind kind = grid.kind(row, column);
            stamps += kind == CellKind.STAMP ? 1 : 0;
            numbers += kind == CellKind.NUMBER ? 1 : 0;
        }
        if (2 * stamps > sample.length || (stamps > 0 && isCalledTime(column))) {
            return TimeColumns.of(grid, column, null, !endsInIntervals(column));
        }
        if (2 * numbers > sample.length && isCalledTime(column)) {
            for (NumericStamps numeric : NumericStamps.values()) {
                TimeColumns candidate = TimeColumns.of(grid, column, numeric, true);
                if (candidate.stamps(sample).size() == numbers && isDense(candidate)) {
                    return candidate;
                }
            }
        }
        return null;
    }

    /** In 08:00-09:00, an offset would stay the same from row to row, and an interval's end moves with its start. */
    private boolean endsInIntervals(int column) {
        List<Stamp> stamps = TimeColumns.of(grid, column, null, true).stamps(sample);
        int moves = 0;
        int stays = 0;
        for (int i = 1; i < stamps.size(); i++) {
            Stamp one = stamps.get(i - 1);
            Stamp next = stamps.get(i);
            if (one.offset() != Stamp.NO_OFFSET && next.offset() != Stamp.NO_OFFSET) {
                stays += one.offset() == next.offset() ? 1 : 0;
                moves += one.offset() != next.offset()
                                && (one.clock() + one.offset() - next.clock() - next.offset()) % Stamp.DAY == 0
                        ? 1
                        : 0;
            }
        }
        // Past 14:00 the end is no valid offset, so some stamps seem to have one and others none.
        boolean mixed = stamps.stream().anyMatch(stamp -> stamp.offset() == Stamp.NO_OFFSET);
        return stays == 0 && (moves > 0 || mixed);
    }

    /** Seconds of a simulation may look like counts of days, but would lie years apart. */
    private boolean isDense(TimeColumns candidate) {
        List<Stamp> stamps = candidate.stamps(sample);
        long days =
                stamps.get(stamps.size() - 1).day(DateOrder.YMD) - stamps.get(0).day(DateOrder.YMD);
        return Math.abs(days) <= 31L * stamps.size();
    }

    private TimeColumns withClock(TimeColumns date, List<TimeColumns> clocks) {
        if (!clocks.isEmpty()) {
            return date.withClock(
                    new StartColumn(table, header, sample).among(clocks).date(), 0);
        }
        return new HourColumn(table, header, date, columns).addToDate(rows);
    }

    /** To count rows by position because their stamps are in an unknown spelling could join the wrong hours. */
    private void refuseUnreadStamps() {
        for (int column : columns) {
            String cell = grid.cell(sample[0], column);
            boolean stampLike = grid.kind(sample[0], column) == CellKind.TEXT
                    && cell.length() < 100
                    && cell.matches(".*([0-9]:[0-9]|[0-9]{4}-[0-9W]|[0-9][./-][0-9]+[./-]|(19|20)[0-9]{2}).*");
            if (table.file().has("time")
                    || (stampLike && (isCalledTime(column) || (column == 0 && cell.contains(":"))))) {
                throw grid.refusal(
                        sample[0], "column " + Excerpts.quote(title(column)) + ": " + TimeColumns.unreadable(cell));
            }
        }
    }

    private boolean varies(TimeColumns candidate) {
        String first = candidate.text(sample[0]);
        for (int i = 0; i < Math.min(rows.length, ROWS_COMPARED); i++) {
            if (!candidate.text(rows[i]).equals(first) && candidate.stamp(rows[i]) != null) {
                return true;
            }
        }
        return sample.length == 1 && candidate.stamp(sample[0]) != null;
    }

    private int named(Set<String> names) {
        return TimeNames.find(names, table, header, columns);
    }

    private String title(int column) {
        return table.title(header, column);
    }
}
