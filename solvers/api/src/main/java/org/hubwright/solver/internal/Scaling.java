package org.hubwright.solver.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.hubwright.solver.Program;

/**
 * A continuous program in units that bring its numbers near 1, for solvers whose tolerances are absolute. The units
 * are a least-squares fit to the logarithms of the numbers, rounded to powers of two so that no digit is lost.
 */
public final class Scaling {
    private static final int PASSES = 20;

    /** A bound says less of a column's size than its rows do, as it may be a generous cap. */
    private static final double BOUND_WEIGHT = 0.1;

    private final Program scaled = new Program();
    private final double[] columnUnit;
    private final double[] rowUnit;
    private final double costUnit;

    /** Scales a program, or with {@code fit} off only its objective. */
    public Scaling(Program program, boolean fit) {
        double[] columnLog = new double[program.columns()];
        double[] rowLog = new double[program.rows()];
        for (int pass = 0; fit && pass < PASSES; pass++) {
            fitRows(program, columnLog, rowLog);
            fitColumns(program, columnLog, rowLog);
        }
        columnUnit = Arrays.stream(columnLog).map(Scaling::powerOfTwo).toArray();
        rowUnit = Arrays.stream(rowLog).map(Scaling::powerOfTwo).toArray();
        Means costs = new Means(1);
        for (int column = 0; column < columnUnit.length; column++) {
            costs.add(0, program.cost(column) * columnUnit[column], 0, 1);
            costs.add(0, program.quadraticCost(column) * columnUnit[column] * columnUnit[column], 0, 1);
        }
        costUnit = powerOfTwo(costs.mean(0));
        addColumns(program);
        addRows(program);
    }

    private static void fitRows(Program program, double[] columnLog, double[] rowLog) {
        Means means = new Means(rowLog.length);
        for (int row = 0; row < rowLog.length; row++) {
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                means.add(row, program.termCoefficient(term), columnLog[program.termColumn(term)], 1);
            }
            means.add(row, program.rowLower(row), 0, 1);
            means.add(row, program.rowUpper(row), 0, 1);
        }
        for (Program.Product product : program.products()) {
            means.add(
                    product.row(), product.coefficient(), columnLog[product.first()] + columnLog[product.second()], 1);
        }
        Arrays.setAll(rowLog, means::mean);
    }

    private static void fitColumns(Program program, double[] columnLog, double[] rowLog) {
        Means means = new Means(columnLog.length);
        for (int row = 0; row < rowLog.length; row++) {
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                means.add(program.termColumn(term), 1 / program.termCoefficient(term), rowLog[row], 1);
            }
        }
        for (int column = 0; column < columnLog.length; column++) {
            means.add(column, program.lower(column), 0, BOUND_WEIGHT);
            means.add(column, program.upper(column), 0, BOUND_WEIGHT);
        }
        // Only one factor of a product follows it: two would each make up for the whole misfit, and overshoot.
        for (Program.Product product : program.products()) {
            boolean firstIsWider = width(program, product.first()) > width(program, product.second());
            int wider = firstIsWider ? product.first() : product.second();
            int other = firstIsWider ? product.second() : product.first();
            if (wider == other) {
                means.add(wider, 1 / Math.sqrt(Math.abs(product.coefficient())), rowLog[product.row()] / 2, 1);
            } else {
                means.add(wider, 1 / product.coefficient(), rowLog[product.row()] - columnLog[other], 1);
            }
        }
        Arrays.setAll(columnLog, means::mean);
    }

    /** A share between 0 and 1 has its size from its bounds, so it counts as narrower than any flow. */
    private static double width(Program program, int column) {
        boolean share = program.lower(column) >= 0 && program.upper(column) == 1;
        return share ? 0 : program.upper(column) - program.lower(column);
    }

    private static double powerOfTwo(double log) {
        return Math.scalb(1.0, (int) Math.round(log));
    }

    private void addColumns(Program program) {
        for (int column = 0; column < columnUnit.length; column++) {
            double unit = columnUnit[column];
            scaled.addColumn("", 0, program.lower(column) / unit, program.upper(column) / unit);
            scaled.setCost(column, program.cost(column) * unit / costUnit);
            scaled.setQuadraticCost(column, program.quadraticCost(column) * unit * unit / costUnit);
        }
    }

    private void addRows(Program program) {
        IntFunction<List<Program.Product>> products = Programs.productsByRow(program);
        for (int row = 0; row < rowUnit.length; row++) {
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                int column = program.termColumn(term);
                scaled.addTerm(column, program.termCoefficient(term) * columnUnit[column] / rowUnit[row]);
            }
            for (Program.Product product : products.apply(row)) {
                double unit = columnUnit[product.first()] * columnUnit[product.second()];
                scaled.addProduct(product.first(), product.second(), product.coefficient() * unit / rowUnit[row]);
            }
            scaled.endRow("", 0, program.rowLower(row) / rowUnit[row], program.rowUpper(row) / rowUnit[row]);
        }
    }

    /** Returns the scaled program, which has no offset. */
    public Program program() {
        return scaled;
    }

    /** Returns the original value of one scaled unit of a column. */
    public double columnUnit(int column) {
        return columnUnit[column];
    }

    /** Returns the original value of one scaled unit of the objective. */
    public double costUnit() {
        return costUnit;
    }

    /** Returns a point in the scaled units. */
    public double[] scaleValues(double[] values) {
        double[] result = new double[columnUnit.length];
        Arrays.setAll(result, column -> values[column] / columnUnit[column]);
        return result;
    }

    /** Returns a point in the original units. */
    public double[] restoreValues(double[] values) {
        double[] result = new double[columnUnit.length];
        Arrays.setAll(result, column -> values[column] * columnUnit[column]);
        return result;
    }

    /** Returns duals in the original units. */
    public double[] restoreDuals(double[] duals) {
        double[] result = new double[rowUnit.length];
        Arrays.setAll(result, row -> duals[row] * costUnit / rowUnit[row] + 0.0);
        return result;
    }

    /** Weighted means of binary logarithms. */
    private static final class Means {
        private final double[] sum;
        private final double[] weights;

        Means(int size) {
            sum = new double[size];
            weights = new double[size];
        }

        /** Counts {@code log2 |value| + shift}, unless the value is in effect zero or infinite. */
        void add(int index, double value, double shift, double weight) {
            if (Math.abs(value) > 1e-13 && Math.abs(value) < 1e15) {
                sum[index] += weight * (Math.getExponent(value) + shift);
                weights[index] += weight;
            }
        }

        double mean(int index) {
            return weights[index] == 0 ? 0 : sum[index] / weights[index];
        }
    }
}
