package org.hubwright.engine.internal.estimate;

/** Puts a price on how far a point and duals are from optimal. */
final class Residuals {
    private Residuals() {}

    /**
     * Returns, as a share of the objective, each row's miss times its dual, plus each column's reduced cost times
     * its distance from the bound where that belongs. No distance counts for more than the typical value.
     */
    static double error(Scaled problem, double[] x, double[] y) {
        double primal = 0;
        double typicalDual = meanSize(y);
        for (int row = 0; row < y.length; row++) {
            double activity = problem.byRow.times(row, x);
            double miss = Math.max(0, Math.max(problem.rowLower[row] - activity, activity - problem.rowUpper[row]));
            double away = y[row] == 0 ? 0 : activity - (y[row] > 0 ? problem.rowLower[row] : problem.rowUpper[row]);
            primal += Math.max(miss * typicalDual, Math.abs(away * y[row]));
        }
        double dual = 0;
        double objective = 0;
        double typical = meanSize(x);
        for (int column = 0; column < x.length; column++) {
            double curved = problem.quadratic[column] * x[column];
            double reduced = problem.cost[column] + 2 * curved - problem.byColumn.times(column, y);
            double room = reduced > 0 ? x[column] - problem.lower[column] : problem.upper[column] - x[column];
            dual += Math.abs(reduced) * Math.min(room, typical);
            objective += (problem.cost[column] + curved) * x[column];
        }
        return (primal + dual) / Math.max(Math.abs(objective), Double.MIN_NORMAL);
    }

    private static double meanSize(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += Math.abs(value);
        }
        return sum / Math.max(1, values.length);
    }
}
