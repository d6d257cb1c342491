package org.hubwright.io.internal.table;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.internal.table.body.Body;
import org.hubwright.io.internal.table.cell.Stamp;
import org.hubwright.io.internal.table.file.Column;
import org.hubwright.io.internal.table.stamps.TimeColumns;
import org.jspecify.annotations.Nullable;

/** Lays stamped rows on the steps at which they start. */
final class ByInstant implements Placement {

    /** So many equal spacings in a row are a change of resolution, and no gaps. */
    private static final int RUN = 4;

    private final RowTimes times;
    private final List<Column> used;
    private final Horizon horizon;
    private final String resample;
    private final boolean dated;
    private final long step;
    private final long usualStep;
    private long origin;

    ByInstant(Body body, TimeColumns time, List<Column> used, Horizon horizon, @Nullable Instant start) {
        this.used = used;
        this.horizon = horizon;
        resample = body.table().file().option("resample");
        dated = time.isDated(body.sampleRows());
        step = horizon.step().toSeconds();
        if (step < 1 || step > 1000L * 366 * Stamp.DAY || !horizon.step().equals(Duration.ofSeconds(step))) {
            throw time.grid().refusal(-1, "a file with stamps needs a step of whole seconds; or set by: position");
        }
        times = new RowTimes(body, time, used, horizon.zone(), start);
        usualStep = times.step(0, times.size(), step);
    }

    @Override
    public @Nullable Instant firstStamp() {
        return dated ? Instant.ofEpochSecond(times.start(0)) : null;
    }

    @Override
    public long length(@Nullable Instant start) {
        long span = end() - (start == null ? times.start(0) : start.getEpochSecond());
        return Math.max(1, Math.floorDiv(span - slack() + step - 1, step));
    }

    /** Returns when the last row ends. */
    private long end() {
        int size = times.size();
        return times.start(size - 1) + (size > RUN ? times.step(size - RUN - 1, size, usualStep) : usualStep);
    }

    private long slack() {
        return Spacing.isWholeDays(step) ? Spacing.CLOCK_CHANGE : 0;
    }

    /** Returns the start of a step. Days follow the calendar, so that they start at one time of day all year. */
    private long boundary(int index) {
        return Spacing.isWholeDays(step) && !resample.isEmpty() && dated
                ? Instant.ofEpochSecond(origin)
                        .atZone(horizon.zone())
                        .plusDays(index * step / Stamp.DAY)
                        .toEpochSecond()
                : origin + index * step;
    }

    @Override
    public @Nullable Slots slots(@Nullable Instant start, int steps, List<Problem> problems) {
        origin = start == null ? times.start(0) : start.getEpochSecond();
        int known = problems.size();
        long end = origin + Math.min(steps, length(start) + 1) * step;
        int from = times.indexFrom(origin);
        int to = times.indexFrom(end - slack());
        long fileStep = to - from >= RUN ? times.step(from, to, usualStep) : usualStep;
        reportUnplaced(end, problems);
        reportRepeats(Math.max(0, resample.isEmpty() ? from : from - 2), to, problems);
        if (fileStep != step && resample.isEmpty()) {
            problems.add(times.problem(
                    times.row(Math.min(from + 1, times.size() - 1)),
                    "the rows are " + Spacing.show(fileStep) + " apart, but time.step is " + Spacing.show(step)
                            + ", so they do not fit " + names() + "; change time.step, or set resample: mean"));
        } else if (problems.size() == known) {
            reportUncovered(start, steps, problems);
        }
        if (problems.size() > known) {
            return null;
        }
        return resample.isEmpty() ? oneRowAStep(from, to, steps, problems) : stretches(steps, fileStep, problems);
    }

    private String names() {
        return String.join(
                ", ",
                used.stream().limit(Join.MOST_REPORTED).map(Column::quoted).toList());
    }

    /** A row without an instant matters inside the horizon, and at an end of the file from which that is taken. */
    private void reportUnplaced(long end, List<Problem> problems) {
        int reported = 0;
        for (RowTimes.Unplaced row : times.unplaced()) {
            boolean early =
                    row.before() <= (double) origin && (horizon.start() != null || row.before() < (double) origin);
            boolean late = row.after() >= (double) (end - Math.min(step, usualStep)) && horizon.steps() != null;
            if (!early && !late && reported++ < Join.MOST_REPORTED) {
                problems.add(times.problem(row));
            }
        }
    }

    private void reportRepeats(int from, int to, List<Problem> problems) {
        int reported = 0;
        for (int i = from + 1; i < to && reported < Join.MOST_REPORTED; i++) {
            if (times.start(i) == times.start(i - 1)) {
                reported++;
                problems.add(
                        times.problem(
                                times.row(i),
                                times.show(times.start(i)) + " is also on line " + times.line(i - 1)
                                        + times.zoneHint(times.start(i))
                                        + "; duplicates: first or last keeps one of the rows, and by: position ignores the stamps"));
            }
        }
    }

    private void reportUncovered(@Nullable Instant start, int steps, List<Problem> problems) {
        boolean early = origin < times.start(0);
        boolean late = steps > length(start) || (!resample.isEmpty() && boundary(steps) > end());
        if (early || late) {
            problems.add(times.problem(
                    times.row(early ? 0 : times.size() - 1),
                    "the rows of " + names() + " cover " + times.show(times.start(0)) + " to " + times.show(end())
                            + ", but the case needs " + steps + " steps of " + Spacing.show(step) + " from "
                            + times.show(origin) + "; check time.start, time.steps and time.zone"));
        }
    }

    private @Nullable Slots oneRowAStep(int from, int to, int steps, List<Problem> problems) {
        Slots slots = new Slots();
        int next = from;
        for (int index = 0; index < steps; index++) {
            long due = boundary(index);
            long off = next < to ? times.start(next) - due : step;
            boolean present = off == 0 || (index > 0 && Math.abs(off) == slack());
            slots.add(present ? times.row(next++) : Slots.GAP, due, due + step);
            if (next < to && times.start(next) < due + step - slack()) {
                problems.add(times.problem(
                        times.row(next),
                        times.show(times.start(next)) + " is not the start of a step, for steps of "
                                + Spacing.show(step) + " from " + times.show(origin)
                                + "; check time.start and time.zone, or set resample: mean"));
                return null;
            }
        }
        return slots;
    }

    /** Gives each row the spacing that holds around it, and the time up to the next row to gaps of that length. */
    private @Nullable Slots stretches(int steps, long fileStep, List<Problem> problems) {
        Slots slots = new Slots();
        long end = boundary(steps);
        long spacing = fileStep;
        for (int i = times.indexFrom(origin + 1) - 1; i < times.size() && times.start(i) < end; i++) {
            spacing = startsRun(i) ? Spacing.between(times.start(i), times.start(i + 1)) : spacing;
            long at = times.start(i);
            long next = i + 1 < times.size() ? times.start(i + 1) : end();
            for (int row = times.row(i); at < Math.min(next, end); row = Slots.GAP) {
                long until = Spacing.between(at, next) <= spacing ? next : at + spacing;
                if (until > origin) {
                    slots.add(row, at, until);
                }
                at = until > origin ? until : Math.max(until, origin - Math.floorMod(origin - at, spacing));
                if (slots.size() > 2 * DataSet.MOST_STEPS) {
                    problems.add(times.problem(times.row(i), "the gap after this row is too long to fill"));
                    return null;
                }
            }
        }
        return slots;
    }

    private boolean startsRun(int index) {
        if (index + RUN >= times.size()) {
            return false;
        }
        long first = Spacing.between(times.start(index), times.start(index + 1));
        for (int i = index + 1; i < index + RUN; i++) {
            if (Spacing.between(times.start(i), times.start(i + 1)) != first) {
                return false;
            }
        }
        return first > 0;
    }

    @Override
    public @Nullable String doubtAboutLast(Slots slots, double[] values, Column column) {
        return null;
    }

    @Override
    public double[] toSteps(Slots slots, double[] values, @Nullable Neighbour next, int steps) {
        return resample.isEmpty() ? values : Resampling.apply(resample, slots, values, next, this::boundary, steps);
    }

    @Override
    public @Nullable Neighbour neighbour(Slots slots, boolean after, IntToDoubleFunction numbers) {
        int i = after ? times.indexFrom(slots.end(slots.size() - 1)) : times.indexFrom(slots.start(0)) - 1;
        for (; i >= 0 && i < times.size(); i += after ? 1 : -1) {
            double value = numbers.applyAsDouble(times.row(i));
            if (!Double.isNaN(value)) {
                return new Neighbour(times.start(i), value);
            }
        }
        return null;
    }

    @Override
    public String gap(Slots slots, int from, int to) {
        String first = times.show(slots.start(from));
        String rows = to - from == 1
                ? "there is no row for " + first
                : "there are no rows from " + first + " until " + times.show(slots.start(to));
        boolean otherYears = slots.start(to) - slots.start(from) > 180L * Stamp.DAY;
        return rows
                + (otherYears
                        ? "; for a typical year made of several, set by: position"
                        : times.zoneHint(slots.start(from)));
    }

    @Override
    public String format() {
        return times.format()
                + (resample.isEmpty() ? "" : ", resampled from " + Spacing.show(usualStep) + " by " + resample);
    }
}
