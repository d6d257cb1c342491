package org.hubwright.formulation.internal.model;

import java.util.function.ToDoubleFunction;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.formulation.Linear;
import org.jspecify.annotations.Nullable;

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

    /**
     * Replaces missing or huge big-Ms where a point breaks the rule; returns whether it did.
     *
     * @param ceiling gives the most that a flow sums to, over all indices, in any schedule that is worth finding
     */
    default boolean limit(double[] point, ToDoubleFunction<Linear> ceiling) {
        return false;
    }

    /** Returns a choice that a point evades and that {@link #tighten} has no rows for, if there is one. */
    default @Nullable Choice choiceAt(double[] point) {
        return null;
    }

    /** Returns a choice that a ray evades and that {@link #cutRay} has no rows for, if there is one. */
    default @Nullable Choice choiceAlong(double[] ray) {
        return null;
    }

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
     * would otherwise be broken needs fixing, and the engine finds that by {@link #needsHolding}.
     */
    default void hold(double[] point, double[] broken, Restrictions restrictions) {
        restrict(point, restrictions);
    }

    /** Returns whether {@link #hold} is needed. A load's nudge may break a rule by less than {@link #holds} sees. */
    default boolean needsHolding(double[] point) {
        return !holds(point);
    }

    /** Holds fixed from the start those choices at a point whose big-Ms would otherwise take a share of a price. */
    default void fixChoices(double[] point, Restrictions restrictions) {}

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
