package org.hubwright.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hubwright.core.model.Case;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.internal.yaml.Reading;

/**
 * A parsed case file. It reads each data file once, however often it is asked, and may be shared between threads.
 * Every method throws {@link InvalidInputException} with all problems found if the case is not valid.
 */
public final class CaseFile {
    private final Function<Map<String, String>, Reading> source;

    CaseFile(Function<Map<String, String>, Reading> source) {
        this.source = source;
    }

    /** Returns the case as the file gives it. */
    public Case read() {
        return read(Map.of());
    }

    /**
     * Returns the case with some values replaced.
     *
     * @param overrides YAML texts by key path, such as {@code 45 EUR/MWh} for {@code hubs.site.supplies.gas.price}.
     *     Names may hold dots, and list entries count from 1. A key that the file leaves out may be set, but a name
     *     must exist unless it is given a whole map. The text {@code null} removes a key or a name.
     */
    public Case read(Map<String, String> overrides) {
        return source.apply(overrides).input();
    }

    /** Returns the data files that the case names, each once, resolved against the case file's path. */
    public List<Path> dataFiles() {
        return dataFiles(Map.of());
    }

    /** Returns the data files that the case names with these overrides. */
    public List<Path> dataFiles(Map<String, String> overrides) {
        return source.apply(overrides).dataFiles();
    }

    /** Returns how each column that the case uses was read. */
    public List<SeriesSource> seriesSources() {
        return source.apply(Map.of()).origins();
    }
}
