package org.hubwright.solver;

import org.jspecify.annotations.Nullable;

/** What a solver found. The arrays are shared, not copied. */
public final class Solution {
    /** How a solve ended. */
    public enum Outcome {
        /** A point, proven globally optimal within the gap. */
        OPTIMAL,
        /** A point with no such proof: a limit was reached, or the optimum is local. */
        FEASIBLE,
        /** Proven to have no point. */
        INFEASIBLE,
        /** Proven to have points of ever lower objective. */
        UNBOUNDED,
        /** No point and no proof: a limit was reached, or a local solver gave up. */
        NO_SOLUTION
    }

    private static final double[] NONE = {};

    private final Outcome outcome;
    private final double objective;
    private final double bound;
    private final double[] values;
    private final double[] duals;
    private final @Nullable Basis basis;

    private Solution(
            Outcome outcome, double objective, double bound, double[] values, double[] duals, @Nullable Basis basis) {
        this.outcome = outcome;
        this.objective = objective;
        this.bound = bound;
        this.values = values;
        this.duals = duals;
        this.basis = basis;
    }

    /** Returns a solution that is proven optimal within the gap. */
    public static Solution optimal(double objective, double bound, double[] values) {
        return new Solution(Outcome.OPTIMAL, objective, bound, values, NONE, null);
    }

    /** Returns a solution without that proof; the bound is negative infinity if none is known. */
    public static Solution feasible(double objective, double bound, double[] values) {
        return new Solution(Outcome.FEASIBLE, objective, bound, values, NONE, null);
    }

    /** Returns the answer for an infeasible program. */
    public static Solution infeasible() {
        return new Solution(Outcome.INFEASIBLE, Double.NaN, Double.POSITIVE_INFINITY, NONE, NONE, null);
    }

    /** Returns the answer for an unbounded program. */
    public static Solution unbounded() {
        return new Solution(Outcome.UNBOUNDED, Double.NaN, Double.NEGATIVE_INFINITY, NONE, NONE, null);
    }

    /** Returns the answer of a solve that ended with no point; the bound is negative infinity if none is known. */
    public static Solution none(double bound) {
        return new Solution(Outcome.NO_SOLUTION, Double.NaN, bound, NONE, NONE, null);
    }

    /** Returns this solution with row duals. */
    public Solution withDuals(double[] rowDuals) {
        return new Solution(outcome, objective, bound, values, rowDuals, basis);
    }

    /** Returns this solution with its basis. */
    public Solution withBasis(Basis finalBasis) {
        return new Solution(outcome, objective, bound, values, duals, finalBasis);
    }

    /** Returns how the solve ended. */
    public Outcome outcome() {
        return outcome;
    }

    /** Returns whether there is a point. */
    public boolean hasValues() {
        return outcome == Outcome.OPTIMAL || outcome == Outcome.FEASIBLE;
    }

    /** Returns the objective at the point, offset included, or NaN if there is no point. */
    public double objective() {
        return objective;
    }

    /** Returns a value that no point's objective is below. */
    public double bound() {
        return bound;
    }

    /** Returns each column's value; empty if there is no point. */
    public double[] values() {
        return values;
    }

    /** Returns the objective's change per unit that each row's bounds rise; empty if the solver gave none. */
    public double[] duals() {
        return duals;
    }

    /** Returns the final basis, if the solver gave one. */
    public @Nullable Basis basis() {
        return basis;
    }
}
