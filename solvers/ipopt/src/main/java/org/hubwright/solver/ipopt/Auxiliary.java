package org.hubwright.solver.ipopt;

import java.util.List;
import java.util.function.IntFunction;
import org.hubwright.solver.Program;
import org.hubwright.solver.internal.Programs;

/** Programs derived from the user's, which Ipopt can solve where it fails on that one. */
final class Auxiliary {
    private Auxiliary() {}

    /**
     * Lets each row be missed at a price, through columns added at the end. The result has an interior and independent
     * rows, as an interior-point method needs, and the same optimum if the price is above every dual.
     */
    static Program elastic(Program program, double price) {
        Program elastic = columnsOf(program);
        IntFunction<List<Program.Product>> products = Programs.productsByRow(program);
        for (int row = 0; row < program.rows(); row++) {
            copyTerms(program, row, elastic);
            for (Program.Product product : products.apply(row)) {
                elastic.addProduct(product.first(), product.second(), product.coefficient());
            }
            for (int sign : new int[] {1, -1}) {
                if (Double.isFinite(sign > 0 ? program.rowLower(row) : program.rowUpper(row))) {
                    int miss = elastic.addColumn("miss", row, 0, Double.POSITIVE_INFINITY);
                    elastic.setCost(miss, price);
                    elastic.addTerm(miss, sign);
                }
            }
            elastic.endRow("", row, program.rowLower(row), program.rowUpper(row));
        }
        return elastic;
    }

    /** Minimises the amount by which the linear rows are missed. That is convex, so its optimum is global. */
    static Program leastMiss(Program program) {
        boolean[] bilinear = new boolean[program.rows()];
        program.products().forEach(product -> bilinear[product.row()] = true);
        Program linear = new Program();
        for (int column = 0; column < program.columns(); column++) {
            linear.addColumn("", column, program.lower(column), program.upper(column));
        }
        for (int row = 0; row < program.rows(); row++) {
            if (!bilinear[row]) {
                copyTerms(program, row, linear);
                linear.endRow("", row, program.rowLower(row), program.rowUpper(row));
            }
        }
        return elastic(linear, 1);
    }

    /**
     * Minimises the slope of the objective over the directions in which any point can move for ever. Columns that are
     * squared or multiplied stay still, so a negative optimum shows that a feasible program is unbounded.
     */
    static Program steepestRay(Program program) {
        Program rays = new Program();
        for (int column = 0; column < program.columns(); column++) {
            boolean moves = program.quadraticCost(column) == 0;
            rays.addColumn(
                    "",
                    column,
                    moves && Double.isInfinite(program.lower(column)) ? -1 : 0,
                    moves && Double.isInfinite(program.upper(column)) ? 1 : 0);
            rays.setCost(column, program.cost(column));
        }
        for (Program.Product product : program.products()) {
            rays.setBounds(product.first(), 0, 0);
            rays.setBounds(product.second(), 0, 0);
        }
        for (int row = 0; row < program.rows(); row++) {
            copyTerms(program, row, rays);
            rays.endRow("", row, zeroIfFinite(program.rowLower(row)), zeroIfFinite(program.rowUpper(row)));
        }
        return rays;
    }

    private static double zeroIfFinite(double bound) {
        return Double.isFinite(bound) ? 0 : bound;
    }

    private static Program columnsOf(Program program) {
        Program copy = new Program();
        for (int column = 0; column < program.columns(); column++) {
            copy.addColumn("", column, program.lower(column), program.upper(column));
            copy.setCost(column, program.cost(column));
            copy.setQuadraticCost(column, program.quadraticCost(column));
        }
        return copy;
    }

    private static void copyTerms(Program source, int row, Program target) {
        for (int term = source.rowStart(row); term < source.rowStart(row + 1); term++) {
            target.addTerm(source.termColumn(term), source.termCoefficient(term));
        }
    }
}
