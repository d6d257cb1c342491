package org.hubwright.formulation;

/** One constraint under construction. A finishing method adds it to the program. */
public interface Row {
    /** Adds {@code factor} times an expression's value at an index. */
    Row add(Linear expression, int index, double factor);

    /** Adds {@code factor} times the product of two expressions at an index, which needs a bilinear solver. */
    Row addProduct(Linear first, Linear second, int index, double factor);

    /** Finishes the row with both limits, which may be infinite. */
    void between(double lower, double upper);

    /** Finishes the row as an upper limit. */
    default void atMost(double upper) {
        between(Double.NEGATIVE_INFINITY, upper);
    }

    /** Finishes the row as a lower limit. */
    default void atLeast(double lower) {
        between(lower, Double.POSITIVE_INFINITY);
    }

    /** Finishes the row as an equation. */
    default void equalTo(double value) {
        between(value, value);
    }
}
