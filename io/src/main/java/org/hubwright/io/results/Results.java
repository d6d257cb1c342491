package org.hubwright.io.results;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.hubwright.core.result.Result;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.Cases;
import org.hubwright.io.internal.AtomicFiles;

/** Writes a result to a folder and reads it back. */
public final class Results {
    private Results() {}

    /** Returns the summary as one JSON object in ASCII, with null for a number that is not finite. */
    public static String json(Result result) {
        return SummaryJson.json(result);
    }

    /**
     * Tests, without leaving anything behind, that a result could be written to a folder. Call it before a long solve.
     *
     * @param furtherFiles the names of the files that will be written with the result
     * @throws InvalidInputException if it cannot be written, or a file that is not from an earlier result is in the way
     */
    public static void checkWritable(Path dir, String... furtherFiles) {
        new ResultFolder(dir).checkWritable(furtherNames(List.of(furtherFiles)));
    }

    /**
     * Writes a result to a folder, in place of any earlier one.
     *
     * @throws InvalidInputException if it cannot be written, or a file that is not from an earlier result is in the way
     */
    public static void write(Result result, Path dir) {
        write(result, dir, Map.of());
    }

    /**
     * Writes a result and further files, such as a report, to a folder in one step. The files of an earlier result go,
     * all others stay, and after a failure the earlier result is whole.
     *
     * @param furtherFiles the text of each by its plain name
     * @throws InvalidInputException if it cannot be written, or a file that is not from an earlier result is in the way
     */
    public static void write(Result result, Path dir, Map<String, String> furtherFiles) {
        List<String> names = furtherNames(new TreeSet<>(furtherFiles.keySet()));
        ScheduleTables tables = new ScheduleTables(result);
        Map<String, AtomicFiles.Content> files = new LinkedHashMap<>(tables.files());
        for (String name : names) {
            files.put(name, out -> out.write(furtherFiles.get(name)));
        }
        files.put(ResultNames.CASE, out -> out.write(Cases.toYaml(result.input())));
        files.put(ResultNames.SUMMARY, out -> out.write(json(result) + "\n"));
        new ResultFolder(dir).replace(files, checksums -> Index.json(result, tables, checksums));
    }

    /**
     * Reads a result back. If its files were changed since, the schedule is checked again.
     *
     * @throws InvalidInputException if the folder holds no result, or a damaged one
     */
    public static Result read(Path dir) {
        return SavedResult.read(dir);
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
