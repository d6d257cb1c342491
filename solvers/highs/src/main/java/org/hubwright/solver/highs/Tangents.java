package org.hubwright.solver.highs;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubwright.solver.Program;
import org.hubwright.solver.Session;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.Extremes;
import org.hubwright.solver.internal.Feasibility;
import org.hubwright.solver.internal.Observer;

/**
 * Solves a quadratic program as a series of linear ones. Each q·x² becomes a column t ≥ q·(2a·x − a²), for ever more
 * points a; every linear optimum is a feasible point, and its objective a bound.
 */
final class Tangents {
    private static final int MOST_ROUNDS = 200;
    private static final double RELATIVE_ERROR = 1e-11;
    private static final double LEAST_WEIGHT = 1e-6;
    private static final double ABSOLUTE_ERROR = 1e-8;
    /** Ten times the feasibility tolerance. */
    private static final double NOTICED = 1e-6;

    private final Program program;
    private final Observer observer;
    private final Program outer;
    private final double scale;
    private final int[] curved;
    /** How far out each curve's next tangent may lie: one at a loose bound, such as 1e9, would wreck the LP's scaling. */
    private final double[] farthest;

    private Solution best = Solution.none(NEGATIVE_INFINITY);

    Tangents(Program program, Observer observer) {
        this.program = program;
        this.observer = observer;
        Extremes.check("HiGHS", program, program.rows());
        scale = Extremes.objectiveScale(program);
        outer = program.copy();
        outer.setOffset(scale * program.offset());
        curved = IntStream.range(0, program.columns())
                .filter(column -> program.quadraticCost(column) > 0)
                .toArray();
        for (int column = 0; column < program.columns(); column++) {
            outer.setCost(column, scale * program.cost(column));
            outer.setQuadraticCost(column, 0);
        }
        farthest = new double[curved.length];
        Arrays.setAll(farthest, index -> Math.max(1, Math.abs(outer.cost(curved[index]))) / square(index));
        for (int column : curved) {
            String label = program.columnLabel(column);
            outer.setCost(outer.addColumn(label, program.columnStage(column), 0, POSITIVE_INFINITY), 1);
        }
    }

    Solution solve() {
        try {
            return approach();
        } catch (SolverException failure) {
            // Tangents that lie ever closer can defeat the simplex method; the last point and bound still hold.
            if (failure.isRefusal() || !best.hasValues()) {
                throw failure;
            }
            return best;
        }
    }

    private Solution approach() {
        double reach = 1;
        try (Session session = new HighsSession(outer)) {
            for (int round = 0; round < MOST_ROUNDS; round++) {
                Solution linear = session.solve(observer.forSubproblem());
                if (linear.outcome() == Outcome.UNBOUNDED) {
                    if (reach == 1 && isUnbounded()) {
                        return linear;
                    }
                    addTangentsAt(reach);
                    reach *= 8;
                } else if (linear.outcome() != Outcome.OPTIMAL) {
                    return round == 0 && linear.outcome() == Outcome.INFEASIBLE ? linear : best;
                } else {
                    double[] values = Arrays.copyOf(linear.values(), program.columns());
                    double objective = program.objectiveAt(values);
                    double bound = Math.min(objective, linear.objective() / scale);
                    if (!refine(linear.values())) {
                        return Solution.optimal(objective, bound, values).withDuals(duals(linear));
                    }
                    best = best.objective() < objective
                            ? Solution.feasible(best.objective(), Math.min(bound, best.objective()), best.values())
                            : Solution.feasible(objective, bound, values);
                    observer.progress(best.objective(), best.bound());
                }
                if (observer.mustEnd()) {
                    break;
                }
            }
        }
        return best;
    }

    /** No ray moves a curved column, so it is enough to fix those at any feasible point. */
    private boolean isUnbounded() {
        Solution point = Feasibility.anyPoint(new HighsSolver(), program, observer);
        if (!point.hasValues()) {
            return false;
        }
        Program fixed = outer.copy();
        for (int column : curved) {
            fixed.setBounds(column, point.values()[column], point.values()[column]);
        }
        return new HighsSolver().solve(fixed, observer.forSubproblem()).outcome() == Outcome.UNBOUNDED;
    }

    /** Makes the tangents steeper, on either side, until they outweigh the linear costs. */
    private void addTangentsAt(double slope) {
        for (int index = 0; index < curved.length; index++) {
            double point = slope / (2 * square(index));
            if (program.upper(curved[index]) >= Extremes.INFINITE) {
                addTangent(index, point);
            }
            if (program.lower(curved[index]) <= -Extremes.INFINITE) {
                addTangent(index, -point);
            }
        }
    }

    /** Adds a tangent wherever the point lies below its curve, and returns whether there was any. */
    private boolean refine(double[] values) {
        int rows = outer.rows();
        for (int index = 0; index < curved.length; index++) {
            double point = values[curved[index]];
            double curve = square(index) * point * point;
            if (curve - values[program.columns() + index] > ABSOLUTE_ERROR + RELATIVE_ERROR * curve) {
                if (Math.abs(point) > farthest[index]) {
                    point = Math.copySign(farthest[index], point);
                    farthest[index] *= 8;
                }
                addTangent(index, point);
            }
        }
        return outer.rows() > rows;
    }

    /** The row is weighted so that HiGHS notices the error that is allowed here, and not mere rounding. */
    private void addTangent(int index, double point) {
        int column = curved[index];
        double height = square(index) * point * point;
        double weight = Math.max(LEAST_WEIGHT, NOTICED / (ABSOLUTE_ERROR + RELATIVE_ERROR * height));
        outer.addTerm(program.columns() + index, weight)
                .addTerm(column, -2 * weight * square(index) * point)
                .endRow(program.columnLabel(column), program.columnStage(column), -weight * height, POSITIVE_INFINITY);
    }

    private double square(int index) {
        return scale * program.quadraticCost(curved[index]);
    }

    private double[] duals(Solution linear) {
        double[] duals = new double[program.rows()];
        Arrays.setAll(duals, row -> linear.duals()[row] / scale);
        return duals;
    }
}
