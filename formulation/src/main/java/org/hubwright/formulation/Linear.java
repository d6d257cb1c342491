package org.hubwright.formulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable linear expression with a value at each index of a timeline: a constant plus terms, each a run of
 * columns times a coefficient. Arrays passed in are kept, not copied, and must not change afterwards. Each has one value for each index.
 */
public final class Linear {
    private static final Term[] NO_TERMS = {};

    /** 0 at each index. */
    public static final Linear ZERO = constant(0);
    /** 1 at each index. */
    public static final Linear ONE = constant(1);

    private final Term[] terms;
    private final double constant;
    private final double @Nullable [] constants;

    /** The column at an index is first + stride × index, and its coefficient is factor × factors[index]. */
    private static final class Term {
        final int first;
        final int stride;
        final double factor;
        final double @Nullable [] factors;

        Term(int first, int stride, double factor, double @Nullable [] factors) {
            this.first = first;
            this.stride = stride;
            this.factor = factor;
            this.factors = factors;
        }
    }

    private Linear(Term[] terms, double constant, double @Nullable [] constants) {
        this.terms = terms;
        this.constant = constant;
        this.constants = constants;
    }

    /** Returns the same number at each index. */
    public static Linear constant(double value) {
        return new Linear(NO_TERMS, value, null);
    }

    /** Returns a number for each index. */
    public static Linear constant(double[] values) {
        return new Linear(NO_TERMS, 0, values);
    }

    /** Returns the column {@code first + stride × index} at each index. {@link Model} makes these for formulations. */
    public static Linear columns(int first, int stride) {
        return new Linear(new Term[] {new Term(first, stride, 1, null)}, 0, null);
    }

    /** Returns the sum of expressions. */
    public static Linear sum(List<Linear> parts) {
        List<Term> terms = new ArrayList<>();
        double constant = 0;
        double[] constants = null;
        for (Linear part : parts) {
            Collections.addAll(terms, part.terms);
            constant += part.constant;
            if (part.constants != null) {
                if (constants != null && constants.length != part.constants.length) {
                    throw differentLengths();
                }
                constants = constants == null ? new double[part.constants.length] : constants;
                for (int index = 0; index < constants.length; index++) {
                    constants[index] += part.constants[index];
                }
            }
        }
        return new Linear(terms.toArray(NO_TERMS), constant, constants);
    }

    /** Returns this plus another expression. */
    public Linear plus(Linear other) {
        return sum(List.of(this, other));
    }

    /** Returns this minus another expression. */
    public Linear minus(Linear other) {
        return plus(other.times(-1));
    }

    /** Returns this times a number. */
    public Linear times(double factor) {
        Term[] scaled = new Term[terms.length];
        for (int term = 0; term < terms.length; term++) {
            Term old = terms[term];
            scaled[term] = new Term(old.first, old.stride, old.factor * factor, old.factors);
        }
        double[] scaledConstants = constants == null ? null : new double[constants.length];
        for (int index = 0; constants != null && scaledConstants != null && index < constants.length; index++) {
            scaledConstants[index] = product(constants[index], factor);
        }
        return new Linear(scaled, product(constant, factor), scaledConstants);
    }

    /** Returns this times a number for each index. */
    public Linear times(double[] factors) {
        if (!fits(factors.length)) {
            throw differentLengths();
        }
        Term[] scaled = new Term[terms.length];
        for (int term = 0; term < terms.length; term++) {
            Term old = terms[term];
            double[] combined = factors;
            if (old.factors != null) {
                combined = new double[factors.length];
                for (int index = 0; index < factors.length; index++) {
                    combined[index] = old.factors[index] * factors[index];
                }
            }
            scaled[term] = new Term(old.first, old.stride, old.factor, combined);
        }
        double[] scaledConstants = constant == 0 && constants == null ? null : new double[factors.length];
        for (int index = 0; scaledConstants != null && index < factors.length; index++) {
            scaledConstants[index] = product(constantAt(index), factors[index]);
        }
        return new Linear(scaled, 0, scaledConstants);
    }

    /** Returns this divided by a number for each index, none of which may be 0. */
    public Linear over(double[] divisors) {
        double[] factors = new double[divisors.length];
        for (int index = 0; index < factors.length; index++) {
            factors[index] = 1 / divisors[index];
        }
        return times(factors);
    }

    /** Returns whether each array in this expression has this length. */
    public boolean fits(int length) {
        for (Term term : terms) {
            if (term.factors != null && term.factors.length != length) {
                return false;
            }
        }
        return constants == null || constants.length == length;
    }

    /** Returns the number of terms. */
    public int terms() {
        return terms.length;
    }

    /** Returns a term's column at an index. A negative column marks where a price is read, and its value is 0. */
    public int column(int term, int index) {
        return terms[term].first + terms[term].stride * index;
    }

    /** Returns a term's coefficient at an index. */
    public double coefficient(int term, int index) {
        Term chosen = terms[term];
        return chosen.factors == null ? chosen.factor : chosen.factor * chosen.factors[index];
    }

    /** Returns the constant at an index. */
    public double constantAt(int index) {
        return constants == null ? constant : constant + constants[index];
    }

    /** Returns the value at an index, given each column's value. */
    public double valueAt(int index, double[] point) {
        return constantAt(index) + changeAt(index, point);
    }

    /** Returns the value at an index without the constant: the change along a direction. */
    public double changeAt(int index, double[] direction) {
        double sum = 0;
        for (int term = 0; term < terms.length; term++) {
            int column = column(term, index);
            if (column >= 0) {
                sum += coefficient(term, index) * direction[column];
            }
        }
        return sum;
    }

    private static IllegalArgumentException differentLengths() {
        return new IllegalArgumentException(
                "an expression has arrays of different lengths; give each one value a step");
    }

    /** None of an unlimited amount is none. */
    private static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }
}
