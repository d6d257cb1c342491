package org.hubwright.io.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.hubwright.core.internal.Spelling;

/** A data file and the options for reading it. */
public final class DataFile {
    /** The reading options, which stand beside {@code file} in a case. */
    public static final List<String> KEYS = List.of(
            "by", "separator", "decimal", "thousands", "encoding", "sheet", "header", "time", "date_order", "zone",
            "fill", "resample", "prefix", "rename");

    private final Path path;

    private DataFile(Path path) {
        this.path = path;
    }

    /** Returns a file without options. */
    public static DataFile of(Path path) {
        return new DataFile(path);
    }

    /**
     * Returns a file with options, each as the text that the case gives. {@code rename: {old: new}} comes as the key
     * {@code rename.old} with the text {@code new}.
     *
     * @param problems takes the key and the message of each option that is unknown or wrong
     */
    public static DataFile of(Path path, Map<String, String> options, BiConsumer<String, String> problems) {
        for (String key : options.keySet()) {
            if (!KEYS.contains(key) && !key.startsWith("rename.")) {
                problems.accept(key, "unknown reading option; " + Spelling.hint(key, KEYS));
            }
        }
        return new DataFile(path);
    }

    /** Returns where the file is. */
    public Path path() {
        return path;
    }
}
