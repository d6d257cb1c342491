package org.hubwright.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.Cases;
import org.hubwright.io.internal.table.file.DataFile;

/**
 * Jazzer's entry to every parser of input: any content must give a result or a problem. The first byte picks the
 * format. The command is in docs/data-files.md.
 */
public final class ParserFuzzer {
    /** A sheet is fuzzed as its rows of XML, since a mutated archive would not get past unpacking. */
    private static final List<String> FORMATS = List.of("csv", "xlsx", "yaml", "json", "m", "ehn", "ehc");

    private static final List<Map<String, String>> OPTIONS = List.of(
            Map.of(),
            Map.of("by", "position", "fill", "previous"),
            Map.of("resample", "mean", "fill", "linear"),
            Map.of("resample", "linear", "stamps", "end", "duplicates", "last"),
            Map.of("header", "2", "time", "column 1 + column 2", "last_line", "9"),
            Map.of("header", "none", "first_line", "2"));

    private static final Path FOLDER = temporaryFolder();

    private ParserFuzzer() {}

    /** Writes the first inputs, from the examples and from made-up tables, into the folder that is given. */
    public static void main(String[] arguments) throws IOException {
        Path corpus = Files.createDirectories(Path.of(arguments[0]));
        try (Stream<Path> files = Files.walk(Path.of("examples"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = file.getFileName().toString();
                String format = name.substring(name.lastIndexOf('.') + 1);
                if (FORMATS.contains(format) && Files.size(file) < 8000) {
                    seed(corpus, format, 0, Files.readAllBytes(file));
                }
            }
        }
        for (int variant = 0; variant < 30; variant++) {
            seed(corpus, "csv", variant % OPTIONS.size(), new SavedTable(variant).asText());
        }
        String rows = "<row r='1'><c r='A1' t='s'><v>0</v></c><c t='inlineStr'><is><t>date</t></is></c></row>"
                + "<row><c s='0'><f>1</f><v>1.5</v></c><c><v>45670.5</v></c></row>";
        seed(corpus, "xlsx", 0, rows.getBytes(StandardCharsets.UTF_8));
        String json = "{\"format\": 1, \"time\": {\"steps\": 2}, \"hubs\": {\"a\": {\"supplies\":"
                + " {\"g\": {\"carrier\": \"e\", \"price\": [1, 2.5e0]}}}}}";
        seed(corpus, "json", 0, json.getBytes(StandardCharsets.UTF_8));
    }

    private static void seed(Path corpus, String format, int options, byte[] content) throws IOException {
        byte[] input = new byte[content.length + 1];
        input[0] = (byte) (options * FORMATS.size() + FORMATS.indexOf(format));
        System.arraycopy(content, 0, input, 1, content.length);
        Files.write(corpus.resolve(format + Arrays.hashCode(input)), input);
    }

    /** Reads one input. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length == 0) {
            return;
        }
        int choice = input[0] & 0xFF;
        String format = FORMATS.get(choice % FORMATS.size());
        byte[] content = Arrays.copyOfRange(input, 1, input.length);
        if (format.equals("xlsx")) {
            content = WorkbookTest.workbook("", new String(content, StandardCharsets.UTF_8));
        }
        Path file = Files.write(FOLDER.resolve("input." + format), content);
        try {
            if (format.equals("csv") || format.equals("xlsx")) {
                readTable(file, choice / FORMATS.size());
            } else {
                Cases.read(file);
            }
        } catch (InvalidInputException e) {
            check(!e.problems().isEmpty(), "a refusal names no problem");
        } finally {
            Files.delete(file);
        }
    }

    private static void readTable(Path file, int choice) {
        List<Problem> problems = new ArrayList<>();
        DataFile data =
                DataFile.of(file, OPTIONS.get(choice % OPTIONS.size()), (key, message) -> check(false, message));
        DataSet set = DataSet.open(List.of(data), problems);
        int variant = choice / OPTIONS.size();
        Horizon horizon = new Horizon(
                Duration.ofHours(variant == 2 ? 24 : 1), variant == 0 ? 8 : null, null, ZoneId.of("Europe/Berlin"));
        for (String name : set.columns().stream().limit(3).toList()) {
            List<Problem> found = new ArrayList<>();
            JoinedSeries joined = set.read(List.of(name), horizon, found);
            if (found.isEmpty()) {
                double[] values = joined.series().get(name).toArray();
                check(values.length == joined.steps(), "a series has another length than the horizon");
                check(Arrays.stream(values).noneMatch(Double::isNaN), "a series has a hole");
            }
        }
    }

    private static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    private static Path temporaryFolder() {
        try {
            Path folder = Files.createTempDirectory("fuzz");
            folder.toFile().deleteOnExit();
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
