package org.example.bakery;

import java.util.Locale;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.result.Result;
import org.hubwright.engine.Hubwright;

/** Three hours of a bakery that has a boiler, a heat pump and a tank. The numbers are made up. */
public final class Bakery {
    private Bakery() {}

    static Case bakery() {
        Hub hub = Hub.builder("bakery")
                .add(Supply.builder("grid", "electricity")
                        .price(Series.of(0.09, 0.45, 0.60))
                        .build())
                .add(Supply.builder("gas", "gas").price(0.09).build())
                .add(Converter.builder("boiler")
                        .input("gas", Port.FREE)
                        .output("heat", Port.efficiency(0.9))
                        .build())
                .add(Converter.builder("pump")
                        .input("electricity", Port.upTo(20))
                        .output("heat", Port.efficiency(3))
                        .build())
                .add(Storage.builder("tank", "heat").capacity(25).initial(0).build())
                .add(Demand.builder("ovens", "heat").load(30).build())
                .build();
        return Case.builder(TimeAxis.builder(3).build()).hub(hub).build();
    }

    public static void main(String[] args) {
        Result result = Hubwright.create().solver("highs").solve(bakery());
        if (!result.status().hasSchedule()) {
            throw new IllegalStateException("there is no schedule: " + result.status());
        }

        // The pump makes 55 kWh in the cheap hour at 0.03 each, and the boiler the other 35 at 0.10.
        System.out.printf(Locale.ROOT, "%s: %.2f EUR%n", result.status(), result.objective());
        double[] pumped = result.schedule().output("bakery", "pump", "heat");
        double[] prices = result.schedule().price("bakery", "ovens");
        for (int step = 0; step < pumped.length; step++) {
            System.out.printf(
                    Locale.ROOT, "hour %d: pump %.0f kW, heat %.2f EUR/kWh%n", step + 1, pumped[step], prices[step]);
        }
    }
}
