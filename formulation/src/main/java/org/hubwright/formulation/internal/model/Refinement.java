package org.hubwright.formulation.internal.model;

import org.hubwright.core.validation.InvalidInputException;

/**
 * A rule of which the program holds only a relaxation at first. The engine solves, asks whether the point obeys the
 * rule, tries to repair it by {@link #restrict}, and {@link #tighten}s the relaxation if the gap is still open.
 */
public interface Refinement {
    /** Names the rule for messages, as its rows are labelled. */
    String label();

    /** Returns whether a point obeys the rule. */
    boolean holds(double[] point);

    /**
     * Narrows the program, without integers and for the time being, so that its next optimum may obey the rule near
     * this point. It is called again with each new point at which the rule does not hold.
     */
    void restrict(double[] point, Restrictions restrictions);

    /**
     * Adds rows and columns, for good, that every true schedule satisfies and that move the relaxation's optimum away
     * from this point if it breaks the rule or understates the objective.
     *
     * @return whether anything was added
     * @throws InvalidInputException if that needs a bound which does not follow from the case
     */
    boolean tighten(double[] point);

    /** Adds valid rows that need no integer and that may cut off a point; returns whether it added any. */
    default boolean separate(double[] point) {
        return false;
    }

    /** Returns the amount by which the program's objective at a point is below the true one, in its own units. */
    default double understatement(double[] point) {
        return 0;
    }

    /** Makes the program hold the rule in full, if finitely many rows can; returns whether it does. */
    default boolean enforce() {
        return false;
    }

    /** Tightens the program against a direction of unbounded descent that the rule forbids; returns whether it did. */
    default boolean cutRay(double[] ray) {
        return false;
    }

    /** Narrows the program to the points from which the rule lets one follow a ray for ever. */
    default void followRay(double[] ray, Restrictions restrictions) {}

    /**
     * Holds fixed, for prices, the choices that the rule's integers stand for at a point that obeys it. Only what
     * would otherwise be broken needs fixing, and the engine finds that by {@link #holds}.
     */
    default void hold(double[] point, double[] broken, Restrictions restrictions) {
        restrict(point, restrictions);
    }

    /** Moves the approximation closer around a point, for flows and prices; returns whether it was worth doing. */
    default boolean sharpen(double[] point) {
        return false;
    }

    /** Puts a convex quadratic cost itself in its approximation's place for the time being, and rewrites a point to match. */
    default void smooth(double[] point, Restrictions restrictions) {}

    /**
     * Moves the approximation, for good, to within a share of a point's flows, and rewrites its own columns in the
     * point so that they give the same flows; returns whether there is any.
     */
    default boolean focus(double[] point, double share) {
        return false;
    }
}
