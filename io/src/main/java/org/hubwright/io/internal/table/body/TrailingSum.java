package org.hubwright.io.internal.table.body;

import java.math.BigInteger;

/** Whether the last of some values is the sum of the others, and whether that could well be chance, as in 1, 2, 3. */
final class TrailingSum {
    /** A sum that hits one of so many possible values is no accident. */
    private static final double MANY_OUTCOMES = 100;

    private final double[] values;
    private final double last;
    private double sum;
    private double sumOfSizes;
    private double largest;
    private int terms;

    TrailingSum(double[] values) {
        this.values = values;
        last = values[values.length - 1];
        for (int i = 0; i < values.length - 1; i++) {
            if (values[i] != 0 && !Double.isNaN(values[i])) {
                sum += values[i];
                sumOfSizes += Math.abs(values[i]);
                largest = Math.max(largest, Math.abs(values[i]));
                terms++;
            }
        }
    }

    /** Returns how many of the other values are neither 0 nor missing. */
    int terms() {
        return terms;
    }

    boolean holds() {
        return terms > 1 && last != 0 && isWithin(1e-6);
    }

    /** A spreadsheet adds up the stored values, and saves them rounded. */
    boolean holdsButForRounding() {
        return standsOut() && isWithin(SummaryRows.ROUNDING);
    }

    boolean isNoAccident() {
        boolean oneSign = sumOfSizes == Math.abs(sum);
        return holds() && ((terms > 2 && (oneSign || standsOut())) || Math.abs(last) >= MANY_OUTCOMES * grain());
    }

    private boolean isWithin(double share) {
        return Math.abs(last - sum) <= share * Math.abs(sum);
    }

    private boolean standsOut() {
        return Math.abs(last) > 2 * largest;
    }

    /** Returns the greatest common divisor of the values, to six decimals: 50 for 100, 250 and 350. */
    private double grain() {
        BigInteger divisor = BigInteger.ZERO;
        for (double value : values) {
            divisor = divisor.gcd(BigInteger.valueOf(Math.round(value * 1e6)));
        }
        return divisor.doubleValue() / 1e6;
    }
}
