package org.hubwright.io.internal.table;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Series;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.SeriesSource;
import org.hubwright.io.internal.table.body.Body;
import org.hubwright.io.internal.table.body.DecimalMarks;
import org.hubwright.io.internal.table.body.RowShapes;
import org.hubwright.io.internal.table.file.Column;
import org.hubwright.io.internal.table.file.Table;
import org.hubwright.io.internal.table.stamps.TimeColumns;
import org.jspecify.annotations.Nullable;

/** Settles the horizon that several tables share, and reads their columns on it. */
final class Join {
    private static final long MOST_VALUES = 12_000_000;

    /** How many flaws of one kind are listed for a file or a column. */
    static final int MOST_REPORTED = 3;

    /** A table, the columns that are wanted from it by their names in the case, and how its rows become steps. */
    private record Part(Body body, Map<String, Column> columns, Placement placement) {
        Problem problem(String message) {
            return body.table().grid().problem(-1, message);
        }
    }

    private final Horizon horizon;
    private final List<Problem> problems;
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Series> series = new LinkedHashMap<>();
    private final List<SeriesSource> origins = new ArrayList<>();
    private @Nullable Instant start;
    private boolean startsDiffer;

    Join(Horizon horizon, List<Problem> problems) {
        this.horizon = horizon;
        this.problems = problems;
        start = horizon.start();
    }

    JoinedSeries read(Map<Table, Map<String, Column>> wanted) {
        // Times of day without a date go last, since they fall on the day that the other files give.
        Map<Body, Map<String, Column>> undated = new LinkedHashMap<>();
        long count = 0;
        for (Map.Entry<Table, Map<String, Column>> entry : wanted.entrySet()) {
            count += entry.getValue().size();
            try {
                Body body =
                        new Body(entry.getKey(), List.copyOf(entry.getValue().values()));
                TimeColumns time = body.time();
                if (time == null || time.isDated(body.sampleRows())) {
                    add(body, entry.getValue());
                } else {
                    undated.put(body, entry.getValue());
                }
            } catch (InvalidInputException e) {
                problems.addAll(e.problems());
            }
        }
        for (Map.Entry<Body, Map<String, Column>> entry : undated.entrySet()) {
            add(entry.getKey(), entry.getValue());
        }
        return readParts(count);
    }

    private void add(Body body, Map<String, Column> columns) {
        List<Column> used = List.copyOf(columns.values());
        TimeColumns time = body.time();
        try {
            Placement placement = time == null
                    ? new ByPosition(body, used, horizon)
                    : new ByInstant(body, time, used, horizon, start);
            Part part = new Part(body, columns, placement);
            parts.add(part);
            agreeOnStart(part);
        } catch (InvalidInputException e) {
            problems.addAll(e.problems());
        }
    }

    private void agreeOnStart(Part part) {
        Instant first = part.placement().firstStamp();
        if (first == null || horizon.start() != null) {
            return;
        }
        if (start != null && !start.equals(first)) {
            startsDiffer = true;
            problems.add(part.problem("it starts at " + show(first) + ", but another file at " + show(start)
                    + "; set time.start and time.steps to the time that they share, or check the zones"));
        }
        start = start == null || first.isAfter(start) ? first : start;
    }

    private String show(Instant instant) {
        return Spacing.show(instant.getEpochSecond(), horizon.zone());
    }

    private JoinedSeries readParts(long count) {
        Integer given = horizon.steps();
        long common = given == null ? 0 : given;
        Part first = null;
        for (Part part : parts) {
            long steps = given == null ? part.placement().length(start) : given;
            if (steps > DataSet.MOST_STEPS || steps * count > MOST_VALUES) {
                problems.add(part.problem(steps + " steps of " + count + " series pass the limit of 1,100,000 steps or"
                        + " 12 million values; check time.step and the stamps, or set time.steps"));
            } else if (steps > 0 && readPart(part, (int) steps)) {
                if (first == null) {
                    first = part;
                    common = steps;
                } else if (steps != common) {
                    part.columns().keySet().forEach(series::remove);
                    if (!startsDiffer) {
                        problems.add(part.problem("it has " + steps + " steps, but "
                                + first.body().table().place() + " has " + common
                                + "; set time.steps to use only the first " + Math.min(steps, common)));
                    }
                }
            }
        }
        return new JoinedSeries(series, (int) common, start, origins);
    }

    /** Reads a table's columns, and returns whether its rows fit the steps. */
    private boolean readPart(Part part, int steps) {
        Slots slots = part.placement().slots(start, steps, problems);
        if (slots == null || !hasSoundRows(part.body(), slots)) {
            return false;
        }
        DecimalMarks marks = new DecimalMarks(part.body());
        for (Map.Entry<String, Column> column : part.columns().entrySet()) {
            SeriesReader reader =
                    new SeriesReader(part.body(), part.placement(), slots, column.getValue(), marks, problems);
            double[] values = reader.read(steps);
            if (values != null) {
                series.put(column.getKey(), Series.of(values));
                origins.add(reader.origin(column.getKey(), values));
            }
        }
        return true;
    }

    private boolean hasSoundRows(Body body, Slots slots) {
        RowShapes shapes = new RowShapes(body);
        int flaws = 0;
        for (int slot = 0; slot < slots.size() && flaws < MOST_REPORTED; slot++) {
            String flaw = slots.row(slot) == Slots.GAP ? null : shapes.flaw(slots.row(slot));
            if (flaw != null) {
                flaws++;
                problems.add(body.table().grid().problem(slots.row(slot), flaw));
            }
        }
        return flaws == 0;
    }
}
