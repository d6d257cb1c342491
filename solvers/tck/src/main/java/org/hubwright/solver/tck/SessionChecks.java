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
import java.util.Objects;
import java.util.Random;
import org.hubwright.solver.Basis;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Session;
import org.hubwright.solver.Solution;
import org.hubwright.solver.tck.SamplePrograms.Known;
import org.junit.jupiter.api.Test;

/** Live models and bases. */
interface SessionChecks {
    @Test
    default void aSessionFollowsEveryLinearChange(Subject subject) {
        Program program = SamplePrograms.meritOrder();
        try (Session session = subject.open(program)) {
            Solution first = session.solve(EXACT);
            subject.assertOptimum(program, session.solve(EXACT), 8.5, 4, 1.5);
            program.setBounds(0, 0, 2);
            subject.assertOptimum(program, session.solve(EXACT), 12.5, 2, 3.5);
            program.setRowBounds(0, 7, 7);
            subject.assertOptimum(program, session.solve(EXACT), 17, 2, 5);
            program.setCost(0, 4);
            subject.assertOptimum(program, session.solve(EXACT), 21, 0, 7);
            program.setOffset(100);
            subject.assertOptimum(program, session.solve(EXACT), 121, 0, 7);
            column(program, 0.25, 0, 1);
            row(program, NEGATIVE_INFINITY, 5, 0, 1, -1);
            Solution last = session.solve(EXACT);
            subject.assertOptimum(program, last, 122.25, 1, 6, 1);
            if (subject.can(Capability.DUALS)) {
                subject.assertDuals(last, 4, -1);
            }
            assertThat(first.values()).as("an earlier answer").containsExactly(new double[] {4, 1.5}, within(1e-3));
        }
    }

    @Test
    default void aSessionRecoversFromInfeasibleAndUnbounded(Subject subject) {
        Program program = SamplePrograms.meritOrder();
        try (Session session = subject.open(program)) {
            program.setBounds(1, 0, 1);
            subject.assertInfeasible(session.solve(EXACT));
            program.setBounds(1, 0, POSITIVE_INFINITY);
            program.setCost(1, -1);
            subject.assertUnbounded(session.solve(EXACT));
            program.setCost(1, 3);
            subject.assertOptimum(program, session.solve(EXACT), 8.5, 4, 1.5);
        }
    }

    @Test
    default void aSessionFollowsIntegrality(Subject subject) {
        subject.require(Capability.MILP);
        Program program = SamplePrograms.meritOrder();
        try (Session session = subject.open(program)) {
            subject.assertOptimum(program, session.solve(EXACT), 8.5, 4, 1.5);
            program.setInteger(1, true);
            subject.assertOptimum(program, session.solve(EXACT), 9.5, 3.5, 2);
            column(program, -1, 0, 0.5);
            integer(program, -1, 0, 10);
            row(program, NEGATIVE_INFINITY, 5, 0, 0, 0, 2);
            subject.assertOptimum(program, session.solve(EXACT), 7, 3.5, 2, 0.5, 2);
            program.setInteger(1, false);
            program.setInteger(3, false);
            Solution relaxed = session.solve(EXACT);
            subject.assertOptimum(program, relaxed, 5.5, 4, 1.5, 0.5, 2.5);
            if (subject.can(Capability.DUALS)) {
                subject.assertDuals(relaxed, 3, -0.5);
            }
        }
    }

    @Test
    default void aSessionFollowsQuadraticCosts(Subject subject) {
        subject.require(Capability.QP);
        Program program = SamplePrograms.meritOrder();
        try (Session session = subject.open(program)) {
            subject.assertOptimum(program, session.solve(EXACT), 8.5, 4, 1.5);
            program.setQuadraticCost(0, 1);
            subject.assertOptimum(program, session.solve(EXACT), 15.5, 1, 4.5);
            program.setQuadraticCost(0, 0.5);
            column(program, -1, 0, 1);
            subject.assertOptimum(program, session.solve(EXACT), 13.5, 2, 3.5, 1);
            program.setQuadraticCost(0, 0);
            subject.assertOptimum(program, session.solve(EXACT), 7.5, 4, 1.5, 1);
        }
    }

    @Test
    default void aSessionAgreesWithFreshSolvesThroughRandomChanges(Subject subject) {
        Known known = SamplePrograms.planted(11, 16, 10, false);
        Program program = known.program();
        Random random = new Random(11);
        try (Session session = subject.open(program)) {
            for (int round = 0; round < subject.rounds(); round++) {
                // Each change leaves the planted point feasible.
                int column = random.nextInt(known.point().length);
                double value = known.point()[column];
                program.setCost(random.nextInt(program.columns()), random.nextInt(21) - 10);
                program.setBounds(column, value - random.nextInt(4), value + random.nextInt(4));
                if (round % 3 == 0 && program.columns() < 100) {
                    program.addTerm(column, 2).addTerm(column(program, -1, 0, 5), 1);
                    row(program, NEGATIVE_INFINITY, 2 * value + 1);
                }
                subject.assertOptimum(
                        program,
                        session.solve(EXACT),
                        subject.solve(program, EXACT).objective());
            }
        }
    }

    @Test
    default void returnsTheOptimalBasis(Subject subject) {
        subject.require(Capability.BASIS);
        Program program = SamplePrograms.meritOrder();
        column(program, 1, 0, 1);
        column(program, -1, 0, 9);
        row(program, NEGATIVE_INFINITY, 50, 1, 1);
        row(program, 1, 2, 0, 0, 0, 1);
        Basis basis = Objects.requireNonNull(subject.expectOptimum(program, 6.5).basis(), "basis");
        assertThat(basis.columns()).containsExactly(Basis.UPPER, Basis.BASIC, Basis.LOWER, Basis.BASIC);
        assertThat(basis.rows()).containsExactly(Basis.LOWER, Basis.BASIC, Basis.UPPER);
    }

    @Test
    default void staysAtAnOptimalBasisThatItIsGiven(Subject subject) {
        subject.require(Capability.BASIS);
        Program program = new Program();
        column(program, 1, 0, 10);
        column(program, 1, 0, 10);
        row(program, 3, POSITIVE_INFINITY, 1, 1);
        byte[] rows = {Basis.LOWER};
        Basis left = new Basis(new byte[] {Basis.BASIC, Basis.LOWER}, rows);
        Basis right = new Basis(new byte[] {Basis.LOWER, Basis.BASIC}, rows);
        subject.assertOptimum(program, subject.solve(program, EXACT.withBasis(left)), 3, 3, 0);
        subject.assertOptimum(program, subject.solve(program, EXACT.withBasis(right)), 3, 0, 3);
    }

    @Test
    default void repairsAnyBasis(Subject subject) {
        subject.require(Capability.BASIS);
        Random random = new Random(5);
        for (int round = 0; round < subject.rounds(); round++) {
            Known known = SamplePrograms.planted(round, 20, round == 3 ? 0 : 12, false);
            byte[] columns = new byte[20];
            byte[] rows = new byte[known.program().rows()];
            for (byte[] statuses : List.of(columns, rows)) {
                for (int index = 0; index < statuses.length; index++) {
                    // None basic, all basic, and then at random.
                    statuses[index] = (byte) (round < 2 ? round : random.nextInt(4));
                }
            }
            Solution solution = subject.solve(known.program(), EXACT.withBasis(new Basis(columns, rows)));
            subject.assertOptimum(known.program(), solution, known.optimum());
        }
    }
}
