package org.hubwright.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hubwright.cli.Commands;
import org.hubwright.cli.terminal.Console;
import org.hubwright.core.check.Checker;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Series;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.core.study.StudyRow;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.Hubwright;
import org.hubwright.io.Cases;
import org.hubwright.io.Results;
import org.hubwright.io.StudyFile;
import org.hubwright.io.internal.table.file.DataFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What was saved in format 1 opens whole in every later version. Mend the reader, never the fixtures. */
class FormatOneTest {
    private static final Path FIXTURES = Product.ROOT.resolve("fixtures/format-1");
    private static final Path SAVED = FIXTURES.resolve("plant-result");
    private static final Path STUDIES = FIXTURES.resolve("studies");
    private static final Pattern NUMBER = Pattern.compile("(?<=[ \\[])-?\\d+(\\.\\d+)?(?![-.\\d])");

    @Test
    void everyKeyMeansWhatItDid() {
        assertThat(Cases.read(FIXTURES.resolve("every-key.yaml")))
                .isEqualTo(Cases.read(FIXTURES.resolve("every-key-saved.yaml")));
    }

    @Test
    void noNumberIsDropped() throws IOException {
        String text = Files.readString(FIXTURES.resolve("every-key.yaml"));
        Case whole = Cases.parse(text);
        List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
        assertThat(numbers).hasSizeGreaterThan(140);
        for (MatchResult number : numbers) {
            String before = text.substring(0, number.start());
            BigDecimal value = new BigDecimal(number.group());
            String other = value.add(value.ulp()).toPlainString();
            assertThat(readsAs(before + other + text.substring(number.end()), whole))
                    .as("%s in line %d is ignored", value, before.lines().count())
                    .isFalse();
        }
    }

    private static boolean readsAs(String text, Case expected) {
        try {
            return Cases.parse(text).equals(expected);
        } catch (InvalidInputException refused) {
            return false;
        }
    }

    @Test
    void everyOptionOfDataFilesMeansWhatItDid() throws IOException {
        Case plant = Cases.read(FIXTURES.resolve("plant.yaml"));
        assertThat(Files.readString(FIXTURES.resolve("plant.yaml")))
                .contains(DataFile.KEYS.stream().map(key -> key + ":").toList());
        assertThat(Cases.toYaml(plant)).contains("[1200.5, 900]", "[0.12, 0.25]");
        assertThat(plant).isEqualTo(Results.read(SAVED).input());
    }

    @Test
    void theResultStillPassesTheCheckerAndIsStillTheOptimum() {
        Result saved = Results.read(SAVED);
        assertThat(saved.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Checker.check(saved.input(), saved.schedule()).violations()).isEmpty();
        assertThat(Hubwright.create().gap(1e-7).solve(saved.input()).objective())
                .isCloseTo(saved.objective(), within(1e-3));
    }

    @Test
    void savingTheResultAgainLosesNoColumnAndNoLineOfTheSummary(@TempDir Path again) throws IOException {
        Results.write(Results.read(SAVED), again);
        for (String table : List.of("flows", "levels", "prices", "branches", "details", "calendar")) {
            assertThat(columns(again.resolve(table + ".csv")))
                    .as(table)
                    .containsAllEntriesOf(columns(SAVED.resolve(table + ".csv")));
        }
        assertThat(summary(again)).containsAll(summary(SAVED));
    }

    @Test
    void findingsAndEstimatesOpenWhole() {
        assertThat(Results.read(FIXTURES.resolve("short-result")).findings())
                .singleElement()
                .returns(Series.of(0, 15), Finding::amounts)
                .returns("kW", Finding::unit)
                .returns("site.rooms", Finding::owner);
        Result days = Results.read(FIXTURES.resolve("days-result"));
        assertThat(days.estimate().full().cost()).isEqualTo(days.objective());
        assertThat(days.estimate().units()).isEqualTo(days.schedule().units());
    }

    @ParameterizedTest
    @ValueSource(strings = {"short-result", "days-result"})
    void savingAgainLosesNoLineOfTheSummary(String name, @TempDir Path again) throws IOException {
        Results.write(Results.read(FIXTURES.resolve(name)), again);
        assertThat(summary(again)).containsAll(summary(FIXTURES.resolve(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "sample", "pareto", "outages"})
    void aStudyStillHasTheSameRuns(String name) throws IOException {
        StudyFile file = StudyFile.open(STUDIES.resolve(name + ".yaml"));
        List<StudyRow> rows =
                Hubwright.create().study(file.study(), file::read).solve().rows();
        Map<String, List<String>> saved = columns(STUDIES.resolve(name + "-result/study.csv"));
        assertThat(rows)
                .extracting(StudyRow::statusKey)
                .containsExactlyElementsOf(saved.get("status").stream().skip(1).toList());
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row).hasSchedule()) {
                assertThat(rows.get(row).figure("cost"))
                        .isCloseTo(Double.parseDouble(saved.get("cost").get(row + 1)), within(0.05));
            }
        }
    }

    @Test
    void aStoppedStudyGoesOnFromItsFolder(@TempDir Path folder) throws IOException {
        List<String> journal = Files.readAllLines(STUDIES.resolve("grid-result/runs.jsonl"));
        Files.write(folder.resolve("runs.jsonl"), journal.subList(0, 3));
        StringWriter said = new StringWriter();
        Console console = new Console(new PrintWriter(said), new PrintWriter(said), false);
        String[] command = {"study", STUDIES.resolve("grid.yaml").toString(), "--out", folder.toString()};
        assertThat(Commands.run(console, command)).as(said::toString).isZero();
        assertThat(said.toString()).contains("solved 2 runs");
        assertThat(Files.readAllLines(folder.resolve("runs.jsonl"))).hasSameSizeAs(journal);
    }

    private static List<String> summary(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("summary.json")).stream()
                .map(line -> line.replaceFirst(",$", ""))
                .toList();
    }

    private static Map<String, List<String>> columns(Path table) throws IOException {
        List<String[]> rows = Files.readAllLines(table).stream()
                .map(row -> row.split(",", -1))
                .toList();
        Map<String, List<String>> columns = new HashMap<>();
        for (int column = 0; column < rows.get(0).length; column++) {
            int at = column;
            columns.put(rows.get(0)[at], rows.stream().map(row -> row[at]).toList());
        }
        return columns;
    }
}
