package org.hubwright.solver.tck;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hubwright.solver.tck.SamplePrograms.column;
import static org.hubwright.solver.tck.Subject.EXACT;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Session;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.hubwright.solver.tck.SamplePrograms.Known;
import org.junit.jupiter.api.Test;

/** Limits, interruption and starts. A solver that ignores a limit here runs for hours, and so meets the timeout. */
interface LimitChecks {
    private static void assertCutShort(Subject subject, Known known, Solution solution) {
        assertThat(solution.bound()).isLessThanOrEqualTo(known.optimum() + subject.slack(known.optimum()));
        if (solution.outcome() == Outcome.OPTIMAL) {
            subject.assertOptimum(known.program(), solution, known.optimum());
        } else {
            assertThat(solution.outcome()).isIn(Outcome.FEASIBLE, Outcome.NO_SOLUTION);
        }
    }

    @Test
    default void aTimeLimitReturnsTheBestPointAndATrueBound(Subject subject) {
        Known known = SamplePrograms.marketSplit(true);
        Solution solution = Solution.none(NEGATIVE_INFINITY);
        // A busy machine may need longer for its first point.
        for (double seconds = 0.25; seconds < 40 && !solution.hasValues(); seconds *= 3) {
            solution = subject.solve(known.program(), EXACT.withTimeLimit(seconds));
            assertCutShort(subject, known, solution);
        }
        assertThat(solution.outcome()).isEqualTo(Outcome.FEASIBLE);
    }

    @Test
    default void aTimeLimitWithoutAPointIsNotInfeasibility(Subject subject) {
        Known known = SamplePrograms.marketSplit(false);
        Solution solution = subject.solve(known.program(), EXACT.withTimeLimit(0.2));
        assertThat(solution.outcome()).isEqualTo(Outcome.NO_SOLUTION);
        assertCutShort(subject, known, solution);
    }

    @Test
    default void noTimeAtAllGivesAnHonestAnswer(Subject subject) {
        for (Known known : List.of(
                SamplePrograms.planted(1, 150, 100, false),
                SamplePrograms.planted(1, 40, 25, true),
                SamplePrograms.knapsack(1, 20))) {
            if (subject.takes(known.program())) {
                assertCutShort(subject, known, subject.solve(known.program(), EXACT.withTimeLimit(0)));
                assertCutShort(subject, known, subject.solve(known.program(), EXACT.withStop(() -> true)));
            }
        }
    }

    @Test
    default void theStopSignalReturnsTheBestPoint(Subject subject) {
        Known known = SamplePrograms.marketSplit(true);
        Solution solution = Solution.none(NEGATIVE_INFINITY);
        for (long millis = 250; millis < 40_000 && !solution.hasValues(); millis *= 3) {
            long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
            Settings settings = EXACT.withTimeLimit(POSITIVE_INFINITY).withStop(() -> System.nanoTime() - deadline > 0);
            solution = subject.solve(known.program(), settings);
            assertCutShort(subject, known, solution);
        }
        assertThat(solution.outcome()).isEqualTo(Outcome.FEASIBLE);
    }

    @Test
    default void aLimitOrAStopDoesNotOutlastItsSolve(Subject subject) {
        Known known = SamplePrograms.marketSplit(true);
        Program program = known.program();
        try (Session session = subject.open(program)) {
            assertCutShort(subject, known, session.solve(EXACT.withTimeLimit(0.1)));
            assertCutShort(subject, known, session.solve(EXACT.withStop(() -> true)));
            for (int column = 8; column < program.integers(); column++) {
                program.setBounds(column, known.point()[column], known.point()[column]);
            }
            subject.assertOptimum(program, session.solve(EXACT), known.optimum());
        }
    }

    @Test
    default void aStartGivesAPointThatSearchWouldNotFind(Subject subject) {
        subject.require(Capability.WARM_START);
        Known known = SamplePrograms.marketSplit(false);
        Solution solution =
                subject.solve(known.program(), EXACT.withStart(known.point()).withTimeLimit(30));
        subject.assertOptimum(known.program(), solution, known.optimum());
    }

    @Test
    default void aBadStartDoesNoHarm(Subject subject) {
        for (Known known : List.of(
                SamplePrograms.planted(2, 20, 12, false),
                SamplePrograms.planted(2, 12, 7, true),
                SamplePrograms.knapsack(2, 14))) {
            for (double value : new double[] {1, -30.5}) {
                double[] start = new double[known.program().columns()];
                Arrays.fill(start, value);
                if (subject.takes(known.program())) {
                    Solution solution = subject.solve(known.program(), EXACT.withStart(start));
                    subject.assertOptimum(known.program(), solution, known.optimum());
                    assertThat(start).as("the caller's start").containsOnly(value);
                }
            }
        }
    }

    @Test
    default void theListenerHearsOnlyWhatIsTrue(Subject subject) {
        Known known = SamplePrograms.knapsack(5, 20);
        known.program().setOffset(-500);
        double optimum = known.optimum() - 500;
        List<String> untrue = new CopyOnWriteArrayList<>();
        Solution solution = subject.solve(known.program(), EXACT.withListener((objective, bound) -> {
            boolean possible = objective >= optimum - subject.slack(optimum) && objective <= -500 + subject.slack(500);
            if (!(possible || Double.isNaN(objective)) || !(bound <= optimum + subject.slack(optimum))) {
                untrue.add("objective " + objective + ", bound " + bound);
            }
        }));
        subject.assertOptimum(known.program(), solution, optimum);
        assertThat(untrue).isEmpty();
    }
}
