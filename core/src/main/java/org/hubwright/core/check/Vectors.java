package org.hubwright.core.check;

import java.util.Arrays;

/** Arithmetic on arrays over time. Each result is a new array, and unlimited × 0 is 0. */
final class Vectors {
    private Vectors() {}

    /** Returns the largest absolute value. */
    static double peak(double[] values) {
        double peak = 0;
        for (double value : values) {
            if (value > peak) {
                peak = value;
            } else if (-value > peak) {
                peak = -value;
            }
        }
        return peak;
    }

    static double times(double value, double factor) {
        return value == 0 || factor == 0 ? 0 : value * factor;
    }

    static double[] times(double[] values, double factor) {
        double[] result = new double[values.length];
        if (factor != 0) {
            for (int i = 0; i < result.length; i++) {
                result[i] = values[i] * factor;
            }
        }
        return result;
    }

    static double[] times(double[] values, double[] factors) {
        double[] result = new double[values.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = values[i] == 0 || factors[i] == 0 ? 0 : values[i] * factors[i];
        }
        return result;
    }

    /** Returns the quotients, and 0 where the divisor is 0. */
    static double[] over(double[] values, double[] divisors) {
        double[] result = new double[values.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = divisors[i] == 0 ? 0 : values[i] / divisors[i];
        }
        return result;
    }

    static double[] plus(double[] values, double[] others) {
        return plus(values, 1, others);
    }

    /** Returns values + factor × others. */
    static double[] plus(double[] values, double factor, double[] others) {
        double[] result = new double[values.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = values[i] + factor * others[i];
        }
        return result;
    }

    static double[] minus(double[] values, double[] others) {
        return plus(values, -1, others);
    }

    static double[] min(double[] values, double[] others) {
        double[] result = new double[values.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = values[i] < others[i] ? values[i] : others[i];
        }
        return result;
    }

    /** Returns max(0, value) of each. */
    static double[] positive(double[] values) {
        double[] result = new double[values.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = values[i] > 0 ? values[i] : 0;
        }
        return result;
    }

    static double[] filled(int length, double value) {
        double[] result = new double[length];
        Arrays.fill(result, value);
        return result;
    }

    /** Returns the value of the step before, which in a scenario's first step is that scenario's initial one. */
    static double[] previous(double[] values, double[] initial) {
        double[] result = new double[values.length];
        int steps = values.length / initial.length;
        for (int scenario = 0; scenario < initial.length; scenario++) {
            result[scenario * steps] = initial[scenario];
            System.arraycopy(values, scenario * steps, result, scenario * steps + 1, steps - 1);
        }
        return result;
    }
}
