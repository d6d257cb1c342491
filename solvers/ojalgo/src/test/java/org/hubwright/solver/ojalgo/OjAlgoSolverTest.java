package org.hubwright.solver.ojalgo;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Random;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OjAlgoSolverTest {
    private static final Settings EXACT = Settings.DEFAULT.withGap(0);
    private static final int UNITS = 5;
    private static final int STEPS = 3;

    /** Units with a fixed cost and no limit but the big-M: each step is best served by a single one. */
    private static double addFixedCharges(Program program, long seed, double bigM, double unit) {
        Random random = new Random(seed);
        double optimum = 0;
        for (int step = 0; step < STEPS; step++) {
            double load = 1 + 99 * random.nextDouble();
            int flows = program.addColumns("flow", UNITS, 0, POSITIVE_INFINITY);
            double cheapest = POSITIVE_INFINITY;
            for (int index = 0; index < UNITS; index++) {
                int on = program.addColumn("on", index, 0, 1);
                program.setInteger(on, true);
                program.setCost(on, 500 * random.nextDouble());
                program.setCost(flows + index, 10 * random.nextDouble() / unit);
                program.addTerm(flows + index, 1).addTerm(on, -bigM * unit).endRow("off", index, NEGATIVE_INFINITY, 0);
                cheapest = Math.min(cheapest, program.cost(on) + program.cost(flows + index) * load * unit);
            }
            for (int index = 0; index < UNITS; index++) {
                program.addTerm(flows + index, 1);
            }
            program.endRow("load", step, load * unit, load * unit);
            optimum += cheapest;
        }
        return optimum;
    }

    @ParameterizedTest
    @CsvSource({"100, 1", "1e7, 1", "1e9, 1", "1e12, 1", "100, 1e7", "1e7, 1e3", "1e7, 1e-3"})
    void findsTheOptimumWhateverTheBigMAndTheUnit(double bigM, double unit) {
        for (int seed = 0; seed < 5; seed++) {
            Program program = new Program();
            double optimum = addFixedCharges(program, seed, bigM, unit);
            Solution solution = new OjAlgoSolver().solve(program, EXACT);
            assertThat(solution.objective()).isCloseTo(optimum, withinPercentage(1e-5));
            assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
        }
    }

    @Test
    void anAbortedSimplexGivesNeitherFractionsNorAFalseVerdict() {
        Program program = new Program();
        double optimum = addFixedCharges(program, 1, 100, 1);
        for (int limit = 0; limit < 12; limit++) {
            Solution solution = new OjAlgoSolver()
                    .solve(program, EXACT.withOptions(Map.of("iterations_abort", Integer.toString(limit))));
            assertThat(solution.outcome()).isNotIn(Outcome.INFEASIBLE, Outcome.UNBOUNDED);
            assertThat(solution.bound()).isLessThanOrEqualTo(optimum + 1e-6);
            for (int column = 0; column < solution.values().length; column++) {
                if (program.isInteger(column)) {
                    assertThat(solution.values()[column]).isIn(0.0, 1.0);
                }
            }
        }
    }

    @Test
    void keepsAMeritOrderInWattsAndPricesIt() {
        Program program = new Program();
        program.setCost(program.addColumn("a", 0, 6e8, 8e8), 1e-5);
        program.setCost(program.addColumn("b", 0, 5e7, 9e8), 2e-5);
        program.addTerm(0, 1).addTerm(1, 1).endRow("load", 0, 9e8, 9e8);
        Solution solution = new OjAlgoSolver().solve(program, EXACT);
        assertThat(solution.values()).containsExactly(8e8, 1e8);
        assertThat(solution.duals()[0]).isCloseTo(2e-5, withinPercentage(1e-7));
    }
}
