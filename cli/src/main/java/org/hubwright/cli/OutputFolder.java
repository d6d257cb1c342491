package org.hubwright.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hubwright.core.result.Result;
import org.hubwright.io.results.Results;

/** All that {@code --out} writes, in one atomic step. */
final class OutputFolder {
    private OutputFolder() {}

    static void checkWritable(Path folder) {
        Results.checkWritable(folder);
    }

    static void write(Result result, Path folder) {
        Map<String, String> files = new LinkedHashMap<>();
        Results.write(result, folder, files);
    }
}
