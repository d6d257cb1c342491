package org.hubwright.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.internal.table.file.DataFile;

/** Writes files into a folder and reads them as a case would. */
final class DataFolder {
    private final Path folder;
    private final List<DataFile> files = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private Duration step = Duration.ofHours(1);
    private Integer steps;
    private Instant start;
    private ZoneId zone = ZoneOffset.UTC;

    DataFolder(Path folder) {
        this.folder = folder;
    }

    /** Adds a file whose lines are parted by ¶; each option is key=value. */
    DataFolder text(String lines, String... options) {
        return bytes((lines.replace('¶', '\n') + "\n").getBytes(StandardCharsets.UTF_8), options);
    }

    DataFolder bytes(byte[] content, String... options) {
        try {
            return file(Files.write(folder.resolve("data" + (files.size() + 1) + ".csv"), content), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    DataFolder file(Path path, String... options) {
        Map<String, String> map = new LinkedHashMap<>();
        for (String option : options) {
            if (option != null) {
                map.put(option.substring(0, option.indexOf('=')), option.substring(option.indexOf('=') + 1));
            }
        }
        files.add(DataFile.of(path, map, (key, message) -> problems.add(Problem.at(List.of(key), message))));
        return this;
    }

    DataFolder minutes(long length) {
        step = Duration.ofMinutes(length);
        return this;
    }

    DataFolder steps(int count) {
        steps = count;
        return this;
    }

    DataFolder start(String instant) {
        start = Instant.parse(instant);
        return this;
    }

    DataFolder zone(String id) {
        zone = ZoneId.of(id);
        return this;
    }

    JoinedSeries attempt(String... names) {
        return DataSet.open(files, problems).read(List.of(names), new Horizon(step, steps, start, zone), problems);
    }

    List<Problem> problems() {
        return problems;
    }

    JoinedSeries read(String... names) {
        JoinedSeries joined = attempt(names);
        assertThat(problems).isEmpty();
        return joined;
    }

    double[] values(String name) {
        return read(name).series().get(name).toArray();
    }

    /** Returns the messages, of which there must be some. */
    String errors(String... names) {
        JoinedSeries joined = attempt(names);
        assertThat(problems).as("problems in place of %s", joined.series()).isNotEmpty();
        return problems.stream().map(Problem::toString).collect(Collectors.joining("\n"));
    }
}
