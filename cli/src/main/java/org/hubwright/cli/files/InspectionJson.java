package org.hubwright.cli.files;

import java.util.List;
import java.util.Objects;
import org.hubwright.cli.print.Item;
import org.hubwright.cli.print.JsonPrinter;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.SeriesSource;

/** What {@code validate --json} prints. Every entry of a list has all its keys, with null for what does not apply. */
final class InspectionJson {
    private static final List<String> SERIES_KEYS = List.of(
            "name",
            "scenario",
            "rows",
            "min",
            "max",
            "file",
            "column",
            "format",
            "first_line",
            "last_line",
            "filled",
            "first_stamp");

    private InspectionJson() {}

    static String of(List<Problem> problems) {
        List<List<Object>> rows = problems.stream()
                .map(problem -> List.<Object>of(
                        problem.file(), problem.line() > 0 ? problem.line() : "", problem.path(), problem.message()))
                .toList();
        return JsonPrinter.print(List.of(
                new Item.Fact("valid", "", false),
                new Item.Table("problems", "", List.of("file", "line", "path", "message"), rows)));
    }

    static String of(Inspection inspection, List<String> warnings) {
        List<List<Object>> rows =
                inspection.series().stream().map(InspectionJson::row).toList();
        return JsonPrinter.print(List.of(
                new Item.Fact("valid", "", true),
                new Item.Fact("steps", "", inspection.input().time().steps()),
                new Item.Lines("warnings", "", warnings),
                new Item.Table("series", "", SERIES_KEYS, rows)));
    }

    private static List<Object> row(SeriesSource source) {
        boolean inFile = !source.file().isEmpty();
        return List.of(
                source.series(),
                source.scenario(),
                source.rows(),
                source.min(),
                source.max(),
                source.file(),
                source.column(),
                source.format(),
                inFile ? source.firstLine() : "",
                inFile ? source.lastLine() : "",
                source.filled(),
                Objects.toString(source.firstStamp(), ""));
    }
}
