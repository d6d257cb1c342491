package org.hubwright.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.engine.Solves.EXACT;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.junit.jupiter.api.Test;

/** The strategies for long horizons against the whole program handed to the solver. */
class LongHorizonTest {
    private static final int STEPS = 1056;
    private static final int SEEDS = Math.max(2, Solves.SEEDS / 16);
    private static final double GAP = 2e-4;

    private static final String PLANT = """
            supplies:
              grid: {carrier: power, price: price, max: 90, sell: {price: {series: price, offset: -0.03}, max: 40}}
              gas: {carrier: gas, price: 0.04, emissions: 0.2}
              pv: {carrier: power, max: {series: sun, scale: 20}%s}
            converters:
              chp: {in: gas, out: {power: {efficiency: 0.35, max: 15%s}, heat: 0.5}%s}
              boiler: {in: gas, out: {heat: {efficiency: 0.9, max: 40}}%s}
            storages:
              tank: {carrier: heat, capacity: 90, loss_per_hour: 0.005, exclusive: %s,
                     charge: {efficiency: 0.9, max: 20}, discharge: {efficiency: 0.9, max: 20}%s}
            demands: {power: {carrier: power, load: power}, heat: {carrier: heat, load: heat}}
            """;

    private static Case plant(int seed, String top, Object... blanks) {
        Random random = new Random(seed * 7919L);
        String series = "series: {price: " + wave(random, 0.12, 0.06, 12) + ", sun: " + wave(random, 0.2, 0.6, 6)
                + ", power: " + wave(random, 25, 12, 8) + ", heat: " + wave(random, 19, 12, 0) + "}";
        return Solves.site(series + "\ntime: {weight: 8.3}\n" + top, PLANT.formatted(blanks));
    }

    private static List<Double> wave(Random random, double mean, double swing, int shift) {
        return IntStream.range(0, STEPS)
                .mapToObj(step -> Math.max(
                        0,
                        mean
                                + swing
                                        * (Math.sin((step - shift) * Math.PI / 12)
                                                + 0.5 * Math.sin(step / 90.0)
                                                + 0.3 * random.nextGaussian())
                                        / 1.5))
                .toList();
    }

    /** Each must be optimal, and neither's bound may be above the other's schedule. */
    private static Result compare(Case input, String strategy, double gap) {
        Hubwright engine = EXACT.gap(gap).threads(2);
        Result fast = engine.solve(input);
        Result direct = engine.strategy("direct").prices(false).solve(input);
        double rounding = 1e-8 * Math.abs(direct.objective());
        assertThat(fast.run().strategy()).contains(strategy);
        assertThat(direct.run().strategy()).isEqualTo("direct");
        assertThat(List.of(fast.status(), direct.status())).containsOnly(Status.OPTIMAL);
        assertThat(fast.bound()).isLessThanOrEqualTo(direct.objective() + rounding);
        assertThat(direct.bound()).isLessThanOrEqualTo(fast.objective() + rounding);
        Key heat = Key.flow(Place.hub("site"), new Terminal("chp", Side.OUT, "heat"));
        assertThat(engine.solve(input).schedule().get(heat))
                .isEqualTo(fast.schedule().get(heat));
        return fast;
    }

    @Test
    void aTimeSplitReachesTheExactOptimum() {
        for (int seed = 0; seed < SEEDS; seed++) {
            String cap = seed % 2 == 0 ? "" : "limits: {emissions: 65000}";
            compare(plant(seed, cap, "", ", ramp_up: 9", "", "", false, ""), "time split", 1e-8);
        }
    }

    @Test
    void pricedPiecesEnforceNeverBothAtOnce() {
        List<String> used = IntStream.range(0, SEEDS)
                .mapToObj(seed -> compare(plant(seed, "", "", "", "", "", true, ""), "time split", GAP / 4)
                        .run()
                        .strategy())
                .toList();
        assertThat(used).anyMatch(strategy -> strategy.contains("priced pieces"));
    }

    @Test
    void pricedPiecesKeepMinimumTimesAcrossTheirSeams() {
        String commitment = ", commitment: {start_cost: 0.5, min_up: 3h, min_down: 2h}";
        compare(plant(0, "", "", ", min: 6", commitment, "", false, ""), "priced pieces", 5 * GAP);
    }

    @Test
    void cuttingPlanesFindTheBestSizesAndTheirPrices() {
        for (int seed = 0; seed < SEEDS; seed++) {
            String free = ", invest: {cost: %d, whole: false}";
            String chp =
                    seed % 2 == 0 ? free.formatted(20_000) : ", invest: {cost: 20000, max_units: 3, fixed_cost: 500}";
            Case input = plant(
                    seed,
                    "finance: {interest: 0.05, lifetime: 15}",
                    free.formatted(25_000),
                    "",
                    chp,
                    free.formatted(4000),
                    false,
                    free.formatted(1500));
            Result result = compare(input, "cutting planes", 1e-6);
            double expected = heatBill(EXACT.strategy("direct").solve(input));
            assertThat(heatBill(result)).isCloseTo(expected, within(0.01 * expected));
        }
    }

    @Test
    void cuttingPlanesLeaveAnUnboundedDesignToTheExactMethod() {
        Random random = new Random(1);
        String series = "series: {sun: " + wave(random, 0.2, 0.6, 6) + ", power: " + wave(random, 25, 12, 8) + "}";
        Result result =
                EXACT.solve(Solves.site(series + "\ntime: {step: 1h}\nfinance: {interest: 0, lifetime: 20}", """
                supplies:
                  grid: {carrier: power, price: 0.2, max: 90, sell: {price: 0.1}}
                  pv: {carrier: power, max: sun, invest: {cost: 10, whole: false}}
                demands: {power: {carrier: power, load: power}}
                """));
        assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
        assertThat(result.findings().get(0).message()).isEqualTo("site.pv can be built without limit");
    }

    private static double heatBill(Result result) {
        double[] price = result.schedule().price("site", "heat");
        double[] load = result.schedule().input("site", "heat", "heat");
        return IntStream.range(0, STEPS)
                .mapToDouble(step -> price[step] * load[step])
                .sum();
    }
}
