package org.hubwright.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.hubwright.cli.Run;
import org.hubwright.core.result.Estimate;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.engine.Hubwright;
import org.hubwright.engine.TypicalDays;
import org.hubwright.io.Cases;
import org.hubwright.io.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanningTest {
    @TempDir
    Path folder;

    private Path week() throws IOException {
        return Files.writeString(folder.resolve("week.yaml"), """
                format: 1
                time: {step: 12h, weight: 52}
                hubs:
                  site:
                    supplies:
                      grid: {carrier: power, price: 1, max: 2}
                      plant: {carrier: power, max: 1, invest: {yearly_cost: 9000, max_units: 5}}
                    demands: {load: {carrier: power, load: [1, 2, 1, 2, 1, 4, 1, 1, 1, 3, 1, 1, 1, 2]}}
                """);
    }

    @Test
    void aPlanNamesItsBranchesAndItsDesignRunsToTheSameCosts() {
        Run run = Run.of("solve", Run.example("planning/six-candidates.yaml"), "--out", folder.resolve("plan"));
        Run.of("solve", folder.resolve("plan/design.yaml"), "--out", folder.resolve("again"));

        Result plan = Results.read(folder.resolve("plan"));
        Result again = Results.read(folder.resolve("again"));
        assertThat(run.out()).contains("Branches used", "site.gas -> chp, gas").doesNotContain("-> heater");
        assertThat(again.totals().operation()).isCloseTo(plan.totals().operation(), withinPercentage(1e-6));
        assertThat(again.totals().investment()).isEqualTo(plan.totals().investment());
        assertThat(again.run().size().integers()).isZero();
    }

    @Test
    void aCaseWithoutCandidatesHasNoDesign() {
        assertThat(Run.of("solve", Run.example("cchp.yaml"), "--out", folder).exitCode())
                .isZero();
        assertThat(folder.resolve("design.yaml")).doesNotExist();
    }

    @Test
    void typicalDaysShowTheEstimateBesideTheScheduleOfAllDays() throws IOException {
        Path out = folder.resolve("out");

        Run run = Run.of("solve", week(), "--typical-days", 1, "--clustering", "k-medoids", "--seed", 7, "--out", out);

        // Two plants cost 18,000. The grid gives 2 kW on the peak day, and 1 kW on a day that the clustering hides.
        Result saved = Results.read(out);
        Estimate estimate = Objects.requireNonNull(saved.estimate());
        assertThat(run.exitCode()).isZero();
        assertThat(run.out())
                .contains("feasible (no proof", "1 typical and 1 extreme days (k-medoids, seed 7)")
                .containsPattern("cost \\(EUR\\) +19,248.00 +19,872.00");
        assertThat(saved.schedule().output("site", "plant", "power")).hasSize(14);
        assertThat(estimate.extremeDays()).containsExactly(3);
        assertThat(estimate.units()).containsEntry("site.plant", 2.0);
        assertThat(estimate.full().cost()).isEqualTo(saved.objective());
        assertThat(Files.readString(out.resolve("summary.json"))).contains("\"bound\": null");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --typical-days 0                      | at least 1
            --typical-days 2 --clustering kmeans  | k-means
            --seed 3                              | needs --typical-days
            """)
    void wrongFlagsAreExplained(String flags, String message) throws IOException {
        Run run = Run.of("solve", week(), flags.split(" "));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void twelveTypicalDaysComeWithinTwoPercentOfAYearsOptimum() {
        Path file = Run.ROOT.resolve("../shared/bench/year-sizing.yaml");
        assumeTrue(Files.exists(file), "the benchmark's data is not part of the project");

        Result result = Hubwright.create().prices(false).solve(Cases.read(file), TypicalDays.of(12));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.objective()).isBetween(2_728_004.0, 1.02 * 2_728_004.05);
    }
}
