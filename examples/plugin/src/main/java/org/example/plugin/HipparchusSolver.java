package org.example.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.LocalizedOptimFormats;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hubwright.solver.Availability;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solver;
import org.hubwright.solver.SolverException;

/** Solves small linear programs with the dense simplex method of the Hipparchus library. */
final class HipparchusSolver implements Solver {
    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.LP);
    }

    @Override
    public Availability availability() {
        return Availability.of("4.0.3");
    }

    @Override
    public Solution solve(Program program, Settings settings) {
        if (!capabilities().containsAll(program.needs()) || (long) program.rows() * program.columns() > 1_000_000) {
            throw SolverException.refusal("hipparchus takes only small linear programs; use --solver highs");
        }
        if (!settings.options().isEmpty()) {
            throw SolverException.refusal(
                    "hipparchus has no options: " + settings.options().keySet());
        }
        if (settings.log() != null) {
            settings.log().accept("hipparchus: " + program.columns() + " columns, " + program.rows() + " rows");
        }
        double[] costs = new double[program.columns()];
        Arrays.setAll(costs, program::cost);
        try {
            double[] values = simplex(settings)
                    .optimize(new LinearObjectiveFunction(costs, 0), constraints(program))
                    .getPoint();
            return Solution.optimal(program.objectiveAt(values), program.objectiveAt(values), values);
        } catch (MathIllegalStateException end) {
            if (end.getSpecifier() == LocalizedOptimFormats.NO_FEASIBLE_SOLUTION) {
                return Solution.infeasible();
            }
            return end.getSpecifier() == LocalizedOptimFormats.UNBOUNDED_SOLUTION
                    ? Solution.unbounded()
                    : Solution.none(Double.NEGATIVE_INFINITY);
        }
    }

    /** Hipparchus has no time limit, but counts each iteration, and can be stopped there. */
    private static SimplexSolver simplex(Settings settings) {
        long started = System.nanoTime();
        return new SimplexSolver() {
            @Override
            protected void incrementIterationCount() {
                if (settings.stop().getAsBoolean() || (System.nanoTime() - started) / 1e9 >= settings.timeLimit()) {
                    throw new MathIllegalStateException(LocalizedCoreFormats.MAX_COUNT_EXCEEDED, "time");
                }
            }
        };
    }

    /** Hipparchus knows no bounds, so each becomes a row. */
    private static LinearConstraintSet constraints(Program program) {
        List<LinearConstraint> all = new ArrayList<>();
        for (int row = 0; row < program.rows(); row++) {
            double[] dense = new double[program.columns()];
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                dense[program.termColumn(term)] = program.termCoefficient(term);
            }
            limit(all, dense, program.rowLower(row), program.rowUpper(row));
        }
        for (int column = 0; column < program.columns(); column++) {
            double[] unit = new double[program.columns()];
            unit[column] = 1;
            limit(all, unit, program.lower(column), program.upper(column));
        }
        return new LinearConstraintSet(all);
    }

    private static void limit(List<LinearConstraint> all, double[] terms, double lower, double upper) {
        if (Double.isFinite(lower)) {
            all.add(new LinearConstraint(terms, lower == upper ? Relationship.EQ : Relationship.GEQ, lower));
        }
        if (Double.isFinite(upper) && lower != upper) {
            all.add(new LinearConstraint(terms, Relationship.LEQ, upper));
        }
    }
}
