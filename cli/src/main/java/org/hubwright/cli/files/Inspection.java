package org.hubwright.cli.files;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubwright.cli.terminal.Text;
import org.hubwright.core.internal.Durations;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.io.SeriesSource;

/** What a person should see to trust that a case and its series were read as meant. */
record Inspection(Case input, List<SeriesSource> sources) {

    /** Returns every series: those from files, then the lists in the case itself, whose file is empty. */
    List<SeriesSource> series() {
        List<SeriesSource> all = new ArrayList<>(sources);
        Set<List<String>> fromFiles = new HashSet<>();
        sources.forEach(source -> fromFiles.add(List.of(source.scenario(), source.series())));
        addLists("", input.series(), fromFiles, all);
        input.scenarios().forEach(scenario -> addLists(scenario.name(), scenario.series(), fromFiles, all));
        return all;
    }

    List<String> lines() {
        TimeAxis time = input.time();
        Instant start = time.start();
        int components = input.sites().stream()
                .mapToInt(site -> site.components().size())
                .sum();
        List<String> lines = new ArrayList<>();
        lines.add("  " + count(time.steps(), "step") + " of " + Durations.text(time.step())
                + (start == null ? "" : " from " + stamp(start))
                + (input.scenarios().isEmpty()
                        ? ""
                        : " in " + count(input.scenarios().size(), "scenario"))
                + "; " + count(input.hubs().size(), "hub") + ", "
                + count(input.networks().size(), "network") + ", " + count(components, "component")
                + "; " + input.units().power().symbol() + " and "
                + input.units().currency());
        Map<String, List<SeriesSource>> byFile = new LinkedHashMap<>();
        series().forEach(source ->
                byFile.computeIfAbsent(source.file(), file -> new ArrayList<>()).add(source));
        byFile.forEach((file, columns) -> {
            lines.add(file.isEmpty() ? "\nSeries in the case" : "\n" + file + " (" + formats(columns) + ")");
            List<List<String>> rows = new ArrayList<>(List.of(header(columns.get(0))));
            columns.forEach(source -> rows.add(row(source)));
            lines.addAll(Text.table(rows, 1));
        });
        return lines;
    }

    private static void addLists(
            String scenario, Map<String, Series> series, Set<List<String>> fromFiles, List<SeriesSource> all) {
        series.forEach((name, values) -> {
            if (!fromFiles.contains(List.of(scenario, name))) {
                DoubleSummaryStatistics range = Arrays.stream(values.toArray()).summaryStatistics();
                all.add(new SeriesSource(
                        name, scenario, "", "", "", values.size(), 0, 0, 0, range.getMin(), range.getMax(), null));
            }
        });
    }

    /** A column of whole numbers shows no decimal mark, so the file's format is what its columns show together. */
    private static String formats(List<SeriesSource> columns) {
        return columns.stream()
                .map(SeriesSource::format)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .flatMap(format -> Stream.of(format.split(", ")))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static List<String> header(SeriesSource source) {
        return source.file().isEmpty()
                ? List.of("series", "values", "min", "max")
                : List.of("series", "rows", "min", "max", "lines", "filled", "first stamp");
    }

    private List<String> row(SeriesSource source) {
        boolean renamed = !source.file().isEmpty() && !source.column().equals(source.series());
        String name = source.series()
                + (renamed ? " (column " + source.column() + ")" : "")
                + (source.scenario().isEmpty() ? "" : " in " + source.scenario());
        List<String> row = new ArrayList<>(List.of(
                name, Integer.toString(source.rows()), Numbers.brief(source.min()), Numbers.brief(source.max())));
        if (!source.file().isEmpty()) {
            Instant first = source.firstStamp();
            row.addAll(List.of(
                    source.firstLine() + "-" + source.lastLine(),
                    Integer.toString(source.filled()),
                    first == null ? "by position" : stamp(first)));
        }
        return row;
    }

    private String stamp(Instant instant) {
        return instant.atZone(input.time().zone()).toOffsetDateTime().toString();
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
