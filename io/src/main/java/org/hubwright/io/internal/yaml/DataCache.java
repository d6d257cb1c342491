package org.hubwright.io.internal.yaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.internal.table.DataSet;
import org.hubwright.io.internal.table.Horizon;
import org.hubwright.io.internal.table.JoinedSeries;
import org.hubwright.io.internal.table.file.DataFile;

/** Keeps what was read from data files, so that a study's many readings of one case parse them once. */
final class DataCache {
    /** A sweep over the time axis must not keep every horizon. */
    private static final int MOST_KEPT = 64;

    /** Files that were opened together; the key holds their paths and options. */
    record Opened(List<Object> key, DataSet set, List<Problem> problems) {}

    record Joined(JoinedSeries series, List<Problem> problems) {}

    private final Map<List<Object>, Opened> opened = new HashMap<>();
    private final Map<List<Object>, Joined> joined = new HashMap<>();

    synchronized Opened open(List<Object> key, List<DataFile> files) {
        Opened known = opened.get(key);
        if (known == null) {
            List<Problem> problems = new ArrayList<>();
            known = new Opened(key, DataSet.open(files, problems), problems);
            opened.put(key, known);
        }
        return known;
    }

    synchronized Joined read(Opened files, List<String> names, Horizon horizon) {
        List<Object> key =
                Arrays.asList(files.key(), names, horizon.step(), horizon.steps(), horizon.start(), horizon.zone());
        Joined known = joined.get(key);
        if (known == null) {
            List<Problem> problems = new ArrayList<>();
            known = new Joined(files.set().read(names, horizon, problems), problems);
            if (joined.size() >= MOST_KEPT + opened.size()) {
                joined.clear();
            }
            joined.put(key, known);
        }
        return known;
    }
}
