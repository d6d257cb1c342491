package org.hubwright.io.internal.table.stamps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hubwright.core.internal.Numbers;
import org.hubwright.io.internal.table.file.Table;
import org.hubwright.io.internal.table.grid.Grid;
import org.hubwright.io.internal.text.Digits;
import org.hubwright.io.internal.text.Excerpts;

/** Finds the column that numbers the hours of each date. One that numbers other periods gives no time of day. */
final class HourColumn {
    /** The day on which the clocks go back. */
    private static final int LONGEST_DAY = 25;

    private final Table table;
    private final Grid grid;
    private final int header;
    private final TimeColumns date;
    private final List<Integer> others = new ArrayList<>();

    /** Takes a date without a time of day, and the columns that may hold a part of a stamp. */
    HourColumn(Table table, int header, TimeColumns date, List<Integer> columns) {
        this.table = table;
        this.header = header;
        this.date = date;
        grid = table.grid();
        others.addAll(columns);
        others.removeAll(date.date());
    }

    /** Returns the date with its hour and minute, if it has any. */
    TimeColumns addToDate(int[] rows) {
        int minute = TimeNames.find(TimeNames.MINUTE, table, header, others);
        int hour = TimeNames.find(TimeNames.HOUR, table, header, others);
        if (hour < 0 && table.file().has("time") && !others.isEmpty()) {
            hour = others.get(0);
            minute = minute == hour ? -1 : minute;
            refuseShorterPeriods(hour, rows);
        }
        return hour < 0
                ? date
                : date.withClock(minute < 0 ? List.of(hour) : List.of(hour, minute), firstHour(hour, rows));
    }

    /** The dates of such a table would look like repeats, and the advice for those would lose rows. */
    void refuseUnnamedPeriods(int[] sample, int[] rows) {
        for (int column : others) {
            int counted = 0;
            for (int i = 1; i < sample.length; i++) {
                boolean sameDate = date.text(sample[i]).equals(date.text(sample[i - 1]));
                counted += sameDate && Math.abs(number(sample[i], column) - number(sample[i - 1], column)) == 1 ? 1 : 0;
            }
            if (counted > 1 && 2 * counted >= sample.length) {
                refuseShorterPeriods(column, rows);
                List<String> names = new ArrayList<>();
                for (int part : date.date()) {
                    names.add(name(part));
                }
                throw grid.refusal(
                        header,
                        "column " + Excerpts.quote(name(column)) + " seems to number the rows of each date; set time: ["
                                + String.join(", ", names) + ", " + name(column)
                                + "] if it counts hours, or else by: position");
            }
        }
    }

    private void refuseShorterPeriods(int column, int[] rows) {
        double most = numbers(column, rows).getMax();
        if (most > LONGEST_DAY) {
            throw grid.refusal(
                    header,
                    "column " + Excerpts.quote(name(column)) + " runs up to " + Numbers.brief(most)
                            + ", so it does not give the hours of each date; set by: position, with time.step and time.start");
        }
    }

    /** Hours that run from 1 to 24 are counted, so the first starts at midnight. */
    private int firstHour(int column, int[] rows) {
        DoubleSummaryStatistics hours = numbers(column, rows);
        if (table.file().has("stamps") || hours.getCount() == 0 || hours.getMin() == 0) {
            return 0;
        }
        if (Arrays.stream(rows).noneMatch(row -> isDated(row) && number(row, column) == 24)) {
            throw grid.refusal(
                    header,
                    "column " + Excerpts.quote(name(column))
                            + " has neither hour 0 nor hour 24; set stamps: start if hour 1 starts at 01:00, or stamps: end if it ends then");
        }
        return 1;
    }

    private DoubleSummaryStatistics numbers(int column, int[] rows) {
        DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
        for (int row : rows) {
            double number = number(row, column);
            if (!Double.isNaN(number) && isDated(row)) {
                numbers.accept(number);
            }
        }
        return numbers;
    }

    /** The numbers in a row such as Total are no hours. */
    private boolean isDated(int row) {
        return Digits.anyIn(grid.cell(row, date.main()));
    }

    private double number(int row, int column) {
        return TimeColumns.hour(grid.cell(row, column));
    }

    private String name(int column) {
        String title = table.title(header, column);
        return title.isEmpty() ? "column " + (column + 1) : Excerpts.clip(title);
    }
}
