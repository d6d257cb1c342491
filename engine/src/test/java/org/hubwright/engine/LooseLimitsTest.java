package org.hubwright.engine;

import static org.hubwright.engine.Solves.assertOptimum;
import static org.hubwright.engine.Solves.assertValues;
import static org.hubwright.engine.Solves.solve;

import org.hubwright.core.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Either-or rules whose flows have no limit, or one far too large for a big-M. */
class LooseLimitsTest {
    @ParameterizedTest
    @ValueSource(strings = {".inf", "1e9"})
    void aUnitThatIsOffCarriesNothing(String max) {
        Result result = solve(2, """
                supplies: {gas: {carrier: gas, price: 1}}
                converters: {boiler: {in: gas, out: {heat: {min: 5, max: %s}}, commitment: {start_cost: 7}}}
                demands: {rooms: {carrier: heat, load: [10, 2], surplus_cost: 0}}
                """.formatted(max));
        assertOptimum(result, 7 + 10 + 5);
        assertValues(result.schedule().price("site", "rooms"), 1, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {".inf", "1e9"})
    void aSupplyDoesNotSellWhatItBuys(String max) {
        Result result = solve(24, """
                supplies:
                  grid: {carrier: power, price: 1, max: %1$s, sell: {price: 5, max: %1$s}}
                  diesel: {carrier: power, price: 10}
                demands: {load: {carrier: power, load: 5, surplus_cost: 0}}
                """.formatted(max));
        assertOptimum(result, 24 * 5);
        assertValues(new double[] {result.schedule().price("site", "load")[0]}, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {".inf", "1e9"})
    void aReversibleDeviceRunsOneWay(String max) {
        assertOptimum(solve(24, """
                supplies: {grid: {carrier: power, price: 1}, steam: {carrier: heat, price: 3}, ice: {carrier: cold, price: 4}}
                converters:
                  heater: {in: {power: {max: %1$s}}, out: {heat: 2}, excludes: chiller}
                  chiller: {in: {power: {max: %1$s}}, out: {cold: 2}}
                demands:
                  rooms: {carrier: heat, load: 10, surplus_cost: 0}
                  servers: {carrier: cold, load: 10, surplus_cost: 0}
                """.formatted(max)), 24 * (30 + 5));
    }

    /** Given 1e9 as a big-M, HiGHS proves that the plant should stay off. */
    @ParameterizedTest
    @ValueSource(strings = {".inf", "1e9"})
    void aHugeLimitGivesNoFalseBound(String max) {
        assertOptimum(solve(3, """
                supplies:
                  grid: {carrier: power, price: [1, 6, 5], max: %1$s, sell: {price: [5, 5, 0], max: %1$s}}
                  gas: {carrier: gas, price: 1.1}
                  steam: {carrier: heat, price: 7}
                converters:
                  chp: {in: gas, out: {heat: {efficiency: 0.5, min: 3, max: %1$s}, power: 0.1}, commitment: {start_cost: 2}}
                demands: {lights: {carrier: power, load: [0, 6, 9]}, rooms: {carrier: heat, load: [5, 4, 3], surplus_cost: 1}}
                """.formatted(max)), 2 + 12 * 2.2 - 5 + (6 - 0.8) * 6 + (9 - 0.6) * 5);
    }

    /** The battery fills for nothing in step 1 and sells in step 3. Reselling ties with that in the relaxation. */
    @Test
    void aValidOptimumIsNotLostInRepair() {
        assertOptimum(solve(3, """
                supplies:
                  grid: {carrier: power, price: [0, 4, 0], max: 1000, sell: {price: [2, 1, 2], max: 1000}}
                  gas: {carrier: gas, price: 1.1}
                  diesel: {carrier: power, price: 9}
                  steam: {carrier: heat, price: 7}
                converters:
                  boiler: {in: gas, out: {heat: {efficiency: 0.5, max: 1000, min: 3}}, commitment: {start_cost: 2, min_up: 2h}}
                  engine: {in: {gas: {points: [0, 9, 12]}}, out: {power: {points: [0, 2, 6]}}}
                storages: {battery: {carrier: power, capacity: 6, charge: {efficiency: 0.7, max: 1000}, discharge: {max: 1000}}}
                demands:
                  lights: {carrier: power, load: [1, 0, 0], surplus_cost: 2}
                  rooms: {carrier: heat, load: [3, 5, 7], surplus_cost: 1}
                """), 2 + 15 * 2.2 - 6 * 2);
    }

    @Test
    void aStoreWithoutLimitsWastesOnlyAcrossSteps() {
        assertOptimum(solve(2, """
                supplies: {grid: {carrier: power, price: -1}}
                storages: {battery: {carrier: power, charge: {efficiency: 0.5}}}
                demands: {load: {carrier: power, load: 10, surplus_cost: 5}}
                """), -(10 + 20));
    }

    @Test
    void aStoreBetweenTwoCarriersMayGain() {
        assertOptimum(solve(2, """
                supplies: {grid: {carrier: power, price: 1}}
                storages: {tank: {initial: 0, charge: {carrier: power, efficiency: 3}, discharge: {carrier: heat}}}
                demands: {rooms: {carrier: heat, load: [0, 9]}}
                """), 3);
    }

    @Test
    void aWholeCandidateWithNoLimitIsBuiltOnlyIfItPays() {
        for (int cost : new int[] {30, 50}) {
            Result result = Solves.solve(1, """
                    supplies: {gas: {carrier: gas, price: 1}, backup: {carrier: heat, price: 5}}
                    converters: {boiler: {in: gas, out: heat, invest: {yearly_cost: %d}}}
                    demands: {rooms: {carrier: heat, load: 10, surplus_cost: 0}}
                    """.formatted(cost));
            Solves.assertOptimum(result, Math.min(cost + 10, 50));
        }
    }
}
