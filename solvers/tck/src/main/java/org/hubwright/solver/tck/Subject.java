package org.hubwright.solver.tck;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.hubwright.solver.Availability;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Session;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.hubwright.solver.Solver;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The solver under test, and what must hold of any answer that it gives. */
final class Subject {
    static final Settings EXACT = Settings.DEFAULT.withGap(0).withTimeLimit(120);

    private final SolverConformance suite;
    private final Solver solver;

    private Subject(SolverConformance suite) {
        this.suite = suite;
        solver = suite.solver();
    }

    SolverConformance suite() {
        return suite;
    }

    Solver solver() {
        return solver;
    }

    int rounds() {
        return Math.max(4, suite.repetitions() / 50);
    }

    boolean can(Capability capability) {
        return solver.capabilities().contains(capability);
    }

    boolean takes(Program program) {
        return solver.capabilities().containsAll(program.needs());
    }

    void require(Capability capability) {
        assumeTrue(can(capability), "the solver does not declare " + capability);
    }

    Session open(Program program) {
        program.needs().forEach(this::require);
        return solver.open(program);
    }

    Solution solve(Program program, Settings settings) {
        program.needs().forEach(this::require);
        return sound(program, solver.solve(program, settings));
    }

    /** Solves, and expects this optimum and these values of the first columns. */
    Solution expectOptimum(Program program, double objective, double... values) {
        Solution solution = solve(program, EXACT);
        assertOptimum(program, solution, objective, values);
        return solution;
    }

    void assertOptimum(Program program, Solution solution, double objective, double... values) {
        sound(program, solution);
        if (suite.givesProofs() && (program.products().isEmpty() || can(Capability.GLOBAL))) {
            assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
        }
        assertThat(solution.objective()).as("objective").isCloseTo(objective, within(slack(objective)));
        if (solution.outcome() == Outcome.OPTIMAL) {
            assertThat(solution.bound()).as("bound").isCloseTo(objective, within(10 * slack(objective)));
        }
        for (int column = 0; column < values.length; column++) {
            // The objective is flat at a curved optimum, so the point is known only to the root of its error.
            double error = program.isQuadratic() ? 10 * Math.sqrt(slack(values[column])) : 100 * slack(values[column]);
            assertThat(solution.values()[column]).as("column %d", column).isCloseTo(values[column], within(error));
        }
    }

    void assertDuals(Solution solution, double... duals) {
        assertThat(solution.duals()).hasSize(duals.length);
        for (int row = 0; row < duals.length; row++) {
            assertThat(solution.duals()[row])
                    .as("dual of row %d", row)
                    .isCloseTo(duals[row], within(100 * slack(duals[row])));
        }
    }

    void assertInfeasible(Solution solution) {
        assertThat(solution.outcome())
                .isIn(Outcome.INFEASIBLE, suite.givesProofs() ? Outcome.INFEASIBLE : Outcome.NO_SOLUTION);
    }

    void assertUnbounded(Solution solution) {
        assertThat(solution.outcome())
                .isIn(
                        suite.givesProofs()
                                ? List.of(Outcome.UNBOUNDED)
                                : List.of(Outcome.UNBOUNDED, Outcome.NO_SOLUTION, Outcome.FEASIBLE));
        assertThat(solution.bound()).isEqualTo(NEGATIVE_INFINITY);
    }

    double slack(double size) {
        return suite.tolerance() * Math.max(1, Math.abs(size));
    }

    /** Asserts that a point, if there is one, is feasible, and has the objective given for it and a bound below that. */
    Solution sound(Program program, Solution solution) {
        assertThat(Double.isNaN(solution.bound())).as("the bound is NaN").isFalse();
        if (!solution.hasValues()) {
            return solution;
        }
        double[] values = solution.values();
        assertThat(values.length).as("number of values").isEqualTo(program.columns());
        double objective = program.objectiveAt(values);
        assertThat(solution.objective()).as("objective of the point").isCloseTo(objective, within(slack(objective)));
        assertThat(solution.bound()).as("bound").isLessThanOrEqualTo(objective + slack(objective));
        for (int column = 0; column < values.length; column++) {
            double value = values[column];
            assertBetween("column", column, value, program.lower(column), program.upper(column), slack(value));
            if (program.isInteger(column)) {
                assertBetween("integer column", column, value, Math.rint(value), Math.rint(value), 10 * slack(1));
            }
        }
        assertRows(program, values);
        return solution;
    }

    private void assertRows(Program program, double[] values) {
        double[] activity = new double[program.rows()];
        for (Program.Product product : program.products()) {
            activity[product.row()] += product.coefficient() * values[product.first()] * values[product.second()];
        }
        for (int row = 0; row < activity.length; row++) {
            double size = Math.abs(activity[row]);
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                double part = program.termCoefficient(term) * values[program.termColumn(term)];
                activity[row] += part;
                size += Math.abs(part);
            }
            assertBetween("row", row, activity[row], program.rowLower(row), program.rowUpper(row), slack(size));
        }
    }

    private static void assertBetween(String kind, int index, double value, double lower, double upper, double slack) {
        if (!(value >= lower - slack && value <= upper + slack)) {
            throw new AssertionError(kind + " " + index + " is " + value + ", outside " + lower + " to " + upper);
        }
    }

    /** Hands each test its subject, or skips the test if the solver is missing. */
    static final class Provider implements BeforeEachCallback, ParameterResolver {
        @Override
        public void beforeEach(ExtensionContext context) {
            // An adapter's own tests, such as that of its message when it is missing, are left to run.
            if (context.getRequiredTestMethod().getDeclaringClass().isAssignableFrom(SolverConformance.class)) {
                SolverConformance suite = (SolverConformance) context.getRequiredTestInstance();
                Availability availability = suite.solver().availability();
                if (suite.installedInCi() && "true".equals(System.getenv("CI"))) {
                    assertThat(availability.available())
                            .as(availability.detail())
                            .isTrue();
                }
                assumeTrue(availability.available(), availability.detail());
            }
        }

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Subject.class;
        }

        @Override
        public Subject resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return new Subject((SolverConformance) context.getRequiredTestInstance());
        }
    }
}
