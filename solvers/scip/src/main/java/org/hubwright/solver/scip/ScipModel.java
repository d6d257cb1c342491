package org.hubwright.solver.scip;

import static org.hubwright.solver.scip.Scip.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.hubwright.solver.Program;
import org.hubwright.solver.Program.Product;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.Extremes;
import org.hubwright.solver.internal.Programs;

/** A program as SCIP holds it. SCIP's objective is linear, so each q·x² is a variable t with q·x² − t ≤ 0. */
final class ScipModel {
    private static final int INTEGER = 1;
    private static final int CONTINUOUS = 3;

    private final long scip;
    private final Program program;
    private final double scale;
    private final long[] variables;
    private final long[] squares;

    /** Builds the problem, with its objective multiplied by a scale. */
    ScipModel(long scip, Program program, double scale) {
        this.scip = scip;
        this.program = program;
        this.scale = scale;
        variables = new long[program.columns()];
        squares = new long[program.columns()];
        check(Scip.SCIPcreateProbBasic(scip, "hubwright"), "create a problem");
        check(Scip.SCIPaddOrigObjoffset(scip, scale * program.offset()), "take the objective's constant");
        for (int column = 0; column < variables.length; column++) {
            addColumn(column);
        }
        IntFunction<List<Product>> products = Programs.productsByRow(program);
        for (int row = 0; row < program.rows(); row++) {
            if (program.rowLower(row) > -Extremes.INFINITE || program.rowUpper(row) < Extremes.INFINITE) {
                addRow(row, products.apply(row));
            }
        }
    }

    private static double finite(double value) {
        return Math.max(-Extremes.INFINITE, Math.min(Extremes.INFINITE, value));
    }

    private void addColumn(int column) {
        double upper = finite(Programs.tightUpper(program, column));
        variables[column] = addVariable(
                "x" + column,
                Math.min(finite(Programs.tightLower(program, column)), upper),
                upper,
                scale * program.cost(column),
                program.isInteger(column) ? INTEGER : CONTINUOUS);
        if (program.quadraticCost(column) > 0) {
            squares[column] = addVariable("t" + column, 0, Extremes.INFINITE, 1, CONTINUOUS);
            addConstraint(
                    "square" + column,
                    new long[] {squares[column]},
                    new double[] {-1},
                    List.of(new Product(-1, column, column, scale * program.quadraticCost(column))),
                    -Extremes.INFINITE,
                    0);
        }
    }

    private long addVariable(String name, double lower, double upper, double cost, int type) {
        long[] variable = new long[1];
        check(Scip.SCIPcreateVarBasic(scip, variable, name, lower, upper, cost, type), "create a variable");
        long address = variable[0];
        check(Scip.SCIPaddVar(scip, address), "add a variable");
        // The problem keeps it alive.
        check(Scip.SCIPreleaseVar(scip, variable), "release a variable");
        return address;
    }

    private void addRow(int row, List<Product> products) {
        int first = program.rowStart(row);
        long[] terms = new long[program.rowStart(row + 1) - first];
        double[] coefficients = new double[terms.length];
        for (int term = 0; term < terms.length; term++) {
            terms[term] = variables[program.termColumn(first + term)];
            coefficients[term] = program.termCoefficient(first + term);
        }
        double upper = finite(program.rowUpper(row));
        addConstraint("r" + row, terms, coefficients, products, Math.min(finite(program.rowLower(row)), upper), upper);
    }

    private void addConstraint(
            String name, long[] terms, double[] coefficients, List<Product> products, double lower, double upper) {
        long[] constraint = new long[1];
        int code = products.isEmpty()
                ? Scip.SCIPcreateConsBasicLinear(
                        scip, constraint, name, terms.length, terms, coefficients, lower, upper)
                : Scip.SCIPcreateConsBasicQuadraticNonlinear(
                        scip,
                        constraint,
                        name,
                        terms.length,
                        terms,
                        coefficients,
                        products.size(),
                        products.stream()
                                .mapToLong(product -> variables[product.first()])
                                .toArray(),
                        products.stream()
                                .mapToLong(product -> variables[product.second()])
                                .toArray(),
                        products.stream().mapToDouble(Product::coefficient).toArray(),
                        lower,
                        upper);
        check(code, "create a constraint");
        check(Scip.SCIPaddCons(scip, constraint[0]), "add a constraint");
        check(Scip.SCIPreleaseCons(scip, constraint), "release a constraint");
    }

    /** SCIP checks the point, and drops it if it is infeasible. */
    void offer(double[] start) {
        long[] solution = new long[1];
        check(Scip.SCIPcreateOrigSol(scip, solution, 0), "create the start");
        for (int column = 0; column < Math.min(start.length, variables.length); column++) {
            double value = Double.isFinite(start[column]) ? start[column] : 0;
            check(Scip.SCIPsetSolVal(scip, solution[0], variables[column], value), "take the start");
            if (squares[column] != 0) {
                double square = scale * program.quadraticCost(column) * value * value;
                check(Scip.SCIPsetSolVal(scip, solution[0], squares[column], finite(square)), "take the start");
            }
        }
        check(Scip.SCIPaddSolFree(scip, solution, new int[1]), "add the start");
    }

    /** Presolve sends a column to infinity if that is free and only loosens rows; such a point is made finite. */
    double[] finiteValues(long solution) {
        double[] values = values(solution);
        if (Arrays.stream(values).allMatch(value -> Math.abs(value) < Extremes.INFINITE)) {
            return values;
        }
        long[] copy = new long[1];
        int[] success = new int[1];
        check(Scip.SCIPcreateFiniteSolCopy(scip, copy, solution, success), "make its solution finite");
        if (copy[0] != 0) {
            values = values(copy[0]);
            check(Scip.SCIPfreeSol(scip, copy), "free a solution");
        }
        if (success[0] == 0) {
            throw SolverException.fault("SCIP's solution has infinite values; give the variables bounds", null);
        }
        return values;
    }

    private double[] values(long solution) {
        double[] values = new double[variables.length];
        check(Scip.SCIPgetSolVals(scip, solution, values.length, variables, values), "give its solution");
        return values;
    }
}
