package org.hubwright.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hubwright.core.check.Checker;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.Hubwright;
import org.hubwright.io.Cases;
import org.hubwright.io.Results;
import org.hubwright.io.internal.table.file.DataFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What was saved in format 1 opens whole in every later version. Mend the reader, never the fixtures. */
class FormatOneTest {
    private static final Path FIXTURES = Product.ROOT.resolve("fixtures/format-1");
    private static final Path SAVED = FIXTURES.resolve("plant-result");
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
