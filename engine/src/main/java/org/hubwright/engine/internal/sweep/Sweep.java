package org.hubwright.engine.internal.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubwright.engine.internal.estimate.NearOptimum;
import org.hubwright.engine.internal.search.Clock;
import org.hubwright.engine.internal.search.Points;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solver;

/**
 * Turns an estimate into a point that keeps every row, by solving one step at a time with the others held still.
 *
 * <p>A step must mend its links to the steps that it comes from. It may break those that lead on, at their duals
 * plus a small penalty, and so hands the estimate's errors along until some step absorbs them for nothing. What
 * reaches the end is swept back, through the steps that it touches only, at a higher penalty.
 */
public final class Sweep implements AutoCloseable {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int MOST_LAPS = 8;
    private static final double TOLERANCE = 3e-7;

    /** The first penalty on a link that leads on, as a share of the mean dual: above the duals' error, but small. */
    private static final double PULL = 0.003;

    /** The penalty on a link that leads back, as a multiple of that. */
    private static final double MUST = 1000;

    /** The factor by which the penalties grow with each lap. */
    private static final double GROWTH = 4;

    private final Relay relay;
    private final Clock clock;
    private final double[] duals;
    private final double[] point;
    private final double meanDual;
    private boolean fresh = true;

    public Sweep(NearOptimum estimate, Solver solver, Clock clock) {
        this.clock = clock;
        relay = new Relay(solver);
        duals = estimate.duals();
        point = estimate.values().clone();
        double mean = Arrays.stream(duals).map(Math::abs).average().orElse(0);
        meanDual = mean > 0 ? mean : 1;
    }

    /** Returns the point, which changes with each call of {@link #settle}. */
    public double[] point() {
        return point;
    }

    /** Moves the point until it keeps all rows and bounds as they now are; returns whether it does. */
    public boolean settle(LinkedSteps steps) {
        for (int lap = 0; lap < MOST_LAPS; lap++) {
            boolean forwards = lap % 2 == 0;
            boolean moved = false;
            for (int each = 0; each < steps.count(); each++) {
                int step = forwards ? each : steps.count() - 1 - each;
                if (fresh || isBroken(steps, step)) {
                    if (!solve(steps, step, program(steps, step, forwards, PULL * meanDual * Math.pow(GROWTH, lap)))) {
                        return false;
                    }
                    moved = true;
                }
            }
            fresh = false;
            if (!moved) {
                return true;
            }
        }
        return false;
    }

    private boolean isBroken(LinkedSteps steps, int step) {
        Program whole = steps.program();
        for (int column : steps.columns(step)) {
            if (point[column] < whole.lower(column) - TOLERANCE || point[column] > whole.upper(column) + TOLERANCE) {
                return true;
            }
        }
        for (int row : steps.rows(step)) {
            if (Points.violation(whole, row, point) > TOLERANCE) {
                return true;
            }
        }
        return false;
    }

    private Program program(LinkedSteps steps, int step, boolean forwards, double penalty) {
        Program whole = steps.program();
        Program part = steps.withColumns(step);
        for (int row : steps.rows(step)) {
            double lower = whole.rowLower(row);
            double upper = whole.rowUpper(row);
            double others = 0;
            if (steps.isLink(row)) {
                double dual = row < duals.length ? duals[row] : 0;
                if (steps.leadsOn(row, step, forwards)) {
                    // A dual is the price of leaving the bound that it belongs to, either way.
                    lower = dual < 0 ? whole.rowUpper(row) : lower;
                    upper = dual > 0 ? whole.rowLower(row) : upper;
                    addSlacks(part, penalty - dual, penalty + dual);
                } else {
                    addSlacks(part, MUST * penalty + Math.abs(dual), MUST * penalty + Math.abs(dual));
                }
                others = steps.others(row, step, point);
            }
            steps.addTerms(part, row, step);
            part.endRow(whole.rowLabel(row), step, lower - others, upper - others);
        }
        return part;
    }

    private static void addSlacks(Program part, double costAbove, double costBelow) {
        int above = part.addColumn("above", Program.NO_STAGE, 0, INFINITY);
        int below = part.addColumn("below", Program.NO_STAGE, 0, INFINITY);
        part.setCost(above, costAbove);
        part.setCost(below, costBelow);
        part.addTerm(above, -1).addTerm(below, 1);
    }

    /** Solves a step without its integers first, since rounding mostly gives them. */
    private boolean solve(LinkedSteps steps, int step, Program part) {
        int[] columns = steps.columns(step);
        int[] integers = IntStream.range(0, columns.length)
                .filter(each -> steps.program().isInteger(columns[each]))
                .toArray();
        Settings settings = clock.finishing().withGap(clock.settings().gap() / 10);
        Solution solution = relay.solve(part, settings);
        if (solution.hasValues() && !Rounding.apply(part, integers, solution.values(), TOLERANCE)) {
            Program mixed = part.copy();
            Arrays.stream(integers).forEach(column -> mixed.setInteger(column, true));
            solution = relay.solve(mixed, settings);
        }
        for (int each = 0; solution.hasValues() && each < columns.length; each++) {
            double value = solution.values()[each];
            point[columns[each]] = steps.program().isInteger(columns[each]) ? Math.rint(value) + 0.0 : value;
        }
        return solution.hasValues();
    }

    @Override
    public void close() {
        relay.close();
    }
}
