package org.hubwright.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hubwright.engine.Solves.EXACT;
import static org.hubwright.engine.Solves.assertOptimum;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.formulation.Linear;
import org.hubwright.io.Cases;
import org.hubwright.solver.Availability;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solver;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.SolverPlugin;
import org.hubwright.solver.export.ProgramFormat;
import org.junit.jupiter.api.Test;

class HubwrightTest {
    private static final Case SMALL = Solves.site("time: {steps: 1}", """
            supplies: {cheap: {carrier: power, price: 1}, dear: {carrier: power, price: 2}}
            demands: {load: {carrier: power, load: 10}}
            """);

    /** Offers HiGHS under another name, with its answers changed. */
    private static Hubwright tampered(UnaryOperator<Solution> change) {
        Solver highs = EXACT.solvers().get("highs");
        Solver tampering = new Solver() {
            @Override
            public Set<Capability> capabilities() {
                return Set.of(Capability.LP, Capability.MILP, Capability.DUALS);
            }

            @Override
            public Availability availability() {
                return highs.availability();
            }

            @Override
            public Solution solve(Program program, Settings settings) {
                return change.apply(highs.solve(program, settings));
            }
        };
        return Hubwright.create(new SolverPlugin() {
                    @Override
                    protected void configure() {
                        addSolver("tampered", tampering);
                    }
                })
                .solver("tampered");
    }

    @Test
    void aWrongScheduleIsNeverReturned() {
        Hubwright engine = tampered(solution -> Solution.optimal(9, 9, new double[] {9, 0}));
        assertThatThrownBy(() -> engine.solve(SMALL))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("failed verification");
    }

    private static Hubwright failingAfterItsFirstSolve() {
        AtomicBoolean solved = new AtomicBoolean();
        return tampered(solution -> {
            if (solved.getAndSet(true)) {
                throw SolverException.fault("numerical trouble", null);
            }
            return solution;
        });
    }

    @Test
    void aFaultInPricingKeepsTheSchedule() {
        Result result = failingAfterItsFirstSolve().prices(true).solve(SMALL);
        assertOptimum(result, 10);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("has no prices"));
    }

    @Test
    void aFaultInTheSearchForTheCauseKeepsTheVerdict() {
        Result result = failingAfterItsFirstSolve().solve(Solves.site("time: {steps: 1}", """
                supplies: {grid: {carrier: power, max: 4}}
                demands: {load: {carrier: power, load: 10}}
                """));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.findings()).singleElement().asString().contains("the search for the cause failed");
    }

    @Test
    void aFaultInTheMainSolveComesWithTheWarnings() {
        Hubwright engine = tampered(solution -> {
            throw SolverException.fault("numerical trouble", null);
        });
        Case input = Solves.site("time: {steps: 1}", """
                storages: {tank: {carrier: heat, final: free}}
                demands: {load: {carrier: heat, load: 10}}
                """);
        assertThatThrownBy(() -> engine.solve(input))
                .isInstanceOf(SolverException.class)
                .hasMessageContainingAll("numerical trouble", "hubs.site.storages.tank", "set initial");
    }

    @Test
    void aScheduleWithoutProofIsOnlyFeasible() {
        Result result = tampered(solution -> Solution.feasible(20, 5, new double[] {0, 10}))
                .solve(SMALL);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.gap()).isEqualTo(0.75);
    }

    @Test
    void aBoundAboveTheScheduleIsAFault() {
        Hubwright engine = tampered(solution -> Solution.optimal(10, 15, solution.values()));
        assertThatThrownBy(() -> engine.solve(SMALL))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("bound");
    }

    @Test
    void stoppingBeforeAnyScheduleGivesNone() {
        assertThat(EXACT.stopWhen(() -> true).solve(SMALL).status()).isEqualTo(Status.NO_SOLUTION);
    }

    @Test
    void stoppingReturnsTheBestScheduleSoFarWithATrueBound() {
        Case microgrid = Cases.read(Solves.example("microgrid.yaml"));
        AtomicBoolean found = new AtomicBoolean();
        Result result = EXACT.gap(1e-6)
                .progress((objective, bound) -> found.compareAndSet(false, !Double.isNaN(objective)))
                .stopWhen(found::get)
                .solve(microgrid);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound()).isLessThan(result.objective()).isGreaterThan(0.9 * result.objective());
    }

    @Test
    void anExtensionBindsUnderEveryLinearFormulation() {
        Key cheap = Key.flow(Place.hub("site"), new Terminal("cheap", Side.OUT, "power"));
        Hubwright engine = EXACT.extension(model -> model.atMost("quota", model.quantity(cheap), Linear.constant(4)));
        for (String formulation : List.of("auto", "tian", "wang", "multi-step")) {
            assertOptimum(engine.formulation(formulation).solve(SMALL), 4 + 12);
        }
    }

    @Test
    void unknownNamesGetTheirLikelyFix() {
        assertThatThrownBy(() -> EXACT.solver("higs")).hasMessageContaining("'highs'");
        assertThatThrownBy(() -> EXACT.formulation("tain")).hasMessageContaining("'tian'");
        assertThatThrownBy(() -> EXACT.option("no_such_option", "1").solve(SMALL))
                .hasMessageContaining("no_such_option");
    }

    @Test
    void anExportHoldsTheLazyRulesInFull() throws IOException {
        StringWriter text = new StringWriter();
        List<String> caveats = EXACT.export(Cases.read(Solves.example("trigeneration.yaml")), ProgramFormat.LP, text);
        assertThat(caveats).isEmpty();
        assertThat(text.toString()).contains("site.tank.charges");
    }

    @Test
    void theMicrogridsStoresLowerPrimaryEnergyAndCurtailment() {
        Result without = EXACT.gap(1e-3).solve(Cases.read(Solves.example("microgrid-no-storage.yaml")));
        Result with = EXACT.gap(1e-3).solve(Cases.read(Solves.example("microgrid.yaml")));
        assertThat(with.objective()).isLessThan(0.95 * without.bound());
        assertThat(curtailed(with)).isLessThan(0.6 * curtailed(without));
    }

    private static double curtailed(Result result) {
        double curtailed = 0;
        for (String source : List.of("pv", "wind")) {
            curtailed +=
                    Arrays.stream(result.input().series().get(source).toArray()).sum()
                            - Arrays.stream(result.schedule().output("microgrid", source, "electricity"))
                                    .sum();
        }
        return curtailed;
    }
}
