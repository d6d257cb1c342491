package org.hubwright.io.internal.table.cell;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/**
 * A time stamp as it is written, before the order of its date and its zone are known.
 *
 * @param form what the spelling tells of the order of the date's three numbers
 * @param first the date's first number
 * @param second the date's second number
 * @param third the date's third number
 * @param clock the seconds since midnight, up to a whole day
 * @param offset the seconds ahead of UTC, or {@link #NO_OFFSET}
 */
public record Stamp(Form form, int first, int second, int third, int clock, int offset) {
    /** The seconds of a day. */
    public static final int DAY = 86_400;

    /** The offset of a stamp that has none. */
    public static final int NO_OFFSET = Integer.MIN_VALUE;

    /** The day of a date that does not exist. */
    public static final long NO_DAY = Long.MIN_VALUE;

    /** Two-digit years from here on are of the twentieth century. */
    private static final int PIVOT_YEAR = 70;

    /** The spellings of a date. */
    public enum Form {
        /** A time of day alone. */
        NO_DATE,
        /** Year, month and day, for certain. */
        CERTAIN,
        /** 03.04.2025 or 03.04.25, where the day comes first by custom. */
        DOTTED,
        /** 03/04/2025. */
        YEAR_LAST,
        /** 03/04/25. */
        SHORT
    }

    /** Returns the stamp at a number of seconds after the start of 1970 on its own clock. */
    public static Stamp ofSeconds(long seconds, int offset) {
        LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(seconds, DAY));
        return new Stamp(
                Form.CERTAIN,
                date.getYear(),
                date.getMonthValue(),
                date.getDayOfMonth(),
                Math.floorMod(seconds, DAY),
                offset);
    }

    /** Returns the stamp of a spreadsheet's count of days, to the nearest multiple of some seconds. */
    public static Stamp ofSerial(double days, boolean from1904, int grain) {
        long daysBefore1970 = from1904 ? 24_107 : 25_569;
        return ofSeconds(Math.round(days * DAY / grain) * grain - daysBefore1970 * DAY, NO_OFFSET);
    }

    /** Returns this date at another time of day. */
    public Stamp at(int newClock, int newOffset) {
        return new Stamp(form, first, second, third, newClock, newOffset);
    }

    /** Returns whether it has a date. */
    public boolean hasDate() {
        return form != Form.NO_DATE;
    }

    /** Returns the days since 1970 if the date is in an order, which a certain date ignores; or {@link #NO_DAY}. */
    public long day(DateOrder order) {
        if (form == Form.CERTAIN || (order == DateOrder.YMD && third < 100)) {
            return day(first, second, third);
        }
        return switch (order) {
            case DMY -> day(third, second, first);
            case MDY -> day(third, first, second);
            case YMD -> NO_DAY;
        };
    }

    private static long day(int year, int month, int day) {
        int fullYear = year >= 100 ? year : year + (year >= PIVOT_YEAR ? 1900 : 2000);
        if (month < 1 || month > 12 || day < 1 || day > Month.of(month).length(Year.isLeap(fullYear))) {
            return NO_DAY;
        }
        return LocalDate.of(fullYear, month, day).toEpochDay();
    }
}
