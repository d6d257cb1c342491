package org.hubwright.solver.ojalgo;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;
import org.hubwright.solver.internal.Claims;
import org.hubwright.solver.internal.Duality;
import org.hubwright.solver.internal.Scaling;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate2D;

/** One live simplex solver of ojAlgo, for a program whose column bounds may change. */
final class Simplex {
    private final Program program;
    private final Scaling scaling;
    private final Program scaled;

    /** The rows behind ojAlgo's constraints, in its order: upper bounds, lower bounds, equalities. */
    private final int[] uppers;

    private final int[] lowers;
    private final int[] equalities;
    private final LinearSolver solver;

    Simplex(Program program, boolean scale, Optimisation.Options options) {
        this.program = program;
        scaling = new Scaling(program, scale);
        scaled = scaling.program();
        equalities = IntStream.range(0, scaled.rows()).filter(this::isEquality).toArray();
        uppers = IntStream.range(0, scaled.rows())
                .filter(row -> !isEquality(row) && Double.isFinite(scaled.rowUpper(row)))
                .toArray();
        lowers = IntStream.range(0, scaled.rows())
                .filter(row -> !isEquality(row) && Double.isFinite(scaled.rowLower(row)))
                .toArray();
        LinearSolver.Builder builder = LinearSolver.newBuilder(
                IntStream.range(0, scaled.columns()).mapToDouble(scaled::cost).toArray());
        for (int column = 0; column < scaled.columns(); column++) {
            builder.range(column, scaled.lower(column), scaled.upper(column));
        }
        add(builder::inequalities, uppers, 1);
        add(builder::inequalities, lowers, -1);
        add(builder::equalities, equalities, 1);
        solver = builder.build(options);
    }

    static String version() {
        return OjAlgoUtils.getVersion();
    }

    private boolean isEquality(int row) {
        return scaled.rowLower(row) == scaled.rowUpper(row);
    }

    private void add(Function<double[], Mutate2D> newBlock, int[] rows, double sign) {
        if (rows.length == 0) {
            return;
        }
        Mutate2D block = newBlock.apply(Arrays.stream(rows)
                .mapToDouble(row -> sign > 0 ? scaled.rowUpper(row) : -scaled.rowLower(row))
                .toArray());
        for (int index = 0; index < rows.length; index++) {
            for (int term = scaled.rowStart(rows[index]); term < scaled.rowStart(rows[index] + 1); term++) {
                block.set(index, scaled.termColumn(term), sign * scaled.termCoefficient(term));
            }
        }
    }

    /**
     * Solves the program with its present bounds, from the last basis. The point is checked against the rows, and the
     * bound is recomputed from the duals. Whether that is optimal is for the caller to judge.
     */
    Solution solve() {
        for (int column = 0; column < program.columns(); column++) {
            double lower = program.lower(column) / scaling.columnUnit(column);
            double upper = program.upper(column) / scaling.columnUnit(column);
            if (lower != scaled.lower(column) || upper != scaled.upper(column)) {
                scaled.setBounds(column, lower, upper);
                solver.updateRange(column, lower, upper);
            }
        }
        Optimisation.Result result = solver.solve();
        if (result.getState() == Optimisation.State.FEASIBLE) {
            // A warm run makes dual pivots only, which do not suffice after a bound was widened.
            result = solver.solve();
        }
        return switch (result.getState()) {
            case INFEASIBLE -> Solution.infeasible();
            case UNBOUNDED -> Solution.unbounded();
            default -> checked(result);
        };
    }

    private Solution checked(Optimisation.Result result) {
        double[] point = Claims.clamped(scaled, result.toRawCopy1D());
        double[] values = scaling.restoreValues(point);
        // Among flows of 1e9, rounding alone breaks a row whose terms should all be zero.
        if (!Claims.meetsRows(program, values) && !Claims.meetsRows(scaled, point, 1e-13)) {
            return Solution.none(Double.NEGATIVE_INFINITY);
        }
        double objective = program.objectiveAt(values);
        double[] duals = duals();
        double gap = Duality.gap(scaled, point, duals) * scaling.costUnit();
        return Solution.feasible(objective, objective - gap, values).withDuals(scaling.restoreDuals(duals));
    }

    /** ojAlgo's multipliers are the fall in the objective as a right-hand side rises. */
    private double[] duals() {
        double[] duals = new double[scaled.rows()];
        int constraint = 0;
        for (int row : uppers) {
            duals[row] -= solver.getDualMultiplier(constraint++);
        }
        for (int row : lowers) {
            duals[row] += solver.getDualMultiplier(constraint++);
        }
        for (int row : equalities) {
            duals[row] -= solver.getDualMultiplier(constraint++);
        }
        return duals;
    }
}
