package org.hubwright.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.engine.Solves.EXACT;
import static org.hubwright.engine.Solves.SEEDS;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Commitment;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.junit.jupiter.api.Test;

/**
 * Compares the optimum of one random unit with a search through all its on/off patterns and segments, written here
 * from the case format alone. The unit buys fuel and sells power at given prices, so each step's best point is a corner.
 */
class EnumerationTest {
    private static final int STEPS = 7;

    private record Plant(
            double[] fuel,
            double[] power,
            double[] fuelPrice,
            double[] load,
            double[] available,
            Commitment commitment) {
        static final double BACKUP_PRICE = 4;

        static Plant random(Random random) {
            double[] fuel = {1 + random.nextInt(5), 0, 0, 0};
            double[] power = {1 + random.nextInt(4), 0, 0, 0};
            for (int point = 1; point < fuel.length; point++) {
                fuel[point] = fuel[point - 1] + 1 + random.nextInt(9);
                power[point] = power[point - 1] + 1 + random.nextInt(5);
            }
            Commitment commitment = Commitment.builder()
                    .startCost(random.nextInt(8))
                    .runningCost(random.nextInt(3))
                    .minUp(Duration.ofMinutes(45L * random.nextInt(5)))
                    .minDown(Duration.ofHours(random.nextInt(4)))
                    .initiallyOn(random.nextBoolean())
                    .initialDuration(random.nextBoolean() ? null : Duration.ofHours(1))
                    .build();
            return new Plant(
                    fuel,
                    power,
                    random.doubles(STEPS, -1, 4).toArray(),
                    random.doubles(STEPS, 1, 16).toArray(),
                    random.doubles(STEPS).map(draw -> draw < 0.88 ? 1 : 0).toArray(),
                    commitment);
        }

        Case toCase() {
            Function<double[], Port> curve = points -> Port.builder()
                    .points(Arrays.stream(points).boxed().toList())
                    .build();
            Hub hub = Hub.builder("site")
                    .add(Supply.builder("fuel", "fuel")
                            .price(Series.of(fuelPrice))
                            .build())
                    .add(Supply.builder("backup", "power").price(BACKUP_PRICE).build())
                    .add(Converter.builder("unit")
                            .input("fuel", curve.apply(fuel))
                            .output("power", curve.apply(power))
                            .commitment(commitment)
                            .available(Series.of(available))
                            .build())
                    .add(Demand.builder("load", "power").load(Series.of(load)).build())
                    .build();
            return Case.builder(TimeAxis.builder(STEPS).build()).hub(hub).build();
        }

        /** The cheapest of each segment's ends, where a segment is cut at the load. */
        double costIfOn(int step) {
            double best = Double.POSITIVE_INFINITY;
            for (int segment = 0; available[step] > 0 && segment < 3 && power[segment] <= load[step]; segment++) {
                double slope = (fuel[segment + 1] - fuel[segment]) / (power[segment + 1] - power[segment]);
                for (double output : new double[] {power[segment], Math.min(power[segment + 1], load[step])}) {
                    double burnt = fuel[segment] + slope * (output - power[segment]);
                    best = Math.min(best, burnt * fuelPrice[step] + (load[step] - output) * BACKUP_PRICE);
                }
            }
            return best + ((Profile.Constant) commitment.runningCost()).value();
        }

        double cost(int pattern) {
            boolean on = commitment.initiallyOn();
            long minutes = commitment.initialDuration() == null
                    ? 1000
                    : commitment.initialDuration().toMinutes();
            boolean initialRun = on;
            double cost = 0;
            for (int step = 0; step < STEPS; step++, minutes += 60) {
                boolean now = (pattern >> step & 1) == 1;
                if (now != on) {
                    boolean excused = initialRun && available[step] == 0;
                    if (!excused && minutes < (on ? commitment.minUp() : commitment.minDown()).toMinutes()) {
                        return Double.POSITIVE_INFINITY;
                    }
                    cost += now ? ((Profile.Constant) commitment.startCost()).value() : 0;
                    on = now;
                    minutes = 0;
                    initialRun = false;
                }
                cost += on ? costIfOn(step) : load[step] * BACKUP_PRICE;
            }
            return cost;
        }
    }

    @Test
    void curvesAndCommitmentAgreeWithEnumeration() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Plant plant = Plant.random(new Random(seed * 7919L));
            double best = IntStream.range(0, 1 << STEPS)
                    .mapToDouble(plant::cost)
                    .min()
                    .orElseThrow();
            for (String formulation : List.of("auto", "tian")) {
                Result result = EXACT.formulation(formulation).solve(plant.toCase());
                if (Double.isInfinite(best)) {
                    assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.INFEASIBLE);
                } else {
                    assertThat(result.objective()).as("seed %d", seed).isCloseTo(best, within(1e-5));
                }
            }
        }
    }

    /** A store goes one way in each step: the best of all patterns, each a linear program with the other way shut. */
    @Test
    void neverBothAtOnceAgreesWithEnumeration() {
        int steps = 5;
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            double[] prices = new Random(seed * 7919L).doubles(steps, -3, 2).toArray();
            double best = Double.POSITIVE_INFINITY;
            for (int pattern = 0; pattern < 1 << steps; pattern++) {
                int ways = pattern;
                double[] charge = IntStream.range(0, steps)
                        .mapToDouble(step -> 9 * (ways >> step & 1))
                        .toArray();
                double[] discharge = Arrays.stream(charge).map(max -> 9 - max).toArray();
                Case fixed = store(prices, Series.of(charge), Series.of(discharge), false);
                best = Math.min(best, EXACT.prices(false).solve(fixed).objective());
            }
            Solves.assertOptimum(EXACT.solve(store(prices, Profile.of(9), Profile.of(9), true)), best);
        }
    }

    private static Case store(double[] prices, Profile charge, Profile discharge, boolean exclusive) {
        Hub hub = Hub.builder("site")
                .add(Supply.builder("grid", "power").price(Series.of(prices)).build())
                .add(Storage.builder("store", "power")
                        .capacity(10)
                        .lossPerHour(0.05)
                        .charge(Port.builder().max(charge).efficiency(0.8).build())
                        .discharge(Port.builder().max(discharge).efficiency(0.7).build())
                        .exclusive(exclusive)
                        .build())
                .add(Demand.builder("load", "power").load(3).build())
                .build();
        return Case.builder(TimeAxis.builder(prices.length).build()).hub(hub).build();
    }
}
