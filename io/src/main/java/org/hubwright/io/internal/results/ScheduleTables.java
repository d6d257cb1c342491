package org.hubwright.io.internal.results;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Schedule;
import org.hubwright.io.internal.AtomicFiles;
import org.jspecify.annotations.Nullable;

/** Lays a schedule's arrays out as the columns of tables, and writes those. */
final class ScheduleTables {
    private final Case input;
    private final Timeline timeline;
    private final Schedule schedule;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<Key, Column> columns = new HashMap<>();
    private final List<String> stepLabels = new ArrayList<>();

    /** Where an array is written. */
    record Column(String file, String header) {}

    private static final class Table {
        private final Set<String> headers = new LinkedHashSet<>();
        private final List<Key> keys = new ArrayList<>();
    }

    ScheduleTables(Result result) {
        input = result.input();
        timeline = Timeline.of(input);
        schedule = result.checked() == null ? Schedule.builder().build() : result.schedule();
        if (result.checked() != null) {
            for (String file : List.of(ResultNames.FLOWS, ResultNames.LEVELS, ResultNames.PRICES)) {
                tables.put(file, new Table());
            }
        }
        for (Key key : schedule.keys()) {
            String file = fileOf(key);
            int rows = ResultNames.CALENDAR.equals(file) ? input.calendar().size() : timeline.size();
            if (file != null && schedule.get(key).length == rows) {
                Table table = tables.computeIfAbsent(file, name -> new Table());
                table.keys.add(key);
                columns.put(key, new Column(file, ResultNames.unique(Csv.asText(key.column()), table.headers)));
            }
        }
    }

    /** Returns where an array is written, or null if it is in no table. */
    @Nullable
    Column column(Key key) {
        return columns.get(key);
    }

    Map<String, AtomicFiles.Content> files() {
        Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();
        tables.forEach((file, table) -> files.put(file, out -> {
            if (file.equals(ResultNames.CALENDAR)) {
                write(out, "period,scenario", periodLabels(), table);
            } else {
                String lead = (input.scenarios().isEmpty() ? "step" : "scenario,step") + (hasTimes() ? ",time" : "");
                write(out, lead, stepLabels(), table);
            }
        }));
        return files;
    }

    private static @Nullable String fileOf(Key key) {
        return switch (key.quantity()) {
            case IN, OUT, LINE -> key.unit() == 0 ? ResultNames.FLOWS : ResultNames.DETAILS;
            case LEVEL -> ResultNames.LEVELS;
            case PRICE -> ResultNames.PRICES;
            case BRANCH -> ResultNames.BRANCHES;
            case CALENDAR_LEVEL -> ResultNames.CALENDAR;
            case ON, UNSERVED, SURPLUS, SHIFTED_IN, SHIFTED_OUT, ANGLE, PRESSURE -> ResultNames.DETAILS;
            case INITIAL_LEVEL, UNITS -> null;
        };
    }

    private void write(Writer out, String lead, List<String> labels, Table table) throws IOException {
        StringBuilder row = new StringBuilder(lead);
        for (String header : table.headers) {
            row.append(',').append(Csv.cell(header));
        }
        boolean ascii = Csv.isAscii(row);
        for (Scenario scenario : input.scenarios()) {
            ascii &= Csv.isAscii(scenario.name());
        }
        if (!ascii) {
            out.write(Csv.BYTE_ORDER_MARK);
        }
        out.append(row).append('\n');
        double[][] values = new double[table.keys.size()][];
        for (int column = 0; column < values.length; column++) {
            values[column] = schedule.get(table.keys.get(column));
        }
        for (int i = 0; i < labels.size(); i++) {
            row.setLength(0);
            out.append(appendRow(row.append(labels.get(i)), values, i));
        }
    }

    private static StringBuilder appendRow(StringBuilder row, double[][] values, int index) {
        for (double[] column : values) {
            Csv.append(row.append(','), column[index]);
        }
        return row.append('\n');
    }

    /** Returns the leading cells of each step's row, which all tables over time share. */
    private List<String> stepLabels() {
        boolean times = hasTimes();
        StringBuilder label = new StringBuilder();
        for (int i = stepLabels.size(); i < timeline.size(); i++) {
            label.setLength(0);
            if (!input.scenarios().isEmpty()) {
                label.append(Csv.cell(Csv.asText(
                                input.scenarios().get(i / timeline.steps()).name())))
                        .append(',');
            }
            label.append(i % timeline.steps() + 1).append(times ? "," : "");
            Instant time = timeline.time(i);
            if (time != null) {
                label.append(OffsetDateTime.ofInstant(time, input.time().zone()));
            }
            stepLabels.add(label.toString());
        }
        return stepLabels;
    }

    private List<String> periodLabels() {
        List<String> labels = new ArrayList<>();
        for (String scenario : input.calendar()) {
            labels.add((labels.size() + 1) + "," + Csv.cell(Csv.asText(scenario)));
        }
        return labels;
    }

    private boolean hasTimes() {
        for (int i = 0; i < timeline.size(); i += timeline.steps()) {
            if (timeline.time(i) != null) {
                return true;
            }
        }
        return false;
    }
}
