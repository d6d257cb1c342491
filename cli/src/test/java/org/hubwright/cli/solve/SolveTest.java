package org.hubwright.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubwright.cli.Run;
import org.hubwright.cli.terminal.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveTest {
    private static final Path EXAMPLE = Run.example("trigeneration.yaml");

    @TempDir
    Path folder;

    private Path site(String sections) throws IOException {
        return Files.writeString(
                folder.resolve("case.yaml"), "format: 1\ntime: {steps: 2}\nhubs:\n  site:\n" + sections.indent(4));
    }

    @Test
    void theSummaryGivesVerdictCostAndEnergy() throws IOException {
        Run run = Run.of("solve", site("""
                supplies: {grid: {carrier: power, price: [100, 300]}}
                demands: {load: {carrier: power, load: 10}}
                """));
        assertThat(run.exitCode()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains("optimal (gap 0%), verified")
                .containsPattern("cost \\(EUR\\), minimised +4,000.00")
                .containsPattern("site.grid supplies power +20.00");
    }

    @Test
    void outWritesTablesWithPrices() throws IOException {
        Path out = folder.resolve("out");
        Run run = Run.of("solve", EXAMPLE, "--json", "--out", out);
        assertThat(run.out()).startsWith("{").endsWith("}" + System.lineSeparator());
        assertThat(Files.readString(out.resolve("summary.json")).strip())
                .isEqualTo(run.out().strip());
        assertThat(Files.readAllLines(out.resolve("prices.csv")))
                .hasSize(25)
                .first()
                .asString()
                .contains("site.heating");
    }

    @Test
    void badInputReportsEveryErrorAndTouchesNothing() throws IOException {
        Run run = Run.of("solve", site("""
                supplies: {grid: {carrier: power, prise: 1}}
                storages: {store: {carrier: power, capacity: -1}}
                """), "--out", folder.resolve("out"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err())
                .contains("case.yaml:5", "'price'", "case.yaml:6", "capacity")
                .doesNotContain("\tat ");
        assertThat(run.out()).isEmpty();
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void anInfeasibleCaseExitsWith3AndItsCause() throws IOException {
        Run run = Run.of("solve", site("""
                supplies: {grid: {carrier: power, max: 4}}
                demands: {load: {carrier: power, load: [4, 6]}}
                """), "--json");
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).contains("site.load lacks 2 kW of power in step 2; grid is at its max");
        assertThat(run.out()).contains("\"infeasible\"");
    }

    @Test
    void aLimitReachedBeforeAnyScheduleExitsWith4() {
        Run run = Run.of("solve", EXAMPLE, "--time-limit", "0.000000001s");
        assertThat(run.exitCode()).isEqualTo(4);
        assertThat(run.err()).contains("no schedule was found");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--gap 5|at least 0 and below 1",
                "--gap NaN|at least 0 and below 1",
                "--threads 0|from 1 to",
                "--time-limit soon|not a duration",
                "--solver higs|'highs'",
                "--formulation wong|'wang'",
                "--strategy dirct|'direct'",
                "--option nonsense=1|nonsense",
                "--jsn|--json",
                "--formulation dispatch-factor|scip"
            })
    void badFlagsExitWith2AndTheirFix(String flags, String fix) {
        Run run = Run.of("solve", EXAMPLE, flags.split(" "));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(fix);
    }

    @Test
    void theLogGoesToStandardError() {
        Run run = Run.of("solve", EXAMPLE, "--json", "--log");
        assertThat(run.err()).contains("Objective value");
        assertThat(run.out()).startsWith("{");
    }

    @Test
    void namesCannotActOnTheTerminal() {
        Run run = Run.of("solve", EXAMPLE, "--solver", "a\u001b[2Jb\r");

        assertThat(run.err()).contains("a\\u001b[2Jb\\u000d");
    }

    @Test
    void progressShowsTheGapAndIsWiped() {
        StringWriter err = new StringWriter();
        Console console = new Console(new PrintWriter(new StringWriter()), new PrintWriter(err), true);
        try (ProgressLine line = new ProgressLine(console, false)) {
            line.progress(200, 150);
            line.draw();
        }
        assertThat(err.toString())
                .contains("best 200.00, bound 150.00, gap 25%")
                .matches("(?s).*\r +\r");
    }
}
