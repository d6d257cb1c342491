package org.hubwright.engine.internal.sizing;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hubwright.engine.internal.Quiet;
import org.hubwright.formulation.internal.model.Prices;
import org.hubwright.solver.Program;
import org.hubwright.solver.Session;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solver;
import org.jspecify.annotations.Nullable;

/** The sizes, their own rows, and the cuts that bound the whole objective from below. */
final class Master implements AutoCloseable {
    private final Program whole;
    private final int[] sizes;
    private final Program program = new Program();
    private final Solver solver;
    private final Session session;
    private final Settings settings;
    private final int estimate;
    private final int firstCut;
    private double origin = Double.NaN;
    private double unit = 1;

    /** Sizes as a point of the whole program, with what the cuts make of them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    record Proposal(double[] point, double estimate) {}

    Master(Program whole, int[] sizes, Solver solver, Settings settings) {
        this.whole = whole;
        this.sizes = sizes;
        this.solver = solver;
        this.settings = Quiet.oneOfMany(settings)
                .withGap(0)
                .withTimeLimit(Double.POSITIVE_INFINITY)
                .withStop(() -> false);
        for (int column : sizes) {
            int local = program.addColumn(
                    whole.columnLabel(column), Program.NO_STAGE, whole.lower(column), whole.upper(column));
            program.setInteger(local, whole.isInteger(column));
        }
        for (int row = 0; row < whole.rows(); row++) {
            copyIfOwn(row);
        }
        estimate = program.addColumn("estimate", Program.NO_STAGE, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        firstCut = program.rows();
        session = solver.open(program);
    }

    private void copyIfOwn(int row) {
        int from = whole.rowStart(row);
        int to = whole.rowStart(row + 1);
        for (int position = from; position < to; position++) {
            if (whole.columnStage(whole.termColumn(position)) >= 0) {
                return;
            }
        }
        for (int position = from; position < to; position++) {
            program.addTerm(Arrays.binarySearch(sizes, whole.termColumn(position)), whole.termCoefficient(position));
        }
        program.endRow(whole.rowLabel(row), Program.NO_STAGE, whole.rowLower(row), whole.rowUpper(row));
    }

    /** Adds estimate ≥ objective + slopes × (sizes - these sizes); the slopes are the sizes' reduced costs. */
    void addCut(Operation.Outcome outcome) {
        if (Double.isNaN(origin)) {
            origin = outcome.objective();
            unit = 1e-4 * (1 + Math.abs(origin));
            program.setCost(estimate, 1);
        }
        double[] slopes = Prices.reducedCosts(whole, outcome.duals());
        double constant = outcome.objective() - origin;
        for (int size = 0; size < sizes.length; size++) {
            program.addTerm(size, -slopes[sizes[size]] / unit);
            constant -= slopes[sizes[size]] * outcome.point()[sizes[size]];
        }
        program.addTerm(estimate, 1).endRow("cut", Program.NO_STAGE, constant / unit, Double.POSITIVE_INFINITY);
    }

    /** Returns the least estimate of any sizes, which is a true bound. */
    double bound() {
        Solution solution = session.solve(settings);
        return solution.hasValues() ? origin + unit * solution.bound() : Double.NEGATIVE_INFINITY;
    }

    /** Returns the sizes of least estimate within a distance of a centre, which whole numbers may exceed by one. */
    @Nullable
    Proposal propose(double[] centre, IntToDoubleFunction reach) {
        for (int size = 0; size < sizes.length; size++) {
            int column = sizes[size];
            double distance = reach.applyAsDouble(column);
            distance = whole.isInteger(column) ? Math.ceil(distance) : distance;
            program.setBounds(
                    size,
                    Math.max(whole.lower(column), centre[column] - distance),
                    Math.min(whole.upper(column), centre[column] + distance));
        }
        Solution solution = session.solve(settings);
        double[] point = new double[whole.columns()];
        for (int size = 0; size < sizes.length; size++) {
            if (solution.hasValues()) {
                double value = Math.max(program.lower(size), Math.min(program.upper(size), solution.values()[size]));
                point[sizes[size]] = program.isInteger(size) ? Math.rint(value) : value;
            }
            program.setBounds(size, whole.lower(sizes[size]), whole.upper(sizes[size]));
        }
        return solution.hasValues() ? new Proposal(point, origin + unit * solution.objective()) : null;
    }

    /** Returns each cut's weight in the bound, with whole numbers held at those of a point; empty if there are none. */
    double[] cutWeights(double[] point) {
        Program fixed = program.copy();
        for (int size = 0; size < sizes.length; size++) {
            if (fixed.isInteger(size)) {
                fixed.setInteger(size, false);
                fixed.setBounds(size, point[sizes[size]], point[sizes[size]]);
            }
        }
        double[] duals = solver.solve(fixed, settings).duals();
        return duals.length == 0 ? duals : Arrays.copyOfRange(duals, firstCut, duals.length);
    }

    @Override
    public void close() {
        session.close();
    }
}
