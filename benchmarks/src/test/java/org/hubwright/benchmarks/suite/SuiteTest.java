package org.hubwright.benchmarks.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hubwright.benchmarks.Host;
import org.hubwright.benchmarks.jmh.Outcome;
import org.hubwright.benchmarks.jmh.Workload;
import org.hubwright.engine.Hubwright;
import org.hubwright.formulation.FormulationPlugin;
import org.hubwright.formulation.internal.wang.WangFormulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteTest {
    @Test
    void theSmokeSetTimesEverySuite(@TempDir Path out) throws Exception {
        assertThat(Host.execute(new SuiteCommand(), "--smoke", "--out", out.toString()))
                .isZero();

        String table = Files.readString(out.resolve("results.md"));
        assertThat(table).contains("| plant-1 | wang/highs | optimal |", "| district-24 | auto | done |");
        for (Suite suite : Suite.values()) {
            assertThat(table).contains("## " + suite.title);
        }
        var plot = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(out.resolve("results.svg").toFile());
        assertThat(plot.getElementsByTagName("circle").getLength()).isGreaterThan(20);
    }

    @Test
    void aPluginsFormulationIsMeasured() {
        Hubwright engine = Hubwright.create(new FormulationPlugin() {
            @Override
            protected void configure() {
                addFormulation("mine", new WangFormulation());
            }
        });
        assertThat(Point.all(Suite.FORMULATIONS, Workload.named("plant-24"), engine, Effort.QUICK))
                .extracting(Point::id)
                .contains("formulations/plant-24/mine/highs");
    }

    @Test
    void theSavingIsAgainstTheSameSolverAndATimeOutIsALowerBound() {
        MeasurementTables tables = new MeasurementTables(List.of(
                solved("wang", "highs", "optimal", 100, 100, 0.01),
                solved("wang", "scip", "optimal", 100, 100, 0.5),
                solved("dispatch-factor", "scip", Outcome.TIMED_OUT, 90, 120, 10),
                solved("dispatch-factor", "ipopt", "feasible", Double.NEGATIVE_INFINITY, 101, 1)));
        assertThat(tables.markdown())
                .contains("| 120.000 | 25.0000% |", "| over 95.0% on scip |", "| 99.0% on highs |");
        assertThat(tables.faults()).isEmpty();
    }

    @Test
    void aScheduleBelowAnothersBoundIsAFault() {
        MeasurementTables tables = new MeasurementTables(List.of(
                solved("wang", "highs", "optimal", 100, 100, 1),
                solved("dispatch-factor", "ipopt", "feasible", Double.NEGATIVE_INFINITY, 99.99, 1)));
        assertThat(tables.faults()).singleElement().asString().contains("disagree");
    }

    @Test
    void aTimeOutRulesOutOnlyItsOwnContender() {
        Measurement slow = solved("dispatch-factor", "scip", Outcome.TIMED_OUT, 90, 120, 10);
        Workload larger = Workload.named("plant-168");
        assertThat(slow.rulesOut(new Point(Suite.SCALING, larger, "dispatch-factor", "scip")))
                .isTrue();
        assertThat(slow.rulesOut(new Point(Suite.SCALING, larger, "wang", "scip")))
                .isFalse();
    }

    private static Measurement solved(
            String form, String solver, String status, double bound, double objective, double seconds) {
        Point point = new Point(Suite.SCALING, Workload.named("plant-24"), form, solver);
        return new Measurement(point, new Outcome(status, objective, bound, 1, 0, seconds, ""), seconds, Double.NaN, 0);
    }
}
