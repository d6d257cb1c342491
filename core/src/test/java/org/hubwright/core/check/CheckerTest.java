package org.hubwright.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Verification;
import org.junit.jupiter.api.Test;

class CheckerTest {
    /** A boiler and a store with a huge unused max, in a unit of power that is 1 ÷ scale of the usual. */
    private static Trial plant(double scale) {
        Hub hub = Hub.builder("h")
                .components(List.of(
                        Supply.builder("gas", "g").port(Port.upTo(1e12 * scale)).build(),
                        Converter.builder("boiler")
                                .inputs(Map.of("g", Port.upTo(1e12 * scale)))
                                .outputs(Map.of("q", Port.efficiency(0.8)))
                                .build(),
                        Storage.builder("tank", "q").capacity(1e12 * scale).build(),
                        Demand.builder("d", "q").load(6 * scale).build()))
                .build();
        return Trial.exactly(Case.builder(TimeAxis.builder(2).build()).hub(hub).build())
                .out("gas", "g", 10 * scale, 5 * scale)
                .in("boiler", "g", 10 * scale, 5 * scale)
                .out("boiler", "q", 8 * scale, 4 * scale)
                .in("tank", "q", 2 * scale, 0)
                .out("tank", "q", 0, 2 * scale)
                .put(Quantity.INITIAL_LEVEL, "tank", scale)
                .put(Quantity.LEVEL, "tank", 3 * scale, scale)
                .in("d", "q", 6 * scale, 6 * scale);
    }

    private static Trial nudged(Trial trial, Key key, int index, double by) {
        double[] values = trial.given().get(key);
        values[index] += by;
        return trial.put(key, values);
    }

    @Test
    void everyNumberIsHeldToTheSameShareInAnyUnit() {
        for (double scale : new double[] {1e-9, 1e-3, 1, 1e6}) {
            Trial good = plant(scale);
            for (Key key : good.given().keys()) {
                for (int i = 0; i < good.given().get(key).length; i++) {
                    for (int sign = -1; sign <= 1; sign += 2) {
                        nudged(good, key, i, sign * 1e-7 * scale).passes();
                        Verification wrong =
                                nudged(good, key, i, sign * 1e-4 * scale).check();
                        assertThat(wrong.passed()).as("%s at %d", key, i).isFalse();
                        assertThat(wrong.largestResidual()).isBetween(1e-6, 1e-4);
                    }
                }
            }
        }
    }

    @Test
    void aMalformedArrayIsAViolation() {
        Trial good = plant(1);
        for (Key key : good.given().keys()) {
            good.without(key).breaks(key.column(), "missing");
            good.put(key, 1, 2, 3).breaks(key.column(), "has 3 values");
            nudged(good, key, 0, Double.NaN).breaks(key.column(), "not a finite number");
            nudged(good, key, 0, Double.POSITIVE_INFINITY).breaks(key.column(), "not a finite number");
        }
        good.put(Quantity.PRICE, "d", 1).breaksOnly("PRICE has 1 values");
        assertThat(Trial.exactly(good.input()).check().passed()).isFalse();
    }

    @Test
    void aSmallComponentBesideALargeOneIsStillChecked() {
        Trial trial = Trial.of(
                        1,
                        Demand.builder("city", "e").load(1e6).build(),
                        Supply.builder("panel", "e").port(Port.upTo(1)).build(),
                        Supply.builder("night", "e").port(Port.upTo(0)).build())
                .in("city", "e", 1e6)
                .out("night", "e", 1e-4);
        trial.out("panel", "e", 1.0001).passes();
        trial.out("panel", "e", 1.01).breaksOnly("h.panel");
    }

    @Test
    void aSmallDemandIsNotMistakenForRounding() {
        Trial trial = Trial.of(
                        1,
                        Demand.builder("city", "e").load(1e7).build(),
                        Demand.builder("lamp", "e").load(0.1).build())
                .in("city", "e", 1e7);
        trial.in("lamp", "e", 0.1).passes();
        trial.in("lamp", "e", 0).breaksOnly("h.lamp");
    }

    @Test
    void anIdleScheduleMayHoldRounding() {
        Trial.of(1, Supply.builder("s", "e").build()).out("s", "e", -1e-9).passes();
    }
}
