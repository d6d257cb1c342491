package org.hubwright.solver.tck;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.solver.tck.SamplePrograms.column;
import static org.hubwright.solver.tck.SamplePrograms.integer;
import static org.hubwright.solver.tck.SamplePrograms.row;
import static org.hubwright.solver.tck.Subject.EXACT;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.hubwright.solver.tck.SamplePrograms.Known;
import org.junit.jupiter.api.Test;

/** Linear programs with integer columns. */
interface IntegerChecks {
    @Test
    default void findsTheOptimaOfKnapsacks(Subject subject) {
        for (int seed = 0; seed < subject.rounds() / 4; seed++) {
            Known known = SamplePrograms.knapsack(seed, 14);
            subject.expectOptimum(known.program(), known.optimum(), known.point());
        }
    }

    @Test
    default void takesGeneralIntegersAndAnOffset(Subject subject) {
        Program program = new Program();
        integer(program, 1, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        integer(program, -1, 0, POSITIVE_INFINITY);
        integer(program, 1, 0.5, 3.5);
        column(program, -1, 0, 0.25);
        row(program, -7, POSITIVE_INFINITY, 2);
        row(program, NEGATIVE_INFINITY, 23, 0, 2);
        program.setOffset(1000);
        subject.expectOptimum(program, 1000 - 3 - 11 + 1 - 0.25, -3, 11, 1, 0.25);
    }

    @Test
    default void paysAFixedCostBehindALargeCoefficient(Subject subject) {
        Program program = new Program();
        column(program, 1, 0, POSITIVE_INFINITY);
        column(program, 30, 0, POSITIVE_INFINITY);
        integer(program, 500, 0, 1);
        row(program, 50, 50, 1, 1);
        row(program, NEGATIVE_INFINITY, 0, 1, 0, -1e6);
        subject.expectOptimum(program, 550, 50, 0, 1);
    }

    @Test
    default void theBoundIsTrueAndWithinALooseGap(Subject subject) {
        for (int seed = 0; seed < subject.rounds() / 2; seed++) {
            Known known = SamplePrograms.knapsack(seed, 20);
            // A gap that left the offset out would be three times too loose.
            double offset = -known.optimum() * 2 / 3;
            known.program().setOffset(offset);
            double optimum = known.optimum() + offset;
            Solution solution = subject.solve(known.program(), EXACT.withGap(0.1));
            assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertThat(solution.bound()).isLessThanOrEqualTo(optimum + subject.slack(optimum));
            assertThat(solution.objective() - solution.bound())
                    .isLessThanOrEqualTo(0.1 * Math.abs(solution.objective()) + subject.slack(optimum));
        }
    }

    @Test
    default void theGapIsRelativeWhenTheObjectiveIsSmall(Subject subject) {
        Known known = SamplePrograms.knapsack(3, 14);
        Program program = known.program();
        for (int column = 0; column < program.columns(); column++) {
            program.setCost(column, 1e-5 * program.cost(column));
        }
        assertThat(subject.solve(program, EXACT).values()).containsExactly(known.point(), within(1e-4));
    }

    @Test
    default void reportsThatNoIntegerPointExists(Subject subject) {
        Program program = new Program();
        integer(program, 1, 0, 10);
        integer(program, 1, 0, 10);
        row(program, 7, 7, 2, 4);
        subject.assertInfeasible(subject.solve(program, EXACT));
    }

    @Test
    default void reportsAnUnboundedIntegerProgram(Subject subject) {
        Program program = new Program();
        integer(program, 1, 0, 1);
        column(program, 1, 0, POSITIVE_INFINITY);
        column(program, -2, 0, POSITIVE_INFINITY);
        row(program, 1, 1, 1, 1, -1);
        subject.assertUnbounded(subject.solve(program, EXACT));
    }

    @Test
    default void theListenerHearsNoObjectiveThatNoPointHas(Subject subject) {
        // Every point costs -6 or less. The search for any point, which tells unbounded from infeasible, has no costs.
        Program program = new Program();
        integer(program, -1, 5, 10);
        column(program, -1, 0, POSITIVE_INFINITY);
        row(program, 6, POSITIVE_INFINITY, 1, 1);
        List<Double> heard = new CopyOnWriteArrayList<>();
        subject.assertUnbounded(subject.solve(program, EXACT.withListener((objective, bound) -> heard.add(objective))));
        assertThat(heard).noneMatch(objective -> objective > -5);
    }

    @Test
    default void anUnboundedRelaxationDoesNotHideInfeasibility(Subject subject) {
        // Three binaries that differ pairwise exist only as halves.
        Program program = new Program();
        for (int column = 0; column < 3; column++) {
            integer(program, 0, 0, 1);
        }
        column(program, -1, 0, POSITIVE_INFINITY);
        row(program, 1, 1, 1, 1, 0);
        row(program, 1, 1, 0, 1, 1);
        row(program, 1, 1, 1, 0, 1);
        subject.assertInfeasible(subject.solve(program, EXACT));
    }
}
