package org.hubwright.benchmarks.peers;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
    private static final Entry OURS = entry(
            Tool.HUBWRIGHT,
            run("optimal", 1000, 1000.1, 9),
            run("optimal", 1000, 1000.1, 2),
            run("optimal", 1000, 1000.1, 1));

    @Test
    void ratiosAreOfMedians() {
        assertThat(against(run("optimal", 1000.05, 1000.05, 10)).markdown()).contains("| 10 | 5 | 1,000 | 5 | 0.20 |");
        assertThat(against(run("feasible", 990, 1010, 600)).markdown()).contains("| over 300 |");
    }

    @Test
    void rangesMustOverlap() {
        assertThat(against(run("feasible", 990, 1010, 600)).faults()).isEmpty();
        assertThat(against(run("optimal", 999.9, 999.9, 10)).faults()).hasSize(1);
        assertThat(against(run("no_solution", 1000.2, NaN, 600)).faults()).hasSize(1);
    }

    @Test
    void aRelaxationMustComeClose() {
        assertThat(against(run(TimedRun.RELAXED, 999.8, NaN, 10)).faults()).isEmpty();
        assertThat(against(run(TimedRun.RELAXED, 900, NaN, 10)).faults()).hasSize(1);
    }

    @Test
    void aFailureIsAFaultAndHasNoRatio() {
        Comparison comparison = against(TimedRun.without(TimedRun.FAILED, 4, 100, "exit code 1"));
        assertThat(comparison.faults()).containsExactly("pypsa failed on year: exit code 1");
        assertThat(comparison.markdown()).contains("| 100 |  |  | exit code 1 |");
    }

    @Test
    void savedRunsAreReusedOnlyForTheSameProblem(@TempDir Path folder) throws IOException {
        Path input = Files.writeString(folder.resolve("year.yaml"), "data: year.csv");
        Files.writeString(folder.resolve("year.csv"), "load\n1");
        SavedRuns savedRuns = new SavedRuns(folder);
        Entry saved = fresh(input, 600).with(run("no_solution", 990, NaN, 610));
        savedRuns.save(saved);

        assertThat(savedRuns.find(fresh(input, 600))).contains(saved);
        assertThat(savedRuns.find(fresh(input, 900))).isEmpty();
        Files.writeString(folder.resolve("year.csv"), "load\n2");
        assertThat(savedRuns.find(fresh(input, 600))).isEmpty();
    }

    private static Entry fresh(Path input, int limit) throws IOException {
        return new Entry("year", Tool.PYPSA, SavedRuns.fingerprint(input, Tool.PYPSA), limit, "today", List.of());
    }

    private static Comparison against(TimedRun peer) {
        return new Comparison(List.of(OURS, entry(Tool.PYPSA, peer)));
    }

    private static Entry entry(Tool tool, TimedRun... runs) {
        return new Entry("year", tool, "", 600, "today", List.of(runs));
    }

    private static TimedRun run(String status, double bound, double objective, double seconds) {
        return new TimedRun(status, objective, bound, seconds, seconds / 2, 100 * seconds, "");
    }
}
