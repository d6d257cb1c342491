package org.hubwright.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hubwright.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyCommandTest {
    private static final String GRID = "format: 1\ncase: site.yaml\ngrid:\n  hubs.site.demands.use.load: %s\n";

    @TempDir
    private Path folder;

    @BeforeEach
    void writeCase() throws IOException {
        Files.writeString(folder.resolve("prices.csv"), "price\n2\n3\n");
        Files.writeString(folder.resolve("site.yaml"), """
                format: 1
                time: {step: 1h}
                data: prices.csv
                hubs:
                  site:
                    supplies: {grid: {carrier: p, price: price, max: 10}}
                    demands: {use: {carrier: p, load: 1}}
                """);
    }

    private Run study(String text, String... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), text);
        return Run.of("study", file, "--out", folder.resolve("out"), flags);
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(folder.resolve("out").resolve(name));
    }

    @Test
    void theTableHasARowForEveryRun() throws IOException {
        Run run = study(GRID.formatted("[2 kW, [1, 2], 11, =x]"), "--json").exits(0);
        assertThat(lines("study.csv").subList(0, 3))
                .containsExactly(
                        "run,hubs.site.demands.use.load,status,objective,gap,cost,investment,operation,emissions,primary_energy,unserved,message",
                        "1,2 kW,optimal,10,0,10,0,10,0,0,0,",
                        "2,\"[1, 2]\",optimal,8,0,8,0,8,0,0,0,");
        assertThat(lines("study.csv").get(3)).startsWith("3,11,infeasible,,,,,,,,,\"site.use lacks 1 kW");
        assertThat(lines("study.csv").get(4)).startsWith("4,'=x,failed,");
        assertThat(run.out()).startsWith("{").contains("\"planned\": 4", "\"cost\": 8.0");
        study(GRID.formatted("[11]"), "--restart").exits(3);
    }

    @Test
    void aJournalCutInMidLineGoesOn() throws IOException {
        String text = GRID.formatted("{from: 0.1, to: 0.7, count: 7}");
        study(text);
        List<String> table = lines("study.csv");
        assertThat(table.get(3)).startsWith("3,0.3,");
        Files.writeString(
                folder.resolve("out/runs.jsonl"),
                String.join("\n", lines("runs.jsonl").subList(0, 4)) + "\n{\"run\":4,\"par");
        Run run = study(text, "--threads", "1").exits(0);
        assertThat(run.err()).contains("3 of 7 runs are finished", "solved 4 runs");
        assertThat(lines("study.csv")).isEqualTo(table);
    }

    @ParameterizedTest
    @ValueSource(strings = {"prices.csv", "site.yaml", "study.yaml", "--gap"})
    void finishedRunsOfOtherInputsAreRefusedAndKept(String changed) throws IOException {
        study(GRID.formatted("[1, 2]"));
        List<String> journal = lines("runs.jsonl");
        boolean isFlag = changed.startsWith("--");
        if (!isFlag) {
            Path file = folder.resolve(changed);
            Files.writeString(file, Files.readString(file).replace("2", "4").replace("10", "9"));
        }
        String text = Files.readString(folder.resolve("study.yaml"));
        Run run = study(text, "--gap", isFlag ? "0.01" : "1e-4").exits(2);
        assertThat(run.err()).contains("since " + changed + " changed", "--restart");
        assertThat(lines("runs.jsonl")).isEqualTo(journal);
        study(text, "--restart").exits(0);
    }

    @Test
    void aDataFileThatOnlyARunNamesCountsAsAnInput() throws IOException {
        String text = "{format: 1, case: site.yaml, grid: {data: [prices.csv, dear.csv]}}";
        Files.writeString(folder.resolve("dear.csv"), "price\n20\n30\n");
        study(text);
        assertThat(lines("study.csv").get(2)).startsWith("2,dear.csv,optimal,50,");
        Files.writeString(folder.resolve("dear.csv"), "price\n20\n31\n");
        study(text).exits(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.csv", "runs.jsonl"})
    void aFileOfTheUsersIsNeverOverwritten(String name) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("out")).resolve(name), "mine");
        study(GRID.formatted("[1]"), "--restart").exits(2);
        assertThat(lines(name)).containsExactly("mine");
    }

    @Test
    void everyMistakeIsReportedWithItsLine() throws IOException {
        Run run = study("""
                format: 1
                case: site.yaml
                set: {hubs.site.supplies.grid.maxx: 5}
                sample:
                  runs: 0
                  sead: 4
                  values:
                    hubs.site.supplies.gird.max: [1, 2]
                    hubs.site.demands.use.load: {min: 5, max: 1}
                    time.weight: {mean: 1}
                outputs: [site.grid.out.q]
                """).exits(2);
        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("study.yaml:3:", "did you mean 'max'"),
                        line -> assertThat(line).contains("study.yaml:5:", "is 0, but must be from 1"),
                        line -> assertThat(line).contains("study.yaml:6:", "did you mean 'seed'"),
                        line -> assertThat(line).contains("study.yaml:8:", "did you mean 'grid'"),
                        line -> assertThat(line).contains("study.yaml:9:", "min at most max"),
                        line -> assertThat(line).contains("study.yaml:10:", "deviation: is missing"),
                        line -> assertThat(line).contains("study.yaml:11:", "did you mean 'site.grid.out.p'"));
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                            | is not a study
            {format: 1, case: site.yaml}                                  | says nothing of its runs
            {format: 1, case: other.yaml, pareto: {}}                     | there is no file
            {format: 1, pareto: {}}                                       | case: is missing
            {format: 2, case: site.yaml, pareto: {}}                      | the only format
            {format: 1, case: study.yaml, pareto: {}}                     | time: is missing
            {format: 1, case: site.yaml, pareto: {}, grid: {name: [a]}}   | a study of its own
            {format: 1, case: site.yaml, pareto: {points: 1}}             | from 2 to
            {format: 1, case: site.yaml, pareto: {}}                      | nothing to trade
            {format: 1, case: site.yaml, pareto: 5}                       | must be a map
            {format: 1, case: site.yaml, grid: {time.weight: []}}         | has no values
            {format: 1, case: site.yaml, grid: {time.weight: 2}}          | a list of values
            {format: 1, case: site.yaml, grid: {name: [a]}, set: {name: b}} | also under 'set'
            {format: 1, case: site.yaml, outages: {unserved_cost: 1}}     | no such parts
            {format: 1, case: site.yaml, outages: {of: supplies}}         | site.use has none of its own
            {format: 1, case: site.yaml, outages: {of: supplies, unserved_cost: 1}, set: {objective: emissions}} | would serve no load
            {format: 1, case: site.yaml, grid: {a: {from: 0, to: 1, count: 999}, b: {from: 0, to: 1, count: 999}}} | try a sample
            """)
    void aWrongStudyIsRefused(String text, String message) throws IOException {
        Run run = study(text).exits(2);
        assertThat(run.err()).contains("study.yaml:", message);
    }

    @Test
    void aKilledStudyLosesNoFinishedRunAndKeepsOthersOutWhileItRuns() throws Exception {
        String text = GRID.formatted("{from: 0, to: 10, count: 1500}");
        Path file = Files.writeString(folder.resolve("study.yaml"), text);
        Path journal = folder.resolve("out/runs.jsonl");
        Process child = Run.inOwnProcess("study", file, "--out", folder.resolve("out"), "--threads", 1)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("child.log").toFile())
                .start();
        try {
            while (child.isAlive()
                    && !(Files.exists(journal) && lines("runs.jsonl").size() > 20)) {
                Thread.sleep(20);
            }
            Run second = Run.of("study", file, "--out", folder.resolve("out")).exits(2);
            assertThat(second.err()).contains("another study is writing");
        } finally {
            child.destroyForcibly().waitFor();
        }
        List<String> kept = lines("runs.jsonl").stream()
                .filter(line -> line.endsWith("\"\"}"))
                .toList();
        assertThat(kept).hasSizeBetween(20, 1499);
        Run run = study(text).exits(0);
        assertThat(run.err()).contains("solved " + (1500 - kept.size()) + " runs");
        assertThat(lines("runs.jsonl")).hasSize(1501).containsAll(kept);
    }

    @ParameterizedTest
    @CsvSource({"grid, 21", "sample, 200", "pareto, 11", "outages, 8"})
    void theExamplesSolve(String name, int runs) {
        Path file = Run.example("studies/" + name + ".yaml");
        Run run = Run.of("study", file, "--out", folder.resolve("out")).exits(0);
        assertThat(run.out()).contains(runs + " runs, " + runs + " optimal");
    }

    @Test
    void solveRollsAHorizonWhenGivenAWindow() {
        Path file = folder.resolve("site.yaml");
        Run run = Run.of("solve", file, "--window", "1h", "--out", folder.resolve("out"))
                .exits(0);
        assertThat(run.out()).contains("feasible (no proof");
        Run.of("solve", file, "--lookahead", "1h").exits(2);
    }

    @Test
    void progressTellsTheTimeLeft() {
        assertThat(StudyProgress.text(5, 200, 600)).isEqualTo("5 of 200 runs, about 10 min left");
    }
}
