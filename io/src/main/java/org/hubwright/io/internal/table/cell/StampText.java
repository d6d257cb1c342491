package org.hubwright.io.internal.table.cell;

import org.hubwright.io.internal.table.cell.Stamp.Form;
import org.hubwright.io.internal.text.Digits;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date, a time of day, or both; of an interval, its start. The formatters of java.time each know one spelling
 * and are slow in a short run, so this takes all spellings in one pass.
 */
public final class StampText {
    private static final int LONGEST = 100;
    private static final int NONE = -1;
    private static final int HOUR = 3600;
    private static final Stamp NO_DATE = new Stamp(Form.NO_DATE, 0, 0, 0, 0, Stamp.NO_OFFSET);

    private final CellCursor in;

    private StampText(String text) {
        in = new CellCursor(text);
    }

    /** Returns the stamp that a cell spells, or null. In 08:00-09:00 the second part is read as an offset. */
    public static @Nullable Stamp parse(String cell) {
        return parse(cell, true);
    }

    /** Returns the stamp that a cell spells, or null; {@code dashStartsOffset} says how to read 08:00-09:00. */
    public static @Nullable Stamp parse(String cell, boolean dashStartsOffset) {
        return cell.length() > LONGEST ? null : new StampText(CellText.plain(cell)).stamp(dashStartsOffset, true);
    }

    private @Nullable Stamp stamp(boolean dashStartsOffset, boolean mayBeInterval) {
        Stamp date = date();
        if (date == null) {
            in.moveTo(0);
        }
        int afterDate = in.position();
        boolean parted = date != null && (in.take("T_:") || in.skip(", "));
        int clock = date == null || parted ? clock(date != null) : NONE;
        if (clock == NONE) {
            in.moveTo(afterDate);
            return date != null && endsWell(mayBeInterval) ? date : null;
        }
        int afterClock = in.position();
        int offset = offset(dashStartsOffset && date != null);
        if (offset == Stamp.NO_OFFSET || !endsWell(mayBeInterval)) {
            offset = Stamp.NO_OFFSET;
            in.moveTo(afterClock);
            if (!endsWell(mayBeInterval)) {
                return null;
            }
        }
        return (date == null ? NO_DATE : date).at(clock, offset);
    }

    /** Returns whether nothing follows, or only the end of an interval. */
    private boolean endsWell(boolean mayBeInterval) {
        in.skip(" ");
        if (in.atEnd()) {
            return true;
        }
        String word = in.word();
        boolean joined = word.isEmpty() ? in.skip("-/~") : word.equals("to") || word.equals("bis");
        in.skip(" ");
        return mayBeInterval && joined && new StampText(in.rest()).stamp(true, false) != null;
    }

    private @Nullable Stamp date() {
        if (Character.isLetter(in.peek(0))) {
            if (CalendarWords.isWeekday(in.word())) {
                in.skip("., ");
            } else {
                in.moveTo(0);
            }
        }
        int digits = in.digits();
        if (digits == 0) {
            int month = CalendarWords.month(in.word());
            in.skip(".-/ ");
            return month < 0 ? null : withYear(month, dayOfMonth());
        }
        if (digits == 8) {
            return date(Form.CERTAIN, in.number(4), in.number(2), in.number(2));
        }
        if (digits == 3 || digits > 4) {
            return null;
        }
        int first = digits == 4 ? in.number(4) : dayOfMonth();
        char mark = in.peek(0);
        in.skip(".-/ 年");
        if (in.digits() == 0) {
            int month = CalendarWords.month(in.word());
            if (month < 0 || digits < 4) {
                return month < 0 ? null : withYear(month, first);
            }
            in.skip(".-/ ");
            return date(Form.CERTAIN, first, month, smallNumber());
        }
        return ".-/年".indexOf(mark) < 0 ? null : threeNumbers(first, digits == 4, mark);
    }

    private @Nullable Stamp threeNumbers(int first, boolean firstIsYear, char mark) {
        int second = smallNumber();
        if (!in.take(mark == '年' ? "月" : String.valueOf(mark))) {
            return null;
        }
        in.take(" ");
        if (firstIsYear) {
            int day = smallNumber();
            in.take("日.");
            return date(Form.CERTAIN, first, second, day);
        }
        int digits = in.digits();
        return date(mark == '.' ? Form.DOTTED : digits == 4 ? Form.YEAR_LAST : Form.SHORT, first, second, year());
    }

    private @Nullable Stamp withYear(int month, int day) {
        in.skip(".,-/ ");
        return date(Form.CERTAIN, year(), month, day);
    }

    private static @Nullable Stamp date(Form form, int first, int second, int third) {
        return first < 0 || second < 0 || third < 0 ? null : new Stamp(form, first, second, third, 0, Stamp.NO_OFFSET);
    }

    private int year() {
        int digits = in.digits();
        return (digits == 2 && in.peek(2) != ':') || digits == 4 ? in.number(digits) : NONE;
    }

    private int dayOfMonth() {
        int day = smallNumber();
        int end = in.position();
        String word = in.word();
        if (!word.equals("st") && !word.equals("nd") && !word.equals("rd") && !word.equals("th")) {
            in.moveTo(end);
        }
        return day;
    }

    private int smallNumber() {
        int digits = in.digits();
        return digits == 1 || digits == 2 ? in.number(digits) : NONE;
    }

    /** Returns the seconds since midnight. After a date, 0800 and 08.00 are times too. */
    private int clock(boolean afterDate) {
        int digits = in.digits();
        boolean compact = afterDate && (digits == 4 || digits == 6) && in.position() == "yyyymmddT".length();
        int hour = compact ? in.number(2) : smallNumber();
        int minute = NONE;
        int second = 0;
        boolean hasSeconds = false;
        String mark = afterDate && in.peek(0) == '.' ? "." : ":";
        if (compact || (in.take(mark) && in.digits() == 2)) {
            minute = in.number(2);
            hasSeconds = (compact || in.take(mark)) && in.digits() == 2;
            second = hasSeconds ? in.number(2) : 0;
        }
        if (hour == NONE || minute > 59 || second > 59) {
            return NONE;
        }
        if (hasSeconds && Digits.is(in.peek(1)) && in.take(".,")) {
            second += in.peek(0) >= '5' ? 1 : 0;
            in.skip("0123456789");
        }
        char half = halfOfDay();
        if (half != 0 ? hour > 12 : minute == NONE) {
            return NONE;
        }
        hour = half == 0 ? hour : hour % 12 + (half == 'p' ? 12 : 0);
        int clock = hour * HOUR + Math.max(0, minute) * 60 + second;
        return clock <= Stamp.DAY ? clock : NONE;
    }

    /** Passes am, p.m. or Uhr, and returns 'a' or 'p' for the first two, or else NUL. */
    private char halfOfDay() {
        int before = in.position();
        in.skip(" ");
        String word = in.word();
        if (word.length() == 1 && in.take(".")) {
            word += in.word();
            in.take(".");
        }
        if (word.equals("am") || word.equals("pm")) {
            return word.charAt(0);
        }
        if (!word.equals("uhr") && !word.equals("h")) {
            in.moveTo(before);
        }
        return 0;
    }

    private int offset(boolean dashStartsOffset) {
        in.skip(" (");
        if (in.atEnd()) {
            return Stamp.NO_OFFSET;
        }
        String zone = in.word();
        int offset = zone.isEmpty() ? Stamp.NO_OFFSET : CalendarWords.offset(zone);
        boolean minus = in.peek(0) == '-';
        if ((zone.isEmpty() ? !minus || dashStartsOffset : offset == 0) && in.take("+-")) {
            int digits = in.digits();
            int hours = digits == 4 ? in.number(2) : smallNumber();
            int minutes = (digits == 4 || in.take(":")) && in.digits() == 2 ? in.number(2) : 0;
            if (hours == NONE || hours > 14 || minutes > 59) {
                return Stamp.NO_OFFSET;
            }
            offset = (minus ? -1 : 1) * (hours * HOUR + minutes * 60);
        }
        in.take(")");
        if (in.peek(0) == '[' && in.rest().endsWith("]")) {
            in.moveTo(in.position() + in.rest().length());
        }
        return offset;
    }
}
