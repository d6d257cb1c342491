package org.hubwright.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.engine.Solves.EXACT;
import static org.hubwright.engine.Solves.assertValues;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.hubwright.core.model.Objective;
import org.hubwright.core.study.Distribution;
import org.hubwright.core.study.Study;
import org.hubwright.core.study.StudyDesign;
import org.hubwright.core.study.StudyResult;
import org.hubwright.core.study.StudyRow;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.CaseFile;
import org.hubwright.io.Cases;
import org.hubwright.io.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    private static final String TWO_SOURCES = """
            format: 1
            time: {steps: 1, step: 2h, weight: 3}
            hubs:
              site:
                supplies:
                  coal: {carrier: p, price: 1, emissions: 1, max: 10}
                  gas: {carrier: p, price: 1, emissions: 0.5, max: 4}
                  wind: {carrier: p, price: 3, max: 10}
                  sun: {carrier: p, price: 5}
                demands: {load: {carrier: p, load: 10}}
            """;
    private static final String LOAD = "hubs.site.demands.load.load";

    @TempDir
    private Path folder;

    private StudyRuns runs(Hubwright engine, String text, StudyDesign design, String... outputs) throws IOException {
        CaseFile file = Cases.open(Files.writeString(folder.resolve("case.yaml"), text));
        return engine.study(new Study("test", design, List.of(outputs)), file::read);
    }

    private static StudyRuns example(Hubwright engine) {
        StudyFile file = StudyFile.open(Solves.example("studies/sample.yaml"));
        StudyDesign.Sample sample = (StudyDesign.Sample) file.study().design();
        return engine.study(
                new Study("short", new StudyDesign.Sample(40, 1, sample.values()), List.of("site.tank.in.heat")),
                file::read);
    }

    private static double[] column(StudyResult result, String figure) {
        return result.rows().stream().mapToDouble(row -> row.figure(figure)).toArray();
    }

    @Test
    void aGridRunsEveryCombinationWithTheLastValueChangingFastest() throws IOException {
        Map<String, List<String>> axes = new LinkedHashMap<>();
        axes.put(LOAD, List.of("1", "20"));
        axes.put("hubs.site.supplies.wind.price", List.of("2", "4", "6"));
        StudyResult result = runs(EXACT, TWO_SOURCES, new StudyDesign.Grid(axes), "site.wind.out.p")
                .solve();
        assertValues(column(result, "cost"), 6, 6, 6, 6 * 26, 6 * 38, 6 * 44);
        assertValues(column(result, "site.wind.out.p"), 0, 0, 0, 36, 36, 0);
        assertThat(result.rows().get(4).parameters().values()).containsExactly("20", "4");
    }

    @Test
    void runsThatFailOrAreInfeasibleAreRows() throws IOException {
        StudyDesign grid = new StudyDesign.Grid(Map.of(LOAD, List.of("lots", "99", "1")));
        List<StudyRow> rows = runs(EXACT, TWO_SOURCES.replace("price: 5", "max: 0"), grid)
                .solve()
                .rows();
        assertThat(rows).extracting(StudyRow::statusKey).containsExactly("failed", "infeasible", "optimal");
        assertThat(rows.get(0).message()).contains(LOAD, "lots");
        assertThat(rows.get(1).message()).contains("lacks 75 kW");
    }

    @Test
    void theTableIsTheSameOnAnyThreadsInAnyOrderAndAfterAStop() {
        List<StudyRow> table = example(EXACT).solve().rows();
        assertThat(example(EXACT.threads(3)).solve().rows()).isEqualTo(table);

        StudyRuns.Workers eachAlone = (tasks, finished) -> {
            for (int index = tasks.size() - 1; index >= 0; index--) {
                finished.accept(example(EXACT).solve(tasks.get(index)));
            }
        };
        assertThat(example(EXACT)
                        .solve(eachAlone, table.subList(0, 30), row -> {})
                        .rows())
                .isEqualTo(table);

        List<StudyRow> heard = Collections.synchronizedList(new ArrayList<>());
        StudyResult stopped =
                example(EXACT.threads(2).stopWhen(() -> heard.size() >= 7)).solve(List.of(), heard::add);
        assertThat(stopped.rows()).hasSizeBetween(7, 8).containsExactlyInAnyOrderElementsOf(heard);
        assertThat(example(EXACT).solve(stopped.rows(), heard::add).rows()).isEqualTo(table);
        assertThat(heard).hasSize(40);
    }

    @Test
    void warmStartsSkipPresolveAndReachTheSameOptima() {
        AtomicInteger presolved = new AtomicInteger();
        Hubwright counting = EXACT.log(line -> presolved.addAndGet(line.contains("Presolving model") ? 1 : 0));
        double[] warm = column(example(counting).solve(), "cost");
        assertThat(presolved.getAndSet(0)).isEqualTo(1);
        assertValues(warm, column(example(counting.strategy("direct")).solve(), "cost"));
        assertThat(presolved).hasValue(40);
    }

    @Test
    void aSampleFollowsItsDistributionsAndItsSeed() throws IOException {
        Map<String, Distribution> values = Map.of(
                "uniform", new Distribution.Uniform(2, 4, ""),
                "peak", new Distribution.Triangular(0, 1, 5, ""),
                "half", new Distribution.Normal(10, 2, 10, Double.POSITIVE_INFINITY, ""),
                "choice", new Distribution.Choice(List.of("0", "1", "8")));
        List<Map<String, String>> draws = runs(EXACT, TWO_SOURCES, new StudyDesign.Sample(5000, 7, values))
                .overrides();
        Map.of("uniform", 3.0, "peak", 2.0, "half", 10 + 2 * Math.sqrt(2 / Math.PI), "choice", 3.0)
                .forEach((path, mean) -> assertThat(draws.stream()
                                .mapToDouble(draw -> Double.parseDouble(draw.get(path)))
                                .average()
                                .orElseThrow())
                        .as(path)
                        .isCloseTo(mean, within(path.equals("choice") ? 0.15 : 0.05)));
        assertThat(draws)
                .containsAll(runs(EXACT, TWO_SOURCES, new StudyDesign.Sample(5, 7, values))
                        .overrides());
        assertThat(draws)
                .doesNotContainAnyElementsOf(runs(EXACT, TWO_SOURCES, new StudyDesign.Sample(5, 8, values))
                        .overrides());
    }

    @Test
    void aFrontRunsBetweenEndsThatNothingBeats() throws IOException {
        // Coal and gas tie on cost, and wind and sun on emissions.
        StudyResult result = runs(EXACT, TWO_SOURCES, new StudyDesign.Pareto(5, Objective.EMISSIONS))
                .solve();
        assertValues(column(result, "emissions"), 48, 36, 24, 12, 0);
        assertValues(column(result, "cost"), 60, 84, 108, 132, 180);
    }

    @Test
    void aFrontTakesQuadraticCosts() throws IOException {
        String curved = TWO_SOURCES.replace("price: 1, emissions: 1", "quadratic_cost: 0.25, emissions: 1");
        StudyResult result = runs(EXACT, curved, new StudyDesign.Pareto(3, Objective.EMISSIONS))
                .solve();
        // Coal runs to 6, where its marginal cost is that of wind; at half the emissions both shrink.
        assertThat(column(result, "cost")).containsExactly(new double[] {78, 102, 180}, within(0.05));
    }

    @Test
    void aFrontOfAnInfeasibleCaseHasAllItsRows() throws IOException {
        String small = TWO_SOURCES.replace("price: 5", "max: 0").replace("load: 10", "load: 99");
        assertThat(runs(EXACT, small, new StudyDesign.Pareto(3, Objective.EMISSIONS))
                        .solve()
                        .rows())
                .extracting(StudyRow::statusKey)
                .containsExactly("infeasible", "failed", "infeasible");
    }

    @Test
    void outagesAreRankedAndADcLineThatFailsTiesNoAngles() throws IOException {
        StudyResult result = runs(EXACT, """
                format: 1
                time: {steps: 1}
                networks:
                  grid:
                    carrier: p
                    physics: dc
                    nodes:
                      a: {supplies: {cheap: {price: 1}}}
                      b: {demands: {town: {load: 9}}, supplies: {dear: {price: 2, max: 2}}}
                      c: {demands: {farm: {load: 1}}}
                    lines:
                      thin: {from: a, to: b, reactance: 2, max: 5}
                      thick: {from: a, to: b, reactance: 1, max: 9}
                      spur: {from: b, to: c, reactance: 1}
                """, new StudyDesign.Outages(Set.of(StudyDesign.Outages.Kind.LINES), 100.0))
                .solve();
        assertThat(result.rows())
                .extracting(row -> row.parameters().get("outage"))
                .containsExactly("none", "grid.thick", "grid.spur", "grid.thin");
        assertValues(column(result, "unserved"), 0, 3, 1, 0);
        assertValues(column(result, "extra_cost"), 0, 299, 99, 1);
    }

    @Test
    void outagesNeedAPlantWhoseSizesAreFixed() throws IOException {
        String plan =
                "finance: {interest: 0, lifetime: 1}\n" + TWO_SOURCES.replace("max: 4", "max: 4, invest: {cost: 7%s}");
        StudyDesign outages = new StudyDesign.Outages(Set.of(StudyDesign.Outages.Kind.SUPPLIES), 100.0);
        assertThatThrownBy(() -> runs(EXACT, plan.formatted(""), outages))
                .hasMessageContaining("fixed sizes to site.gas");
        StudyResult fixed =
                runs(EXACT, plan.formatted(", min_units: 1"), outages).solve();
        assertValues(column(fixed, "cost"), 67, 67 + 6 * 12, 67, 67, 67);
    }

    @Test
    void aBuiltLineThatFailsIsStillPaidFor() throws IOException {
        String network = """
                format: 1
                time: {steps: 1}
                networks:
                  grid:
                    carrier: p
                    physics: %1$s
                    nodes:
                      a: {supplies: {cheap: {price: 1}}%2$s}
                      b: {demands: {town: {load: 9}}%2$s}
                    lines:
                      old: {from: a, to: b, max: 5%3$s}
                      new: {from: a, to: b, max: 5%3$s, invest: {yearly_cost: 1000, min_units: 1}}
                """;
        for (String text : List.of(
                network.formatted("transport", "", ""),
                network.formatted("dc", "", ", reactance: 1"),
                network.formatted("gas", ", pressure: {min: 10, max: 70}", ", k: 1"))) {
            StudyDesign outages = new StudyDesign.Outages(Set.of(StudyDesign.Outages.Kind.LINES), 100.0);
            StudyResult result = runs(EXACT, text, outages).solve();
            assertValues(column(result, "investment"), 1000, 1000, 1000);
            assertValues(column(result, "extra_cost"), 0, 4 * 99, 4 * 99);
        }
    }

    @Test
    void aListenerThatFailsEndsTheStudy() {
        assertThatThrownBy(() -> example(EXACT.threads(2)).solve(List.of(), row -> {
                    throw new InvalidInputException("the disk is full");
                }))
                .isInstanceOf(InvalidInputException.class);
    }
}
