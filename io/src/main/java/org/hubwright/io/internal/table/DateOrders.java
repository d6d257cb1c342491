package org.hubwright.io.internal.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hubwright.io.internal.table.body.Body;
import org.hubwright.io.internal.table.cell.DateOrder;
import org.hubwright.io.internal.table.cell.Stamp;
import org.hubwright.io.internal.table.file.DataFile;
import org.hubwright.io.internal.table.stamps.TimeColumns;
import org.hubwright.io.internal.text.Excerpts;
import org.jspecify.annotations.Nullable;

/** Decides from a whole column whether 03/04/2025 is in March or in April. */
final class DateOrders {
    private DateOrders() {}

    /** Returns the order that the option gives, or else the only one that fits the stamps of a body's rows. */
    static DateOrder of(Body body, TimeColumns time, @Nullable Stamp[] stamps) {
        DataFile file = body.table().file();
        if (file.has("date_order")) {
            return DateOrder.valueOf(file.option("date_order").toUpperCase(Locale.ROOT));
        }
        List<Stamp> open = new ArrayList<>();
        List<Integer> rows = new ArrayList<>();
        for (int i = 0; i < stamps.length; i++) {
            Stamp stamp = stamps[i];
            if (stamp != null && stamp.hasDate() && stamp.form() != Stamp.Form.CERTAIN) {
                open.add(stamp);
                rows.add(body.rows()[i]);
            }
        }
        if (open.isEmpty()) {
            return DateOrder.YMD;
        }
        List<DateOrder> fitting = fitting(open);
        if (fitting.size() == 1 || (open.get(0).form() == Stamp.Form.DOTTED && fitting.contains(DateOrder.DMY))) {
            return fitting.get(0);
        }
        List<DateOrder> continuous = new ArrayList<>(fitting);
        continuous.removeIf(order -> !runsThroughMidnight(open, order));
        if (continuous.size() == 1) {
            return continuous.get(0);
        }
        for (int i = 0; i < open.size(); i++) {
            List<String> readings = readings(open.get(i), fitting);
            if (!readings.isEmpty()) {
                throw time.grid()
                        .refusal(
                                rows.get(i),
                                "column " + Excerpts.quote(body.table().title(body.header(), time.main())) + ": "
                                        + Excerpts.quote(time.text(rows.get(i))) + " is ambiguous; set "
                                        + String.join(", or ", readings));
            }
        }
        return fitting.get(0);
    }

    /** Returns the orders in which the most dates exist. */
    private static List<DateOrder> fitting(List<Stamp> stamps) {
        List<DateOrder> best = new ArrayList<>();
        int most = -1;
        for (DateOrder order : DateOrder.values()) {
            int valid = 0;
            for (Stamp stamp : stamps) {
                valid += stamp.day(order) == Stamp.NO_DAY ? 0 : 1;
            }
            if (valid > most) {
                most = valid;
                best.clear();
            }
            if (valid == most) {
                best.add(order);
            }
        }
        return best;
    }

    /** Returns whether each new date comes less than a day after the row before, and there is one. */
    private static boolean runsThroughMidnight(List<Stamp> stamps, DateOrder order) {
        boolean changes = false;
        for (int i = 1; i < stamps.size(); i++) {
            long day = stamps.get(i).day(order);
            long before = stamps.get(i - 1).day(order);
            if (day != before && day != Stamp.NO_DAY && before != Stamp.NO_DAY) {
                long apart = (day - before) * Stamp.DAY
                        + stamps.get(i).clock()
                        - stamps.get(i - 1).clock();
                if (Math.abs(apart) >= Stamp.DAY) {
                    return false;
                }
                changes = true;
            }
        }
        return changes;
    }

    /** Describes each reading of a date, or none if they all agree. */
    private static List<String> readings(Stamp stamp, List<DateOrder> orders) {
        List<String> readings = new ArrayList<>();
        boolean differ = false;
        for (DateOrder order : orders) {
            long day = stamp.day(order);
            differ |= day != stamp.day(orders.get(0));
            if (day != Stamp.NO_DAY) {
                readings.add(
                        "date_order: " + order.name().toLowerCase(Locale.ROOT) + " for " + LocalDate.ofEpochDay(day));
            }
        }
        return differ ? readings : List.of();
    }
}
