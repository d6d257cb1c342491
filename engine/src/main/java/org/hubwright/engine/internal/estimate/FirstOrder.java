package org.hubwright.engine.internal.estimate;

import java.util.function.BooleanSupplier;
import org.hubwright.solver.Program;

/**
 * The restarted Halpern primal-dual hybrid gradient method with reflection (Lu and Yang 2024), for the continuous
 * relaxation of a program. An iteration is two passes over the matrix and factorises nothing, and quadratic costs
 * are taken as they are. With T one step of the method and k counted from the last restart at z₀:
 *
 * <pre>
 * z ← (k + 1) ÷ (k + 2) × (2 T(z) - z) + z₀ ÷ (k + 2)
 * </pre>
 */
public final class FirstOrder {
    private static final int BATCH = 50;
    private static final double STEP = 0.998;

    /** A run ends when the move has fallen to this share of its first, or to the next share and then rises. */
    private static final double ENOUGH_DECAY = 0.2;

    private static final double STALLED_DECAY = 0.8;

    /** A run also ends when it has taken this share of all iterations. */
    private static final double LONGEST_RUN = 0.36;

    private final Scaled problem;
    private final double[] x;
    private final double[] y;
    private final double[] anchorX;
    private final double[] anchorY;
    private final double[] reflectedX;
    private final double[] nextX;
    private final double[] nextY;

    /** The size of the duals over that of the values, which shares the step between them. */
    private double weight;

    private double dualMove;
    private int iterations;
    private int sinceRestart;
    private double firstMove = Double.POSITIVE_INFINITY;
    private double lastMove = Double.POSITIVE_INFINITY;
    private double error = Double.POSITIVE_INFINITY;

    /** Copies a program as it stands. */
    public FirstOrder(Program program) {
        problem = new Scaled(program);
        x = new double[problem.cost.length];
        y = new double[problem.rowLower.length];
        anchorX = x.clone();
        anchorY = y.clone();
        reflectedX = x.clone();
        nextX = x.clone();
        nextY = y.clone();
        weight = typicalSize(problem.cost) / (2 * typicalSize(problem.upper));
    }

    /** Iterates until the error is at most a share of the objective, or a limit is reached; returns the error. */
    public double reach(double share, int mostIterations, BooleanSupplier stop) {
        int end = iterations + mostIterations;
        while (error > share && iterations < end && !stop.getAsBoolean()) {
            for (int each = 0; each < BATCH; each++) {
                iterate();
            }
            double move = move();
            error = Residuals.error(problem, nextX, nextY);
            boolean stalled = move <= STALLED_DECAY * firstMove && move > lastMove;
            lastMove = move;
            if (move <= ENOUGH_DECAY * firstMove || stalled || sinceRestart >= LONGEST_RUN * iterations) {
                restart();
            }
        }
        return error;
    }

    public NearOptimum estimate() {
        return problem.unscaled(nextX, nextY);
    }

    private void iterate() {
        double keep = (sinceRestart + 1.0) / (sinceRestart + 2.0);
        moveValues(STEP / weight, keep);
        moveDuals(STEP * weight, keep);
        iterations++;
        if (sinceRestart++ == 0) {
            firstMove = move();
        }
    }

    private void moveValues(double step, double keep) {
        int[] start = problem.byColumn.start;
        int[] index = problem.byColumn.index;
        double[] value = problem.byColumn.value;
        double[] cost = problem.cost;
        double[] quadratic = problem.quadratic;
        double[] lower = problem.lower;
        double[] upper = problem.upper;
        double[] y = this.y;
        double[] x = this.x;
        for (int column = 0, term = 0; column < x.length; column++) {
            double slope = cost[column];
            for (int end = start[column + 1]; term < end; term++) {
                slope -= value[term] * y[index[term]];
            }
            double next = x[column] - step * slope;
            if (quadratic[column] != 0) {
                next /= 1 + 2 * step * quadratic[column];
            }
            next = next < lower[column] ? lower[column] : next > upper[column] ? upper[column] : next;
            double reflected = 2 * next - x[column];
            nextX[column] = next;
            reflectedX[column] = reflected;
            x[column] = keep * reflected + (1 - keep) * anchorX[column];
        }
    }

    private void moveDuals(double step, double keep) {
        int[] start = problem.byRow.start;
        int[] index = problem.byRow.index;
        double[] value = problem.byRow.value;
        double[] lower = problem.rowLower;
        double[] upper = problem.rowUpper;
        double[] x = reflectedX;
        double[] y = this.y;
        double inverse = 1 / step;
        double moved = 0;
        for (int row = 0, term = 0; row < y.length; row++) {
            double activity = -y[row] * inverse;
            for (int end = start[row + 1]; term < end; term++) {
                activity += value[term] * x[index[term]];
            }
            double next = step
                    * (activity < lower[row]
                            ? lower[row] - activity
                            : activity > upper[row] ? upper[row] - activity : 0);
            nextY[row] = next;
            moved += (next - y[row]) * (next - y[row]);
            y[row] = keep * (2 * next - y[row]) + (1 - keep) * anchorY[row];
        }
        dualMove = moved;
    }

    /** Returns how far the iterate is from its last step, which falls as the method converges. */
    private double move() {
        return Math.sqrt(weight * squaredDistance(nextX, reflectedX) + dualMove / weight);
    }

    private void restart() {
        double primal = squaredDistance(nextX, anchorX);
        double dual = squaredDistance(nextY, anchorY);
        if (primal > 0 && dual > 0 && Double.isFinite(primal + dual)) {
            weight = Math.sqrt(weight * Math.sqrt(dual / primal));
        }
        System.arraycopy(nextX, 0, x, 0, x.length);
        System.arraycopy(nextX, 0, anchorX, 0, x.length);
        System.arraycopy(nextY, 0, y, 0, y.length);
        System.arraycopy(nextY, 0, anchorY, 0, y.length);
        sinceRestart = 0;
        lastMove = Double.POSITIVE_INFINITY;
    }

    /** Returns the geometric mean of the sizes that are finite and not 0; 1 if there are none. */
    private static double typicalSize(double[] values) {
        double sum = 0;
        int count = 0;
        for (double value : values) {
            if (value != 0 && Double.isFinite(value)) {
                sum += Math.getExponent(value);
                count++;
            }
        }
        return count == 0 ? 1 : Math.pow(2, sum / count);
    }

    private static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int each = 0; each < a.length; each++) {
            sum += (a[each] - b[each]) * (a[each] - b[each]);
        }
        return sum;
    }
}
