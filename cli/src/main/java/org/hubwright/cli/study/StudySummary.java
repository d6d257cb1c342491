package org.hubwright.cli.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubwright.cli.terminal.ExitCode;
import org.hubwright.cli.terminal.Text;
import org.hubwright.core.study.StudyResult;
import org.hubwright.core.study.StudyRow;

/** A study's table in a few lines for a person. */
final class StudySummary {
    private static final int MOST_ROWS = 25;
    private static final int MOST_REASONS = 5;

    /** Figures that repeat the cost or say little at a glance. */
    private static final Set<String> LEFT_TO_THE_FILE = Set.of("objective", "gap", "investment", "operation");

    private StudySummary() {}

    /** Returns why runs have no schedule, or are missing. */
    static List<String> explain(StudyResult result) {
        List<StudyRow> without =
                result.rows().stream().filter(row -> !row.hasSchedule()).toList();
        List<String> lines = new ArrayList<>();
        without.stream()
                .limit(MOST_REASONS)
                .forEach(row -> lines.add("run " + row.run() + ", " + row.statusKey() + ": " + row.message()));
        if (without.size() > MOST_REASONS) {
            lines.add("and " + (without.size() - MOST_REASONS) + " more runs have no schedule; the table says why");
        }
        if (result.rows().size() < result.planned()) {
            lines.add("stopped after " + result.rows().size() + " of " + result.planned()
                    + " runs; the same command goes on");
        }
        return lines;
    }

    static List<String> lines(StudyResult result) {
        Map<String, Long> counts = result.rows().stream()
                .collect(Collectors.groupingBy(StudyRow::statusKey, LinkedHashMap::new, Collectors.counting()));
        StringBuilder title =
                new StringBuilder(result.study().name() + ": " + result.rows().size() + " runs");
        counts.forEach(
                (status, count) -> title.append(", ").append(count).append(' ').append(status.replace('_', ' ')));
        List<String> parameters = result.parameters();
        List<String> figures = result.figures().stream()
                .filter(name -> !LEFT_TO_THE_FILE.contains(name))
                .filter(name -> name.equals("cost")
                        || result.rows().stream().anyMatch(row -> Math.abs(row.figure(name)) > 1e-9))
                .toList();
        List<List<String>> table = new ArrayList<>();
        table.add(Stream.of(List.of("run"), parameters, List.of("status"), figures)
                .flatMap(List::stream)
                .toList());
        for (StudyRow row :
                result.rows().subList(0, Math.min(MOST_ROWS, result.rows().size()))) {
            List<String> cells = new ArrayList<>(List.of(Integer.toString(row.run())));
            parameters.forEach(name -> cells.add(row.parameters().getOrDefault(name, "")));
            cells.add(row.statusKey());
            figures.forEach(name -> cells.add(Double.isNaN(row.figure(name)) ? "" : Text.amount(row.figure(name))));
            table.add(cells);
        }
        List<String> lines = new ArrayList<>(List.of(title.toString(), ""));
        lines.addAll(Text.table(table, parameters.size() + 2));
        if (result.rows().size() > MOST_ROWS) {
            lines.add("  and " + (result.rows().size() - MOST_ROWS) + " more");
        }
        return lines;
    }

    /** A finished study succeeds if any run has a schedule. */
    static int exitCode(StudyResult result) {
        if (result.rows().size() < result.planned()) {
            return ExitCode.NO_SOLUTION;
        }
        if (result.rows().stream().anyMatch(StudyRow::hasSchedule)) {
            return ExitCode.SUCCESS;
        }
        return result.rows().stream()
                .map(StudyRow::status)
                .filter(Objects::nonNull)
                .findFirst()
                .map(ExitCode::of)
                .orElse(ExitCode.FAULT);
    }
}
