package org.hubwright.solver.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.SolverException;

/** Questions that several adapters ask of a program. */
public final class Programs {
    /** How far rounding may have moved an integer column's bound from a whole number. */
    private static final double ROUNDING = 1e-9;

    private Programs() {}

    /** Refuses a program that needs more than a solver can do. */
    public static void requireWithin(Program program, String solver, Set<Capability> capabilities) {
        Set<Capability> lacking = EnumSet.copyOf(program.needs());
        lacking.removeAll(capabilities);
        if (!lacking.isEmpty()) {
            throw SolverException.refusal(solver + " cannot solve this program, which needs " + lacking
                    + "; choose a solver that can, such as scip");
        }
    }

    /** Returns whether a proof takes branching, on integers or products, and so ends at a gap. */
    public static boolean needsBranching(Program program) {
        return program.integers() > 0 || !program.products().isEmpty();
    }

    /** Returns whether a row has no finite bound. */
    public static boolean isFreeRow(Program program, int row) {
        return program.rowLower(row) == Double.NEGATIVE_INFINITY && program.rowUpper(row) == Double.POSITIVE_INFINITY;
    }

    /** Returns a column's lower bound, rounded up if the column is integer. */
    public static double tightLower(Program program, int column) {
        return program.isInteger(column) ? Math.ceil(program.lower(column) - ROUNDING) + 0.0 : program.lower(column);
    }

    /** Returns a column's upper bound, rounded down if the column is integer. */
    public static double tightUpper(Program program, int column) {
        return program.isInteger(column) ? Math.floor(program.upper(column) + ROUNDING) : program.upper(column);
    }

    /** Returns whether some column's or row's bounds admit no value. */
    public static boolean hasCrossedBounds(Program program) {
        return hasCrossedBounds(program, 0);
    }

    /** Returns whether some column's or row's bounds cross by more than a tolerance. */
    public static boolean hasCrossedBounds(Program program, double tolerance) {
        for (int column = 0; column < program.columns(); column++) {
            if (isEmpty(tightLower(program, column), tightUpper(program, column) + tolerance)) {
                return true;
            }
        }
        for (int row = 0; row < program.rows(); row++) {
            if (isEmpty(program.rowLower(row), program.rowUpper(row) + tolerance)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isEmpty(double lower, double upper) {
        return lower > upper || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY;
    }

    /** Returns a copy of a program in which every point is optimal. */
    public static Program withoutCosts(Program program) {
        Program costless = program.copy();
        for (int column = 0; column < costless.columns(); column++) {
            costless.setCost(column, 0);
            costless.setQuadraticCost(column, 0);
        }
        return costless;
    }

    /** Returns the linear program, with the same costs, of the directions in which a point can move without end. */
    public static Program directions(Program program) {
        Program cone = program.copy();
        for (int column = 0; column < cone.columns(); column++) {
            boolean curved = program.quadraticCost(column) > 0;
            double lower = curved ? 0 : recession(program.lower(column));
            double upper = curved ? 0 : recession(program.upper(column));
            cone.setBounds(column, lower, upper);
            cone.setInteger(column, false);
            if (curved) {
                cone.setQuadraticCost(column, 0);
            }
        }
        for (int row = 0; row < program.rows(); row++) {
            cone.setRowBounds(row, recession(program.rowLower(row)), recession(program.rowUpper(row)));
        }
        return cone;
    }

    private static double recession(double bound) {
        return Double.isInfinite(bound) ? bound : 0;
    }

    /** Returns the products of each row. */
    public static IntFunction<List<Program.Product>> productsByRow(Program program) {
        if (program.products().isEmpty()) {
            return row -> List.of();
        }
        Map<Integer, List<Program.Product>> byRow =
                program.products().stream().collect(Collectors.groupingBy(Program.Product::row));
        return row -> byRow.getOrDefault(row, List.of());
    }
}
