package org.hubwright.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubwright.core.model.Series;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;

/** The data files of a case, or of one of its scenarios. Only the columns that are asked for are parsed. */
public final class DataSet {
    private record Column(String file, String[] lines, int index) {}

    private final Map<String, Column> columns = new LinkedHashMap<>();
    private boolean complete = true;

    private DataSet() {}

    /** Opens the files, and adds a problem for each that cannot be opened. */
    public static DataSet open(List<DataFile> files, List<Problem> problems) {
        DataSet set = new DataSet();
        for (DataFile file : files) {
            try {
                String[] lines = TextFiles.read(file.path()).strip().split("\n", -1);
                String[] names = lines[0].split(",", -1);
                for (int i = 0; i < names.length; i++) {
                    set.columns.put(names[i].strip(), new Column(file.path().toString(), lines, i));
                }
            } catch (InvalidInputException e) {
                problems.addAll(e.problems());
                set.complete = false;
            }
        }
        return set;
    }

    /** Returns whether every file opened. If not, a name that {@link #has} denies may be no mistake. */
    public boolean isComplete() {
        return complete;
    }

    /** Returns the names of the columns, for hints. */
    public List<String> columns() {
        return List.copyOf(columns.keySet());
    }

    /** Returns whether a name means a column. Prefer it to {@link #columns}: case and padding may differ. */
    public boolean has(String name) {
        return columns.containsKey(name);
    }

    /** Reads the named columns, each of which it {@link #has}, and adds every problem found. */
    public JoinedSeries read(Collection<String> names, Horizon horizon, List<Problem> problems) {
        Map<String, Series> series = new LinkedHashMap<>();
        List<SeriesOrigin> origins = new ArrayList<>();
        int steps = Objects.requireNonNullElse(horizon.steps(), 0);
        for (String name : names) {
            Column column = Objects.requireNonNull(columns.get(name));
            steps = steps == 0 ? column.lines.length - 1 : steps;
            double[] values = new double[steps];
            int row = 0;
            try {
                for (; row < steps; row++) {
                    values[row] = Double.parseDouble(column.lines[row + 1].split(",", -1)[column.index]);
                }
            } catch (NumberFormatException | ArrayIndexOutOfBoundsException e) {
                problems.add(new Problem(column.file, row + 2, List.of(), "column '" + name + "' has no number"));
                continue;
            }
            series.put(name, Series.of(values));
            var range = Arrays.stream(values).summaryStatistics();
            origins.add(new SeriesOrigin(
                    name, column.file, name, steps, 2, steps + 1, range.getMin(), range.getMax(), null, "UTF-8", 0));
        }
        return new JoinedSeries(series, steps, horizon.start(), origins);
    }
}
