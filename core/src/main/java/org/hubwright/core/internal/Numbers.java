package org.hubwright.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers for people. */
public final class Numbers {
    private Numbers() {}

    /** Returns a number with at most six significant digits, and no exponent at usual sizes: 15, 0.125, 2292403. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "not a number" : value > 0 ? "unlimited" : "minus infinity";
        }
        double size = Math.abs(value);
        if (size >= 1e6 && size < 1e15) {
            return Long.toString(Math.round(value));
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros();
        return size < 1e-6 || size >= 1e15 ? rounded.toString().toLowerCase(Locale.ROOT) : rounded.toPlainString();
    }
}
