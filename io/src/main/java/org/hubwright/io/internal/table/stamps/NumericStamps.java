package org.hubwright.io.internal.table.stamps;

import org.hubwright.io.internal.table.cell.DateOrder;
import org.hubwright.io.internal.table.cell.NumberText;
import org.hubwright.io.internal.table.cell.Stamp;
import org.hubwright.io.internal.table.cell.StampText;
import org.jspecify.annotations.Nullable;

/** The ways to write a stamp as a plain number, in the order in which they are tried. */
enum NumericStamps {
    /** 20250131, and then perhaps hour, minute and second. */
    DIGITS,
    /** A spreadsheet's count of days, between 1954 and 2119. */
    SERIAL,
    /** Seconds or milliseconds since 1970, between 1980 and 2099. */
    UNIX;

    /** With no more decimals than this, a count of days is too coarse to tell seconds. */
    private static final int COARSE_DECIMALS = 5;

    @Nullable
    Stamp parse(String cell, boolean from1904) {
        double value = NumberText.parse(cell.replace(',', '.'), '.', false);
        return switch (this) {
            case DIGITS -> digits(cell);
            case SERIAL -> {
                int mark = Math.max(cell.indexOf('.'), cell.indexOf(','));
                int grain = cell.length() - 1 - mark <= COARSE_DECIMALS ? 60 : 1;
                yield value >= 20_000 && value <= 80_000 ? Stamp.ofSerial(value, from1904, grain) : null;
            }
            case UNIX -> {
                double seconds = value > 1e11 ? value / 1000 : value;
                yield seconds >= 3.2e8 && seconds <= 4.1e9 ? Stamp.ofSeconds(Math.round(seconds), 0) : null;
            }
        };
    }

    private static @Nullable Stamp digits(String cell) {
        if (cell.length() < 8 || cell.length() > 14 || cell.length() % 2 != 0) {
            return null;
        }
        Stamp stamp = StampText.parse(cell.substring(0, 8) + "T" + (cell.substring(8) + "000000").substring(0, 6));
        boolean plausible = stamp != null && stamp.first() >= 1900 && stamp.first() < 2200;
        return stamp != null && plausible && stamp.day(DateOrder.YMD) != Stamp.NO_DAY ? stamp : null;
    }
}
