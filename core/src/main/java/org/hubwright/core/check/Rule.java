package org.hubwright.core.check;

import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;

/**
 * Compares one quantity with what it should be. Comparisons take whole arrays, so that a cold JVM compiles a few short
 * loops instead of interpreting many, and a sentence is built only for the first step that fails.
 */
final class Rule {
    static final int NO_PERIOD = -1;

    /** The index of a value that belongs to no step. */
    static final int TIMELESS = -1;

    private final Tally tally;
    private final Timeline timeline;
    private final Key subject;
    private final String quantity;
    private final double tolerance;
    private final int period;

    Rule(Tally tally, Timeline timeline, Key subject, String quantity, double tolerance, int period) {
        this.tally = tally;
        this.timeline = timeline;
        this.subject = subject;
        this.quantity = quantity;
        this.tolerance = tolerance;
        this.period = period;
    }

    /** The side on which a value may not pass its reference. */
    private enum Sense {
        AT_MOST,
        AT_LEAST,
        EQUAL
    }

    /** Returns this rule for a period of the calendar, counted from 0. */
    Rule inPeriod(int number) {
        return new Rule(tally, timeline, subject, quantity, tolerance, number);
    }

    void atMost(double[] values, double[] limits, String limit) {
        compare(values, Sense.AT_MOST, limits, limit, 0);
    }

    void atMost(int index, double value, double bound, String limit) {
        compare(new double[] {value}, Sense.AT_MOST, new double[] {bound}, limit, index);
    }

    void atLeast(double[] values, double[] limits, String limit) {
        compare(values, Sense.AT_LEAST, limits, limit, 0);
    }

    void atLeast(int index, double value, double bound, String limit) {
        compare(new double[] {value}, Sense.AT_LEAST, new double[] {bound}, limit, index);
    }

    void equal(double[] values, double[] expected, String source) {
        compare(values, Sense.EQUAL, expected, source, 0);
    }

    void equal(int index, double value, double expected, String source) {
        compare(new double[] {value}, Sense.EQUAL, new double[] {expected}, source, index);
    }

    /** Checks both limits of values that begin at a timeline index. */
    void between(int index, double[] values, double[] min, String least, double[] max, String most) {
        compare(values, Sense.AT_LEAST, min, least, index);
        compare(values, Sense.AT_MOST, max, most, index);
    }

    void notNegative(double[] values) {
        atLeast(values, new double[values.length], "the least possible");
    }

    void notPositive(double[] values) {
        atMost(values, new double[values.length], "the most allowed");
    }

    private void compare(double[] values, Sense sense, double[] references, String reference, int offset) {
        double worst = 0;
        int first = 0;
        int failures = 0;
        for (int i = 0; i < values.length; i++) {
            double excess = values[i] - references[i];
            double miss = sense == Sense.AT_LEAST || (sense == Sense.EQUAL && excess < 0) ? -excess : excess;
            if (miss > worst) {
                worst = miss;
            }
            // Written so that NaN fails.
            if (!(miss <= tolerance) && failures++ == 0) {
                first = i;
            }
        }
        tally.count(values.length);
        tally.residual(worst, tolerance);
        if (failures > 0) {
            String more = failures == 1 ? "" : "; " + failures + " steps fail in all";
            tally.fail(sentence(offset + first, values[first], references[first], reference) + more);
        }
    }

    private String sentence(int index, double value, double expected, String reference) {
        return subject.column() + ": " + quantity + " is " + Numbers.brief(value)
                + (index == TIMELESS ? "" : " in " + timeline.describe(index))
                + (period == NO_PERIOD ? "" : " in period " + (period + 1) + " of the calendar")
                + ", which is " + Numbers.brief(Math.abs(value - expected))
                + (value < expected ? " below " : " above ")
                + reference + " (" + Numbers.brief(expected) + ")";
    }
}
