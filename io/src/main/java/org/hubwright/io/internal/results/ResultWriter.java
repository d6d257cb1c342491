package org.hubwright.io.internal.results;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.hubwright.core.result.Result;
import org.hubwright.io.Cases;
import org.hubwright.io.internal.AtomicFiles;

/** Decides which files a result's folder gets. */
public final class ResultWriter {
    private ResultWriter() {}

    public static void checkWritable(Path dir, List<String> furtherFiles) {
        new ResultFolder(dir).checkWritable(furtherNames(furtherFiles));
    }

    public static void write(Result result, Path dir, Map<String, String> furtherFiles) {
        List<String> names = furtherNames(new TreeSet<>(furtherFiles.keySet()));
        ScheduleTables tables = new ScheduleTables(result);
        Map<String, AtomicFiles.Content> files = new LinkedHashMap<>(tables.files());
        for (String name : names) {
            files.put(name, out -> out.write(furtherFiles.get(name)));
        }
        files.put(ResultNames.CASE, out -> out.write(Cases.toYaml(result.input())));
        files.put(ResultNames.SUMMARY, out -> out.write(SummaryJson.json(result) + "\n"));
        new ResultFolder(dir).replace(files, checksums -> Index.json(result, tables, checksums));
    }

    private static List<String> furtherNames(Collection<String> names) {
        for (String name : names) {
            if (!ResultNames.isPlain(name) || ResultNames.RESERVED.contains(name.toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException("a further file cannot be named '" + name + "'");
            }
        }
        return List.copyOf(names);
    }
}
