package org.hubwright.core.validation;

/** A checked profile's numbers. Those of a faulty one are NaN, so that no comparison with them reports anything. */
final class Values {
    static final Values UNKNOWN = new Values(Double.NaN);
    static final Values ALWAYS = new Values(1);

    private final double[] values;

    Values(double... values) {
        this.values = values;
    }

    double at(int index) {
        return values[values.length == 1 ? 0 : index];
    }

    double greatest() {
        double greatest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            greatest = Math.max(greatest, value);
        }
        return greatest;
    }

    /** Returns whether these values pass the others in every step. */
    boolean alwaysAbove(Values other) {
        for (int index = 0; index < span(this, other); index++) {
            if (!(at(index) > other.at(index))) {
                return false;
            }
        }
        return true;
    }

    /** Returns how many indices tell the whole story of some profiles. */
    static int span(Values... profiles) {
        int span = 0;
        for (Values profile : profiles) {
            span = Math.max(span, profile.values.length);
        }
        return span;
    }
}
