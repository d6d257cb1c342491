package org.hubwright.cli.solve;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hubwright.core.internal.Candidates;
import org.hubwright.core.result.Result;
import org.hubwright.engine.Hubwright;
import org.hubwright.io.Cases;
import org.hubwright.io.Results;
import org.hubwright.report.Report;

/** All that {@code --out} writes, in one atomic step. */
final class OutputFolder {
    private static final String DESIGN = "design.yaml";

    private OutputFolder() {}

    static void checkWritable(Path folder) {
        Results.checkWritable(folder, DESIGN, Report.FILE_NAME);
    }

    static void write(Result result, Path folder) {
        Map<String, String> files = new LinkedHashMap<>();
        if (result.checked() != null && !Candidates.in(result.input()).isEmpty()) {
            files.put(DESIGN, Cases.toYaml(Hubwright.design(result)));
        }
        try {
            files.put(Report.FILE_NAME, Report.html(result));
        } finally {
            // A fault in the report must not cost the user the solve.
            Results.write(result, folder, files);
        }
    }
}
