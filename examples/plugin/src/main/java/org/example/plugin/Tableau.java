package org.example.plugin;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;

/**
 * The primal simplex method with bounds, on a dense table. The variables are the program's columns, and then its rows'
 * values. The table gives the basic variables in terms of the others: x[basic[i]] = sum of table[i][j] * x[other[j]].
 */
final class Tableau {
    private static final double TINY = 1e-9;
    private static final double FEASIBLE = 1e-7;

    private final Program program;
    private final int n;
    private final double[][] table;
    private final int[] basic;
    private final int[] other;
    private final double[] x;

    Tableau(Program program) {
        this.program = program;
        n = program.columns();
        table = new double[program.rows()][n];
        other = IntStream.range(0, n).toArray();
        basic = IntStream.range(n, n + table.length).toArray();
        x = new double[n + table.length];
        Arrays.setAll(x, v -> v < n ? Math.max(lower(v), Math.min(upper(v), 0)) : 0);
        for (int i = 0; i < table.length; i++) {
            for (int term = program.rowStart(i); term < program.rowStart(i + 1); term++) {
                table[i][program.termColumn(term)] = program.termCoefficient(term);
                x[n + i] += program.termCoefficient(term) * x[program.termColumn(term)];
            }
        }
    }

    Solution solve(BooleanSupplier stop) {
        if (IntStream.range(0, x.length).anyMatch(v -> lower(v) > upper(v))) {
            return Solution.infeasible();
        }
        while (!stop.getAsBoolean()) {
            // Until all bounds hold, the objective is the sum of the amounts by which they are missed.
            boolean feasible = Arrays.stream(basic).allMatch(v -> miss(v) == 0);
            double[] slope = new double[n];
            Arrays.setAll(slope, j -> feasible ? cost(other[j]) : 0);
            for (int i = 0; i < table.length; i++) {
                addMultiple(slope, table[i], feasible ? cost(basic[i]) : miss(basic[i]));
            }
            int entering = entering(slope);
            if (entering < 0) {
                return feasible ? optimum(slope) : Solution.infeasible();
            }
            if (!move(entering, -Math.signum(slope[entering]))) {
                return feasible ? Solution.unbounded() : Solution.none(Double.NEGATIVE_INFINITY);
            }
        }
        return Solution.none(Double.NEGATIVE_INFINITY);
    }

    /** Bland's rule, which cannot cycle: of the variables that lower the objective, take the first. */
    private int entering(double[] slope) {
        return IntStream.range(0, n)
                .filter(j -> slope[j] < -TINY
                        ? x[other[j]] < upper(other[j])
                        : slope[j] > TINY && x[other[j]] > lower(other[j]))
                .reduce((j, k) -> other[j] < other[k] ? j : k)
                .orElse(-1);
    }

    /** Moves a variable until it or a basic one meets a bound, and returns whether there was such a bound. */
    private boolean move(int j, double direction) {
        int leaving = -1;
        double end = direction > 0 ? upper(other[j]) : lower(other[j]);
        double step = Math.abs(end - x[other[j]]);
        for (int i = 0; i < table.length; i++) {
            double rate = direction * table[i][j];
            int v = basic[i];
            if (Math.abs(rate) > TINY && miss(v) * rate <= 0) {
                double bound = (miss(v) == 0 ? rate : miss(v)) > 0 ? upper(v) : lower(v);
                double room = Math.max(0, (bound - x[v]) / rate);
                if (room < step || (room == step && leaving >= 0 && v < basic[leaving])) {
                    leaving = i;
                    end = bound;
                    step = room;
                }
            }
        }
        if (Double.isInfinite(step)) {
            return false;
        }
        x[other[j]] += direction * step;
        for (int i = 0; i < table.length; i++) {
            x[basic[i]] += direction * step * table[i][j];
        }
        if (leaving >= 0) {
            exchange(leaving, j);
        }
        x[other[j]] = end;
        return true;
    }

    private void exchange(int i, int j) {
        double[] row = table[i];
        double pivot = row[j];
        Arrays.setAll(row, k -> (k == j ? 1 : -row[k]) / pivot);
        for (double[] each : table) {
            if (each != row) {
                double factor = each[j];
                each[j] = 0;
                addMultiple(each, row, factor);
            }
        }
        int left = basic[i];
        basic[i] = other[j];
        other[j] = left;
    }

    /** A row's dual is the objective's slope along that row's value, which is 0 where the value is basic. */
    private Solution optimum(double[] slope) {
        double[] duals = new double[table.length];
        IntStream.range(0, n).filter(j -> other[j] >= n).forEach(j -> duals[other[j] - n] = slope[j]);
        double[] values = Arrays.copyOf(x, n);
        double objective = program.objectiveAt(values);
        return Solution.optimal(objective, objective, values).withDuals(duals);
    }

    private static void addMultiple(double[] sum, double[] row, double factor) {
        for (int k = 0; factor != 0 && k < sum.length; k++) {
            sum[k] += factor * row[k];
        }
    }

    /** Returns 1 above a variable's upper bound, -1 below its lower bound, and else 0. */
    private int miss(int v) {
        return x[v] > upper(v) + FEASIBLE ? 1 : x[v] < lower(v) - FEASIBLE ? -1 : 0;
    }

    private double lower(int v) {
        return v < n ? program.lower(v) : program.rowLower(v - n);
    }

    private double upper(int v) {
        return v < n ? program.upper(v) : program.rowUpper(v - n);
    }

    private double cost(int v) {
        return v < n ? program.cost(v) : 0;
    }
}
