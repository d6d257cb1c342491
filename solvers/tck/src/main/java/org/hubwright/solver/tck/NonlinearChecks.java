package org.hubwright.solver.tck;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.solver.tck.SamplePrograms.column;
import static org.hubwright.solver.tck.SamplePrograms.row;
import static org.hubwright.solver.tck.Subject.EXACT;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.tck.SamplePrograms.Known;
import org.junit.jupiter.api.Test;

/** Quadratic costs and products. */
interface NonlinearChecks {
    /** x² + 2y² + 3y + 10 with x + y = 6: the marginal costs 2x and 4y + 3 meet at 9. */
    private static Program twoGenerators() {
        Program program = new Program();
        program.setQuadraticCost(column(program, 0, 0, 100), 1);
        program.setQuadraticCost(column(program, 3, 0, 100), 2);
        program.setOffset(10);
        row(program, 6, 6, 1, 1);
        return program;
    }

    /** 2x + y with xy ≥ 8 has one local optimum, 8 at (2, 4). */
    private static Program hyperbola() {
        Program program = new Program();
        program.addProduct(column(program, 2, 0.5, 10), column(program, 1, 0.5, 10), 1);
        row(program, 8, POSITIVE_INFINITY);
        return program;
    }

    @Test
    default void findsAQuadraticOptimumAndItsDual(Subject subject) {
        Solution solution = subject.expectOptimum(twoGenerators(), 39.25, 4.5, 1.5);
        if (subject.can(Capability.DUALS)) {
            subject.assertDuals(solution, 9);
        }
    }

    @Test
    default void findsPlantedQuadraticOptima(Subject subject) {
        for (int seed = 0; seed < subject.rounds() / 4; seed++) {
            Known known = SamplePrograms.planted(seed, 12, 7, true);
            subject.expectOptimum(known.program(), known.optimum());
        }
    }

    @Test
    default void aSquareBoundsAFreeColumn(Subject subject) {
        Program program = new Program();
        program.setQuadraticCost(column(program, 6, NEGATIVE_INFINITY, POSITIVE_INFINITY), 0.5);
        subject.expectOptimum(program, -18, -6);
    }

    @Test
    default void tellsInfeasibleFromUnboundedWithQuadraticCosts(Subject subject) {
        Program program = twoGenerators();
        column(program, 1, 0, POSITIVE_INFINITY);
        column(program, -2, 0, POSITIVE_INFINITY);
        row(program, 0, 0, 1, 0, 1, -1);
        subject.assertUnbounded(subject.solve(program, EXACT));
        program.setRowBounds(0, 201, 201);
        subject.assertInfeasible(subject.solve(program, EXACT));
    }

    @Test
    default void findsAnIntegerQuadraticOptimum(Subject subject) {
        Program program = twoGenerators();
        program.setCost(1, 4);
        program.setInteger(0, true);
        subject.expectOptimum(program, 25 + 2 + 4 + 10, 5, 1);
    }

    @Test
    default void findsABilinearOptimum(Subject subject) {
        Solution solution = subject.expectOptimum(hyperbola(), 8);
        assertThat(solution.values()).containsExactly(new double[] {2, 4}, within(0.05));
        assertThat(solution.outcome()).isEqualTo(subject.can(Capability.GLOBAL) ? Outcome.OPTIMAL : Outcome.FEASIBLE);
    }

    @Test
    default void sumsProductsSquaresAndTermsInOneRow(Subject subject) {
        // xy + yx + x² + y = 19 with y = 2 gives x = √21 − 2.
        Program program = new Program();
        int x = column(program, 1, 0, 10);
        int y = column(program, 0, 1, 3);
        row(program, 2, 2, 0, 1);
        program.addProduct(x, y, 1).addProduct(y, x, 1).addProduct(x, x, 1);
        row(program, 19, 19, 0, 1);
        subject.expectOptimum(program, Math.sqrt(21) - 2, Math.sqrt(21) - 2, 2);
    }

    @Test
    default void callsOnlyTheGlobalOptimumOptimal(Subject subject) {
        // −x − y with xy ≤ 4 has local optima of −5 at (1, 4) and −6⅔ at (6, ⅔).
        Program program = new Program();
        program.addProduct(column(program, -1, 0, 6), column(program, -1, 0, 4), 1);
        row(program, NEGATIVE_INFINITY, 4);
        Solution solution = subject.solve(program, EXACT.withStart(new double[] {1, 4}));
        if (subject.can(Capability.GLOBAL)) {
            subject.assertOptimum(program, solution, -20.0 / 3, 6, 2.0 / 3);
        } else {
            assertThat(solution.outcome()).isEqualTo(Outcome.FEASIBLE);
            assertThat(solution.bound()).isLessThanOrEqualTo(-20.0 / 3 + subject.slack(7));
        }
    }

    @Test
    default void onlyAGlobalSolverCallsABilinearProgramInfeasible(Subject subject) {
        Program program = hyperbola();
        program.setRowBounds(0, 101, POSITIVE_INFINITY);
        assertThat(subject.solve(program, EXACT).outcome())
                .isEqualTo(subject.can(Capability.GLOBAL) ? Outcome.INFEASIBLE : Outcome.NO_SOLUTION);
    }

    @Test
    default void refusesWhatItDoesNotDeclare(Subject subject) {
        Program mixed = twoGenerators();
        mixed.setInteger(0, true);
        List<Program> beyond =
                new ArrayList<>(List.of(SamplePrograms.knapsack(0, 5).program(), twoGenerators(), mixed, hyperbola()));
        beyond.removeIf(subject::takes);
        assumeTrue(!beyond.isEmpty(), "the solver declares every kind of program");
        for (Program program : beyond) {
            assertThatThrownBy(() -> subject.solver().solve(program, EXACT), "%s", program.needs())
                    .isInstanceOfSatisfying(
                            SolverException.class,
                            e -> assertThat(e.isRefusal()).isTrue());
        }
    }
}
