package org.hubwright.engine.internal.sizing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubwright.core.model.Timeline;
import org.hubwright.engine.internal.Quiet;
import org.hubwright.engine.internal.pieces.JoinedBasis;
import org.hubwright.engine.internal.pieces.LivePieces;
import org.hubwright.engine.internal.pieces.Stages;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Prices;
import org.hubwright.solver.Basis;
import org.hubwright.solver.Program;
import org.hubwright.solver.Session;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * The linear program that is left of a design problem once its sizes are given. A limit that scales with a size is a
 * column's bound here, not a row, and loads may go unserved at a penalty, so that sizes that are too small still give
 * a cut.
 */
final class Operation implements AutoCloseable {
    private static final double NO_SHORTFALL = 1e-7;
    private static final int PIECES = 8;

    private final Program whole;
    private final Program part = new Program();
    private final Solver solver;
    private final int[] localOf;
    private final int[] keptRows;
    private final int[] sizedRows;
    private final int ownColumns;
    private final int[] lowerSetBy;
    private final int[] upperSetBy;

    /** For each row of the whole: its row here, -1 - its one term's position if it is a bound, or MIN_VALUE if neither. */
    private final int[] role;

    private Session session;
    private @Nullable LivePieces pieces;
    private @Nullable Solution last;
    private @Nullable Basis start;

    /**
     * The whole program's best point at given sizes.
     *
     * @param objective its objective with the penalties
     * @param served whether no load went unserved, so that it is a point of the whole program
     * @param design the sizes alone, as a point that is 0 elsewhere
     * @param duals the duals of the whole program's rows
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    record Outcome(double objective, boolean served, double[] design, double[] point, double[] duals) {}

    Operation(Assembly model, Solver solver) {
        whole = model.program();
        localOf = new int[whole.columns()];
        for (int column = 0; column < localOf.length; column++) {
            int stage = whole.columnStage(column);
            localOf[column] = stage < 0
                    ? -1
                    : part.addColumn(whole.columnLabel(column), stage, whole.lower(column), whole.upper(column));
            if (stage >= 0) {
                part.setCost(localOf[column], whole.cost(column));
            }
        }
        ownColumns = part.columns();
        role = new int[whole.rows()];
        double[] relief = model.prices().loadCoefficients();
        IntStream.Builder sized = IntStream.builder();
        for (int row = 0; row < role.length; row++) {
            if (addRow(row, relief[row])) {
                sized.add(row);
            }
        }
        sizedRows = sized.build().toArray();
        keptRows = IntStream.range(0, role.length).filter(row -> role[row] >= 0).toArray();
        lowerSetBy = new int[ownColumns];
        upperSetBy = new int[ownColumns];
        this.solver = solver;
        session = solver.open(part);
    }

    /** Returns whether the row holds both a size and something that is operated. */
    private boolean addRow(int row, double relief) {
        int operated = 0;
        int last = -1;
        for (int position = whole.rowStart(row); position < whole.rowStart(row + 1); position++) {
            if (localOf[whole.termColumn(position)] >= 0) {
                operated++;
                last = position;
            }
        }
        boolean sized = operated < whole.rowStart(row + 1) - whole.rowStart(row);
        if (operated == 0 && relief == 0) {
            role[row] = Integer.MIN_VALUE;
            return false;
        }
        if (operated == 1 && relief == 0 && sized) {
            role[row] = -1 - last;
            return true;
        }
        for (int position = whole.rowStart(row); position < whole.rowStart(row + 1); position++) {
            if (localOf[whole.termColumn(position)] >= 0) {
                part.addTerm(localOf[whole.termColumn(position)], whole.termCoefficient(position));
            }
        }
        if (relief != 0) {
            part.addTerm(
                    part.addColumn("shortfall", whole.rowStage(row), 0, Double.POSITIVE_INFINITY),
                    -Math.signum(relief));
        }
        role[row] = part.endRow(whole.rowLabel(row), whole.rowStage(row), whole.rowLower(row), whole.rowUpper(row));
        return sized;
    }

    /** Has the first solve start from the joined bases of the horizon's pieces, at the sizes that were set. */
    void prepare(Timeline timeline, Settings settings) {
        start = JoinedBasis.of(new Stages(part, timeline.size()), timeline.hours(), solver, settings);
    }

    /** Sets the sizes, given as a point of the whole program, and the penalty; returns false if limits then cross. */
    boolean set(double[] sizes, double penalty) {
        for (int column = 0; column < localOf.length; column++) {
            if (localOf[column] >= 0) {
                part.setBounds(localOf[column], whole.lower(column), whole.upper(column));
            }
        }
        for (int column = ownColumns; column < part.columns(); column++) {
            part.setCost(column, penalty);
        }
        Arrays.fill(lowerSetBy, -1);
        Arrays.fill(upperSetBy, -1);
        boolean consistent = true;
        for (int row : sizedRows) {
            double given = 0;
            for (int position = whole.rowStart(row); position < whole.rowStart(row + 1); position++) {
                int column = whole.termColumn(position);
                given += localOf[column] < 0 ? whole.termCoefficient(position) * sizes[column] : 0;
            }
            if (role[row] >= 0) {
                part.setRowBounds(role[row], whole.rowLower(row) - given, whole.rowUpper(row) - given);
            } else {
                consistent &= bound(row, whole.rowLower(row) - given, whole.rowUpper(row) - given);
            }
        }
        return consistent;
    }

    private boolean bound(int row, double low, double high) {
        int column = localOf[whole.termColumn(-1 - role[row])];
        double coefficient = whole.termCoefficient(-1 - role[row]);
        double lower = (coefficient > 0 ? low : high) / coefficient;
        double upper = (coefficient > 0 ? high : low) / coefficient;
        lowerSetBy[column] = lower > part.lower(column) ? row : lowerSetBy[column];
        upperSetBy[column] = upper < part.upper(column) ? row : upperSetBy[column];
        lower = Math.max(lower, part.lower(column));
        upper = Math.min(upper, part.upper(column));
        part.setBounds(column, Math.min(lower, upper) + 0.0, upper + 0.0);
        return lower <= upper + 1e-9 * (1 + Math.abs(upper));
    }

    /**
     * Goes over to pieces that are priced at the last solve, if it suits; returns whether it did. Until {@link #join},
     * an outcome is only a bound with its slopes, and its point is no schedule.
     */
    boolean split(int stages, double penalty) {
        if (last != null) {
            pieces = LivePieces.of(new Stages(part, stages), PIECES, last, penalty / 100, solver);
        }
        if (pieces != null) {
            session.close();
        }
        return pieces != null;
    }

    /** Goes back to the whole horizon, from the pieces' last bases. */
    void join() {
        if (pieces != null) {
            pieces.close();
            pieces = null;
            session = solver.open(part);
            start = last == null ? null : last.basis();
        }
    }

    /** Solves at the sizes that were set; returns null if that gave no optimum. */
    @Nullable
    Outcome solve(double[] sizes, Settings settings) {
        Settings simplex = settings.withMethod(Settings.Method.DUAL_SIMPLEX);
        Solution solution = pieces != null
                ? pieces.solve(simplex)
                : session.solve(Quiet.oneOfMany(simplex).withBasis(start));
        start = null;
        if (solution.outcome() != Solution.Outcome.OPTIMAL || solution.duals().length != part.rows()) {
            return null;
        }
        last = solution;
        double[] point = sizes.clone();
        for (int column = 0; column < localOf.length; column++) {
            if (localOf[column] >= 0) {
                point[column] = solution.values()[localOf[column]];
            }
        }
        boolean served = true;
        for (int column = ownColumns; column < part.columns(); column++) {
            served &= solution.values()[column] <= NO_SHORTFALL;
        }
        return new Outcome(
                whole.objectiveAt(sizes) + solution.objective(), served, sizes, point, duals(solution.duals()));
    }

    /** A row that became a bound has the dual that its column's reduced cost calls for. */
    private double[] duals(double[] local) {
        double[] duals = new double[whole.rows()];
        for (int row = 0; row < keptRows.length; row++) {
            duals[keptRows[row]] = local[row];
        }
        double[] reduced = Prices.reducedCosts(part, local);
        for (int column = 0; column < ownColumns; column++) {
            int row = reduced[column] > 0 ? lowerSetBy[column] : upperSetBy[column];
            if (row >= 0) {
                duals[row] = reduced[column] / whole.termCoefficient(-1 - role[row]);
            }
        }
        return duals;
    }

    @Override
    public void close() {
        if (pieces != null) {
            pieces.close();
        }
        session.close();
    }
}
