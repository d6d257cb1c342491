package org.hubwright.io.internal.table;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.internal.table.body.Body;
import org.hubwright.io.internal.table.cell.CellKind;
import org.hubwright.io.internal.table.cell.DateOrder;
import org.hubwright.io.internal.table.cell.Stamp;
import org.hubwright.io.internal.table.file.Column;
import org.hubwright.io.internal.table.file.DataFile;
import org.hubwright.io.internal.table.stamps.TimeColumns;
import org.hubwright.io.internal.table.stamps.TimeNames;
import org.hubwright.io.internal.text.Excerpts;
import org.jspecify.annotations.Nullable;

/** The rows of a stamped body in the order of time, each with its start in seconds since 1970. */
final class RowTimes {
    private static final long UNKNOWN = Long.MIN_VALUE;

    /** A row that has no instant, between the instants of its neighbours, which are infinite at the file's ends. */
    record Unplaced(int row, boolean skippedByClocks, double after, double before) {}

    private final Body body;
    private final TimeColumns time;
    private final ZoneId zone;
    private final DateOrder order;
    private final List<Unplaced> unplaced = new ArrayList<>();
    private final Set<Long> passedOnce = new HashSet<>();
    private boolean zoneMatters;
    private final int[] rows;
    private final long[] seconds;
    private int size;

    /**
     * Reads the stamps.
     *
     * @param day the instant on whose day stamps without a date begin, if one is known
     */
    RowTimes(Body body, TimeColumns time, List<Column> used, ZoneId caseZone, @Nullable Instant day) {
        this.body = body;
        this.time = time;
        DataFile file = body.table().file();
        zone = file.has("zone") ? ZoneId.of(file.option("zone")) : TimeNames.zone(titles(), caseZone);
        int count = body.rows().length;
        @Nullable Stamp[] stamps = new Stamp[count];
        for (int i = 0; i < count; i++) {
            stamps[i] = time.stamp(body.rows()[i]);
        }
        order = DateOrders.of(body, time, stamps);
        rows = new int[count];
        seconds = new long[count];
        place(stamps, wallClocks(stamps, day), used);
        if (size == 0) {
            int row = body.rows()[0];
            throw time.grid().refusal(row, column() + ": " + TimeColumns.unreadable(time.text(row)));
        }
        sort();
        if (file.is("stamps", "end")) {
            long step = Spacing.usual(seconds, 0, size, 0);
            if (step == 0) {
                throw time.grid().refusal(rows[0], "stamps: end needs two rows to tell the length of a step");
            }
            Arrays.setAll(seconds, i -> seconds[i] - step);
        }
    }

    /** Returns the seconds since 1970 that each row's own clock shows. */
    private long[] wallClocks(@Nullable Stamp[] stamps, @Nullable Instant firstDay) {
        long[] wall = new long[stamps.length];
        boolean dated = time.isDated(body.sampleRows());
        // Where the date is unknown, any day serves on which no clock changes.
        long day =
                firstDay == null ? 11_337 : firstDay.atZone(zone).toLocalDate().toEpochDay();
        int before = 0;
        for (int i = 0; i < stamps.length; i++) {
            Stamp stamp = stamps[i];
            if (stamp == null || stamp.hasDate() != dated || (dated && stamp.day(order) == Stamp.NO_DAY)) {
                wall[i] = UNKNOWN;
                continue;
            }
            day = dated ? stamp.day(order) : stamp.clock() < before ? day + 1 : day;
            before = stamp.clock();
            wall[i] = day * Stamp.DAY + stamp.clock();
        }
        return wall;
    }

    /** Goes through the rows from the oldest, since the first 02:00 of the night when clocks go back is the earlier. */
    private void place(@Nullable Stamp[] stamps, long[] wall, List<Column> used) {
        int trend = 0;
        for (int i = 1; i < wall.length; i++) {
            trend += wall[i] == UNKNOWN || wall[i - 1] == UNKNOWN ? 0 : Long.signum(wall[i] - wall[i - 1]);
        }
        ZoneRules rules = zone.getRules();
        int waiting = -1;
        for (int n = 0; n < wall.length; n++) {
            int i = trend < 0 ? wall.length - 1 - n : n;
            Stamp stamp = stamps[i];
            long instant = stamp == null || wall[i] == UNKNOWN ? UNKNOWN : instant(wall[i], stamp.offset(), rules);
            if (instant != UNKNOWN) {
                addUnplaced(waiting, wall, (double) instant);
                waiting = -1;
                rows[size] = body.rows()[i];
                seconds[size++] = instant;
            } else if (waiting < 0 && (wall[i] == UNKNOWN || hasValues(body.rows()[i], used))) {
                waiting = i;
            }
        }
        addUnplaced(waiting, wall, Double.POSITIVE_INFINITY);
    }

    private void addUnplaced(int index, long[] wall, double before) {
        if (index >= 0) {
            double after = size == 0 ? Double.NEGATIVE_INFINITY : (double) seconds[size - 1];
            unplaced.add(new Unplaced(body.rows()[index], wall[index] != UNKNOWN, after, before));
        }
    }

    private long instant(long wall, int offset, ZoneRules rules) {
        if (offset != Stamp.NO_OFFSET) {
            return wall - offset;
        }
        zoneMatters = true;
        LocalDateTime local = LocalDateTime.ofEpochSecond(wall, 0, ZoneOffset.UTC);
        ZoneOffsetTransition change = rules.getTransition(local);
        if (change == null) {
            return wall - rules.getOffset(local).getTotalSeconds();
        }
        if (change.isGap()) {
            return UNKNOWN;
        }
        return wall - (passedOnce.add(wall) ? change.getOffsetBefore() : change.getOffsetAfter()).getTotalSeconds();
    }

    private boolean hasValues(int row, List<Column> used) {
        for (Column column : used) {
            if (!CellKind.isMissing(time.grid().cell(row, column.index()))) {
                return true;
            }
        }
        return false;
    }

    private void sort() {
        boolean sorted = true;
        for (int i = 1; i < size; i++) {
            sorted &= seconds[i - 1] < seconds[i];
        }
        if (sorted) {
            return;
        }
        // Years of four digits take 39 bits and rows 21, so that one long sorts both.
        long[] keys = new long[size];
        for (int i = 0; i < size; i++) {
            keys[i] = (seconds[i] << 21) | rows[i];
        }
        Arrays.sort(keys);
        DataFile file = body.table().file();
        size = 0;
        for (long key : keys) {
            if (size > 0 && seconds[size - 1] == key >> 21 && file.has("duplicates")) {
                if (file.is("duplicates", "first")) {
                    continue;
                }
                size--;
            }
            seconds[size] = key >> 21;
            rows[size++] = (int) (key & ((1 << 21) - 1));
        }
    }

    int size() {
        return size;
    }

    int row(int index) {
        return rows[index];
    }

    int line(int index) {
        return time.grid().line(rows[index]);
    }

    long start(int index) {
        return seconds[index];
    }

    /** Returns the index of the first row that starts at or after an instant. */
    int indexFrom(long instant) {
        int found = Arrays.binarySearch(seconds, 0, size, instant);
        int index = found >= 0 ? found : -found - 1;
        while (index > 0 && seconds[index - 1] == instant) {
            index--;
        }
        return index;
    }

    /** Returns the usual spacing of some rows, or a default if there is none. */
    long step(int from, int to, long otherwise) {
        return Spacing.usual(seconds, from, to, otherwise);
    }

    List<Unplaced> unplaced() {
        return unplaced;
    }

    Problem problem(Unplaced row) {
        String text = time.text(row.row());
        String ending = row.row() == body.rows()[body.rows().length - 1]
                ? "; if the data ends above, set last_line: " + (time.grid().line(row.row()) - 1)
                : "";
        return problem(
                row.row(),
                row.skippedByClocks()
                        ? Excerpts.quote(text) + " does not exist in " + zone + ", where the clocks skip it; if the"
                                + " file has no daylight saving, give its offset, such as zone: \"+01:00\""
                        : TimeColumns.unreadable(text.strip()) + ending);
    }

    Problem problem(int row, String message) {
        return time.grid().problem(row, column() + ": " + message);
    }

    /** Returns a hint where a gap or a repeat may come from daylight saving that the zone does not know. */
    String zoneHint(long instant) {
        LocalDateTime local = LocalDateTime.ofInstant(Instant.ofEpochSecond(instant), zone);
        boolean suspect = zoneMatters
                && local.getHour() <= 3
                && local.getDayOfWeek().getValue() == 7
                && List.of(3, 4, 9, 10, 11).contains(local.getMonthValue());
        return suspect
                ? "; the stamps were read in " + zoneName() + ", so if the clocks changed then, set time.zone or the"
                        + " option zone, such as Europe/Berlin"
                : "";
    }

    /** Writes an instant as the file's clock shows it. */
    String show(long instant) {
        return Spacing.show(instant, zone);
    }

    /** Says how the stamps were read. */
    String format() {
        String text = "stamps in " + column() + (zoneMatters ? " in " + zoneName() : "");
        return order == DateOrder.YMD
                ? text
                : text + ", date order " + order.name().toLowerCase(Locale.ROOT);
    }

    private String zoneName() {
        return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    }

    private String column() {
        return "column " + (titles().isBlank() ? Integer.toString(time.main() + 1) : Excerpts.quote(titles()));
    }

    private String titles() {
        List<String> titles = new ArrayList<>();
        for (List<Integer> columns : List.of(time.date(), time.clock())) {
            for (int column : columns) {
                titles.add(body.table().title(body.header(), column));
            }
        }
        return titles.get(0).isEmpty() ? "" : String.join(" + ", titles);
    }
}
