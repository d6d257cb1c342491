package org.hubwright.solver.tck;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.solver.tck.SamplePrograms.column;
import static org.hubwright.solver.tck.SamplePrograms.row;
import static org.hubwright.solver.tck.Subject.EXACT;

import java.util.Arrays;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.tck.SamplePrograms.Known;
import org.junit.jupiter.api.Test;

/** Linear programs: optima, duals, outcomes and odd shapes. */
interface LinearChecks {
    @Test
    default void findsALinearOptimumWithItsOffset(Subject subject) {
        Program program = SamplePrograms.meritOrder();
        program.setOffset(-20);
        subject.expectOptimum(program, -11.5, 4, 1.5);
    }

    @Test
    default void findsPlantedLinearOptima(Subject subject) {
        for (int seed = 0; seed < subject.rounds(); seed++) {
            Known known = SamplePrograms.planted(seed, 30, 18, false);
            subject.expectOptimum(known.program(), known.optimum());
        }
    }

    @Test
    default void everyMethodFindsTheOptimum(Subject subject) {
        Known known = SamplePrograms.planted(7, 60, 40, false);
        for (Settings.Method method : Settings.Method.values()) {
            Solution solution = subject.solve(known.program(), EXACT.withMethod(method));
            subject.assertOptimum(known.program(), solution, known.optimum());
        }
    }

    @Test
    default void takesEveryKindOfBound(Subject subject) {
        Program program = new Program();
        column(program, 1, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        column(program, -1, NEGATIVE_INFINITY, -2);
        column(program, 5, 3, 3);
        column(program, 2, -7, -1);
        column(program, 1, 6, POSITIVE_INFINITY);
        row(program, -10, 4, 1, 0, 1);
        row(program, NEGATIVE_INFINITY, POSITIVE_INFINITY, 1, 1, 1);
        subject.expectOptimum(program, -13 + 2 + 15 - 14 + 6, -13, -2, 3, -7, 6);
    }

    @Test
    default void dualsAreTheChangePerUnitThatBoundsRise(Subject subject) {
        subject.require(Capability.DUALS);
        // Demand of 10 is met by 3 that must run at 9, 4 that may run at 2, and the rest at 5.
        Program program = new Program();
        column(program, 2, 0, 100);
        column(program, 5, 0, 100);
        column(program, 9, 0, 100);
        row(program, 10, 10, 1, 1, 1);
        row(program, NEGATIVE_INFINITY, 8, 2);
        row(program, 3, POSITIVE_INFINITY, 0, 0, 1);
        row(program, NEGATIVE_INFINITY, 50, 1, 1);
        row(program, NEGATIVE_INFINITY, POSITIVE_INFINITY, 1, -1);
        row(program, -1, 1);
        subject.assertDuals(subject.expectOptimum(program, 50, 4, 3, 3), 5, -1.5, 4, 0, 0, 0);
    }

    @Test
    default void dualsOfRangesAndNegatedRowsKeepTheirSign(Subject subject) {
        subject.require(Capability.DUALS);
        Program program = new Program();
        column(program, 2, -50, 50);
        column(program, -3, -50, 50);
        column(program, 7, -50, 50);
        column(program, 1, 2, 2);
        row(program, 1, 6, 1);
        row(program, 1, 6, 0, 1, 0, 1);
        row(program, -8, -8, 0, 0, -2);
        subject.assertDuals(subject.expectOptimum(program, 2 - 12 + 28 + 2, 1, 4, 4), 2, -3, -3.5);
    }

    @Test
    default void dualsProveTheOptimum(Subject subject) {
        subject.require(Capability.DUALS);
        for (int seed = 0; seed < subject.rounds(); seed++) {
            Known known = SamplePrograms.planted(100 + seed, 20, 12, false);
            double[] duals =
                    subject.expectOptimum(known.program(), known.optimum()).duals();
            assertThat(lagrangianBound(known.program(), duals, subject.slack(100)))
                    .as("seed %d", seed)
                    .isCloseTo(known.optimum(), within(100 * subject.slack(known.optimum())));
        }
    }

    /** The least of c·x − y·(Ax − b) over the columns' bounds, which reaches the optimum only for true duals y. */
    private static double lagrangianBound(Program program, double[] duals, double noise) {
        double bound = program.offset();
        double[] reducedCost = new double[program.columns()];
        Arrays.setAll(reducedCost, program::cost);
        for (int row = 0; row < program.rows(); row++) {
            double side = duals[row] > 0 ? program.rowLower(row) : program.rowUpper(row);
            bound += Double.isInfinite(side) && Math.abs(duals[row]) < noise ? 0 : duals[row] * side;
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                reducedCost[program.termColumn(term)] -= duals[row] * program.termCoefficient(term);
            }
        }
        for (int column = 0; column < reducedCost.length; column++) {
            bound += reducedCost[column] * (reducedCost[column] > 0 ? program.lower(column) : program.upper(column));
        }
        return bound;
    }

    @Test
    default void reportsAnInfeasibleProgram(Subject subject) {
        Program program = SamplePrograms.meritOrder();
        row(program, NEGATIVE_INFINITY, 5, 1, 1);
        subject.assertInfeasible(subject.solve(program, EXACT));
    }

    @Test
    default void crossedBoundsAreInfeasible(Subject subject) {
        Program columns = SamplePrograms.meritOrder();
        columns.setBounds(0, 3, 2);
        subject.assertInfeasible(subject.solve(columns, EXACT));
        Program rows = SamplePrograms.meritOrder();
        rows.setRowBounds(0, 3, 2);
        subject.assertInfeasible(subject.solve(rows, EXACT));
    }

    @Test
    default void reportsAnUnboundedProgram(Subject subject) {
        Program program = new Program();
        column(program, 1, 0, POSITIVE_INFINITY);
        column(program, -2, 0, POSITIVE_INFINITY);
        row(program, 1, 1, 1, -1);
        subject.assertUnbounded(subject.solve(program, EXACT));
    }

    @Test
    default void aRayDoesNotMakeAnInfeasibleProgramUnbounded(Subject subject) {
        Program program = new Program();
        column(program, -1, 0, POSITIVE_INFINITY);
        for (int column = 0; column < 3; column++) {
            column(program, 0, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        }
        row(program, 1, POSITIVE_INFINITY, 0, 1, -1, 0);
        row(program, 1, POSITIVE_INFINITY, 0, 0, 1, -1);
        row(program, 1, POSITIVE_INFINITY, 0, -1, 0, 1);
        subject.assertInfeasible(subject.solve(program, EXACT));
    }

    @Test
    default void solvesAProgramWithoutColumns(Subject subject) {
        Program program = new Program();
        program.setOffset(7);
        subject.expectOptimum(program, 7);
        row(program, -1, 1);
        subject.expectOptimum(program, 7);
        row(program, 1, 2);
        subject.assertInfeasible(subject.solve(program, EXACT));
    }

    @Test
    default void solvesAProgramWithoutRows(Subject subject) {
        Program program = new Program();
        column(program, 2, -1, 5);
        column(program, -3, -1, 5);
        column(program, 0, 2, 3);
        column(program, 0, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        subject.expectOptimum(program, -17, -1, 5);
        column(program, 1, NEGATIVE_INFINITY, 0);
        subject.assertUnbounded(subject.solve(program, EXACT));
    }

    @Test
    default void anEmptyRowCountsOnlyIfItExcludesZero(Subject subject) {
        Program program = SamplePrograms.meritOrder();
        int empty = row(program, 0, 0);
        subject.expectOptimum(program, 8.5, 4, 1.5);
        program.setRowBounds(empty, 1, POSITIVE_INFINITY);
        subject.assertInfeasible(subject.solve(program, EXACT));
    }

    @Test
    default void copesWithBadScaling(Subject subject) {
        // The merit order, with one source in thousandths, the other in thousands, and the demand in ten-thousandths.
        Program program = new Program();
        column(program, 1e-3, 0, 4e3);
        column(program, 3e3, 0, POSITIVE_INFINITY);
        row(program, 5.5e4, POSITIVE_INFINITY, 10, 1e7);
        subject.expectOptimum(program, 8.5, 4e3, 1.5e-3);
    }

    @Test
    default void keepsAllDigits(Subject subject) {
        Program program = new Program();
        column(program, 1, 0, POSITIVE_INFINITY);
        column(program, -1, 0, 1234.5);
        row(program, 1234.56789, POSITIVE_INFINITY, 1.00000449);
        subject.expectOptimum(program, 1234.56789 / 1.00000449 - 1234.5);
    }
}
