package org.hubwright.solver.ipopt;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubwright.solver.Program;
import org.hubwright.solver.internal.Claims;

/** A program's functions and exact derivatives, as Ipopt's callbacks. Ipopt sums entries that share a position. */
final class Derivatives {
    private final Program program;
    private final List<Program.Product> products;
    private final int[] squared;

    // Held in fields, since JNA frees a callback that Java no longer refers to.
    final IpoptLibrary.Objective objective;
    final IpoptLibrary.Objective gradient;
    final IpoptLibrary.Rows rows;
    final IpoptLibrary.Jacobian jacobian;
    final IpoptLibrary.Hessian hessian;

    Derivatives(Program program) {
        this.program = program;
        products = program.products();
        squared = IntStream.range(0, program.columns())
                .filter(column -> program.quadraticCost(column) != 0)
                .toArray();
        objective = (n, x, isNew, result, user) -> put(result, program.objectiveAt(x.getDoubleArray(0, n)));
        gradient = (n, x, isNew, result, user) -> put(result, gradientAt(x.getDoubleArray(0, n)));
        rows = (n, x, isNew, m, result, user) -> put(result, Claims.activities(program, x.getDoubleArray(0, n)));
        jacobian = (n, x, isNew, m, entries, row, column, values, user) ->
                values == null ? putJacobianPositions(row, column) : put(values, jacobianAt(x.getDoubleArray(0, n)));
        hessian = (n, x, isNew, factor, m, multipliers, areNew, entries, row, column, values, user) ->
                values == null ? putHessianPositions(row, column) : put(values, hessianAt(factor, multipliers));
    }

    int jacobianEntries() {
        return program.nonZeros() + 2 * products.size();
    }

    int hessianEntries() {
        return squared.length + products.size();
    }

    private static int put(Pointer target, double... values) {
        if (values.length > 0) {
            target.write(0, values, 0, values.length);
        }
        return 1;
    }

    private static void putPosition(Pointer rows, Pointer columns, long entry, int row, int column) {
        rows.setInt(entry * Integer.BYTES, row);
        columns.setInt(entry * Integer.BYTES, column);
    }

    private double[] gradientAt(double[] x) {
        double[] values = new double[x.length];
        Arrays.setAll(values, column -> program.cost(column) + 2 * program.quadraticCost(column) * x[column]);
        return values;
    }

    private int putJacobianPositions(Pointer rowIndices, Pointer columnIndices) {
        int entry = 0;
        for (int row = 0; row < program.rows(); row++) {
            for (; entry < program.rowStart(row + 1); entry++) {
                putPosition(rowIndices, columnIndices, entry, row, program.termColumn(entry));
            }
        }
        for (Program.Product product : products) {
            putPosition(rowIndices, columnIndices, entry++, product.row(), product.first());
            putPosition(rowIndices, columnIndices, entry++, product.row(), product.second());
        }
        return 1;
    }

    private double[] jacobianAt(double[] x) {
        double[] values = new double[jacobianEntries()];
        int entry = 0;
        for (; entry < program.nonZeros(); entry++) {
            values[entry] = program.termCoefficient(entry);
        }
        for (Program.Product product : products) {
            values[entry++] = product.coefficient() * x[product.second()];
            values[entry++] = product.coefficient() * x[product.first()];
        }
        return values;
    }

    /** The positions are those of the lower triangle. */
    private int putHessianPositions(Pointer rowIndices, Pointer columnIndices) {
        int entry = 0;
        for (int column : squared) {
            putPosition(rowIndices, columnIndices, entry++, column, column);
        }
        for (Program.Product product : products) {
            int row = Math.max(product.first(), product.second());
            putPosition(rowIndices, columnIndices, entry++, row, Math.min(product.first(), product.second()));
        }
        return 1;
    }

    private double[] hessianAt(double objectiveFactor, Pointer multipliers) {
        double[] values = new double[hessianEntries()];
        int entry = 0;
        for (int column : squared) {
            values[entry++] = 2 * objectiveFactor * program.quadraticCost(column);
        }
        for (Program.Product product : products) {
            double multiplier = multipliers.getDouble((long) product.row() * Double.BYTES);
            values[entry++] = (product.first() == product.second() ? 2 : 1) * multiplier * product.coefficient();
        }
        return values;
    }
}
