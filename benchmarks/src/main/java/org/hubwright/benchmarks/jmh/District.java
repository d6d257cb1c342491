package org.hubwright.benchmarks.jmh;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hubwright.core.model.Case;
import org.hubwright.io.Cases;

/** A made-up hub that serves power, heat and cold for any number of hours, from the first of January. */
final class District {
    private static final String HUB = """
            format: 1
            time: {step: 1h}
            hubs:
              site:
                supplies:
                  grid: {carrier: power, price: price, max: 2500, sell: {price: 0.02, max: 600}}
                  gas: {carrier: gas, price: 0.045}
                  roofs: {carrier: power, max: sun}
                converters:
                  engine: {in: gas, out: {power: {efficiency: 0.36, max: 450}, heat: 0.48}}
                  boiler: {in: gas, out: {heat: {efficiency: 0.9, max: 1100}}}
                  heat_pump: {in: power, out: {heat: {efficiency: cop, max: 300}}}
                  chiller: {in: power, out: {cold: {efficiency: 3.5, max: 800}}}
                  absorber: {in: heat, out: {cold: {efficiency: 0.72, max: 350}}}
                demands:
                  appliances: {carrier: power, load: power}
                  radiators: {carrier: heat, load: heat, surplus_cost: 0}
                  coolers: {carrier: cold, load: cold}
            """;
    private static final String STORE = """
                  %s_store:
                    carrier: %1$s
                    capacity: %s
                    loss_per_hour: 0.002
                    charge: {efficiency: 0.96, max: 300}
                    discharge: {efficiency: 0.96, max: 300}
                    exclusive: false
            """;

    private District() {}

    static Case over(int steps, boolean stores) {
        String storages = "    storages:\n" + STORE.formatted("power", "900") + STORE.formatted("heat", "2400")
                + STORE.formatted("cold", "1500");
        return Cases.parse(HUB + (stores ? storages : "") + "series:\n"
                + series("power", steps, hour -> 520 + 230 * daily(hour, 14) + 60 * weather(hour))
                + series("heat", steps, hour -> 520 + 340 * winter(hour) + 90 * daily(hour, 7) - 70 * weather(hour))
                + series("cold", steps, hour -> 380 - 210 * winter(hour) + 110 * daily(hour, 15) + 50 * weather(hour))
                + series(
                        "sun",
                        steps,
                        hour -> Math.max(0, daily(hour, 12)) * (520 - 260 * winter(hour) + 200 * weather(hour)))
                + series("cop", steps, hour -> 3.2 - 0.6 * winter(hour) + 0.3 * weather(hour))
                + series("price", steps, hour -> 0.11 + 0.05 * daily(hour, 18) - 0.03 * weather(hour)));
    }

    private static String series(String name, int steps, IntToDoubleFunction value) {
        return "  " + name + ": "
                + Arrays.toString(IntStream.range(0, steps).mapToDouble(value).toArray()) + "\n";
    }

    private static double daily(int hour, int peak) {
        return wave(hour - peak, 24);
    }

    private static double winter(int hour) {
        return wave(hour, 8760);
    }

    /** Periods with no common measure, so that no two days are alike. */
    private static double weather(int hour) {
        return 0.6 * wave(hour, 113.7) + 0.4 * wave(hour, 17.3);
    }

    private static double wave(double hour, double period) {
        return StrictMath.cos(2 * Math.PI * hour / period);
    }
}
