package org.hubwright.solver.ipopt;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Map;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.hubwright.solver.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IpoptSolverTest {
    private static Solution solve(Program program, Settings settings) {
        IpoptSolver solver = new IpoptSolver();
        assumeTrue(solver.availability().available(), solver.availability().detail());
        return solver.solve(program, settings);
    }

    /**
     * Gas at 3 is split between a CHP unit (0.35 power, 0.45 heat) and a boiler (0.9), beside a grid at 10. A unit of
     * gas in the CHP unit saves 3.5 + 1.5, so it runs until a load is met. Returns the step's optimum.
     */
    private static double addHub(Program program, double power, double heat, double unit, int copies) {
        int grid = program.addColumn("grid", 0, 0, POSITIVE_INFINITY);
        int gas = program.addColumn("gas", 0, 0, 1000 * unit);
        int toChp = program.addColumn("to chp", 0, 0, 1);
        int toBoiler = program.addColumn("to boiler", 0, 0, 1);
        int whole = program.addColumn("whole", 0, 1, 1);
        program.setCost(grid, 10 / unit);
        program.setCost(gas, 3 / unit);
        for (int copy = 0; copy < copies; copy++) {
            program.addTerm(toChp, 1).addTerm(toBoiler, 1).endRow("split", 0, 1, 1);
            program.addTerm(whole, 1).endRow("whole", 0, 1, 1);
            program.addProduct(whole, grid, 1).addProduct(toChp, gas, 0.35);
            program.endRow("power", 0, power * unit, power * unit);
            program.addProduct(toChp, gas, 0.45).addProduct(toBoiler, gas, 0.9);
            program.endRow("heat", 0, heat * unit, heat * unit);
        }
        return 10 * power + 3 * heat / 0.9 - 2 * Math.min(power / 0.35, heat / 0.45);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 2", "1, 3", "1e6, 1", "1e6, 2", "1e-3, 1", "1e-3, 2"})
    void solvesDispatchFactorsWithRedundantRowsAndIdleSteps(double unit, int copies) {
        Program program = new Program();
        double optimum = 0;
        for (int step = 0; step < 24; step++) {
            optimum += addHub(program, 17 * (step % 7), 31 * (step % 5), unit, copies);
        }
        Solution solution = solve(program, Settings.DEFAULT);
        assertThat(solution.outcome()).isEqualTo(Outcome.FEASIBLE);
        assertThat(solution.objective()).isCloseTo(optimum, withinPercentage(1e-4));
        assertThat(solution.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void pricesTheLoadsOfABilinearHub() {
        Program program = new Program();
        addHub(program, 100, 45, 1, 1);
        double[] duals = solve(program, Settings.DEFAULT).duals();
        assertThat(duals[2]).isCloseTo(10, within(1e-5));
        assertThat(duals[3]).isCloseTo((3 - 3.5) / 0.45, within(1e-5));
    }

    @Test
    void optimisesWhenThereAreAsManyEqualitiesAsColumns() {
        Program program = new Program();
        program.addColumns("x", 2, 0, 10);
        program.setCost(0, 1);
        program.setCost(1, 2);
        program.addTerm(0, 1).addTerm(1, 1).endRow("sum", 0, 4, 4);
        program.addTerm(0, 2).addTerm(1, 2).endRow("twice", 0, 8, 8);
        Solution solution = solve(program, Settings.DEFAULT);
        assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(solution.values()).containsExactly(new double[] {4, 0}, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"1, 4, -5", "5, 0.5, -6.666666667"})
    void theStartChoosesTheLocalOptimum(double x, double y, double optimum) {
        Program program = new Program();
        program.setCost(program.addColumn("x", 0, 0, 6), -1);
        program.setCost(program.addColumn("y", 0, 0, 4), -1);
        program.addProduct(0, 1, 1).endRow("area", 0, Double.NEGATIVE_INFINITY, 4);
        assertThat(solve(program, Settings.DEFAULT.withStart(new double[] {x, y}))
                        .objective())
                .isCloseTo(optimum, within(1e-6));
    }

    @Test
    void refusesABadValueOfAKnownOption() {
        Program program = new Program();
        solve(program, Settings.DEFAULT);
        assertThatThrownBy(() -> solve(program, Settings.DEFAULT.withOptions(Map.of("max_iter", "many"))))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("max_iter=many");
    }

    @Test
    void saysHowToGetAMissingLibrary() {
        Installation missing = new Installation("no-such-ipopt");
        assertThat(missing.availability().available()).isFalse();
        assertThatThrownBy(missing::library).hasMessageContaining("coinor-libipopt1v5");
    }
}
