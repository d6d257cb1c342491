package org.hubwright.engine.internal.typical;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hubwright.core.model.Case;
import org.hubwright.engine.Solves;

/** Made-up "years" of 60 days with 4 steps each. */
final class Years {
    static final int DAYS = 60;
    static final int STEPS = 4 * DAYS;

    private Years() {}

    static Case year(String top, String sections) {
        return Solves.site("time: {step: 6h, steps: " + STEPS + ", weight: 6}\n" + top, sections);
    }

    static String list(IntToDoubleFunction valueOfStep) {
        return Arrays.toString(
                IntStream.range(0, STEPS).mapToDouble(valueOfStep).toArray());
    }

    /** Returns a value from 0 to 1 that looks random, but follows from the step. */
    static double noise(int step) {
        return step * step * 37 % 101 / 100.0;
    }

    /** Returns 1 on the first day and the last, and 0 in the middle. */
    static double winter(int step) {
        return Math.abs(2.0 * step / STEPS - 1);
    }
}
