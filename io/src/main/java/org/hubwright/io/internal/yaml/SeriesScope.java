package org.hubwright.io.internal.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.model.Series;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.internal.table.Horizon;
import org.hubwright.io.internal.table.JoinedSeries;
import org.hubwright.io.internal.table.file.DataFile;
import org.hubwright.io.internal.yaml.field.Amounts;
import org.hubwright.io.internal.yaml.field.Dimension;
import org.hubwright.io.internal.yaml.field.Field;
import org.hubwright.io.internal.yaml.field.Mistakes;
import org.jspecify.annotations.Nullable;

/** The series that the top of a case, or one scenario, defines: in lists and in data files. */
final class SeriesScope {
    private final Field field;
    private final Mistakes mistakes;
    private final DataCache cache;
    private final Map<String, Series> lists = new LinkedHashMap<>();
    private final Set<String> unreadable = new HashSet<>();
    private final List<Path> paths = new ArrayList<>();
    private final DataCache.@Nullable Opened files;
    private final boolean complete;

    SeriesScope(Field field, Path caseFile, Mistakes mistakes, Amounts amounts, DataCache cache) {
        this.field = field;
        this.mistakes = mistakes;
        this.cache = cache;
        int before = mistakes.count();
        List<Field> entries = field.get("series").entries();
        DataEntries data = field.get("data").isGiven() ? new DataEntries(field.get("data"), caseFile) : null;
        boolean sound = mistakes.count() == before;
        for (Field entry : entries) {
            double[] values = amounts.list(entry, Dimension.PLAIN);
            if (values == null) {
                unreadable.add(entry.key());
            } else {
                lists.put(entry.key(), Series.of(values));
            }
        }
        if (data == null || !sound || data.files().isEmpty()) {
            files = null;
            complete = sound;
            return;
        }
        for (DataFile file : data.files()) {
            paths.add(file.path());
        }
        files = cache.open(data.key(), data.files());
        complete = files.set().isComplete();
        report(files.problems());
    }

    Field field() {
        return field;
    }

    List<Path> paths() {
        return paths;
    }

    Map<String, Series> lists() {
        return lists;
    }

    /** Returns whether every name that it was meant to define is known. */
    boolean isComplete() {
        return complete;
    }

    boolean knows(String name) {
        return isListed(name) || isInFile(name);
    }

    List<String> names() {
        List<String> names = new ArrayList<>(lists.keySet());
        if (files != null) {
            names.addAll(files.set().columns());
        }
        return names;
    }

    /** Reads those of the names that are columns of its files; returns null if it has no files. */
    @Nullable
    JoinedSeries readFiles(Collection<String> names, Horizon horizon) {
        if (files == null) {
            return null;
        }
        List<String> columns = new ArrayList<>();
        for (String name : names) {
            if (isListed(name) && files.set().columns().contains(name)) {
                field.get("series").get(name).fail("is also a column of a data file; rename or remove one of the two");
            } else if (!isListed(name) && isInFile(name)) {
                columns.add(name);
            }
        }
        DataCache.Joined joined = cache.read(files, columns, horizon);
        report(joined.problems());
        return joined.series();
    }

    private boolean isListed(String name) {
        return lists.containsKey(name) || unreadable.contains(name);
    }

    private boolean isInFile(String name) {
        return files != null && files.set().has(name);
    }

    private void report(List<Problem> problems) {
        for (Problem problem : problems) {
            boolean unplaced = problem.file().isEmpty() && problem.path().isEmpty();
            mistakes.addForeign(unplaced ? Problem.at(field.get("data").path(), problem.message()) : problem);
        }
    }
}
