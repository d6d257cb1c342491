package org.hubwright.networks.generator;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Series;

/** The daily shapes: load and price peak at noon, and the wind blows at night. */
final class Day {
    static final String LOAD = "load";
    static final String PRICE = "price";
    static final String WIND = "wind";

    private Day() {}

    /** Returns the series over so many hours. The load never exceeds 1, nor changes by 0.1 in an hour. */
    static Map<String, Series> series(int steps) {
        Map<String, Series> series = new LinkedHashMap<>();
        series.put(LOAD, shape(steps, 0.5, 1));
        series.put(PRICE, shape(steps, 0.6, 1.3));
        series.put(WIND, shape(steps, 1, 0.1));
        return series;
    }

    static Profile scaled(String series, double scale) {
        return new Profile.Reference(series, scale, 0);
    }

    private static Series shape(int steps, double atNight, double atNoon) {
        double[] values = new double[steps];
        for (int step = 0; step < steps; step++) {
            double bell = StrictMath.pow(StrictMath.sin(Math.PI * (step % 24 + 0.5) / 24), 4);
            values[step] = Dice.rounded(atNight + (atNoon - atNight) * bell);
        }
        return Series.of(values);
    }
}
