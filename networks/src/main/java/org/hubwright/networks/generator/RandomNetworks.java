package org.hubwright.networks.generator;

import org.hubwright.core.model.Case;
import org.hubwright.core.validation.InvalidInputException;

/**
 * Random power, gas, wind and heat networks coupled by hubs, as in section 4.1 of Almassalkhi and Hiskens. Every case
 * can serve all its loads, and the same values give the same case on any JVM.
 *
 * @param seed decides everything that is random
 * @param hubs the number of hubs, up to 20,000; the networks keep the proportions of the paper's Table 2
 * @param steps the number of hours, from midnight
 * @param storage whether hubs have stores; all else is the same without them
 */
public record RandomNetworks(long seed, int hubs, int steps, boolean storage) {
    /** The size of the paper's Table 2: 102 hubs and 250 nodes over 24 hours. */
    public static final RandomNetworks TABLE_2 = new RandomNetworks(1, 102, 24, true);

    private static final int MOST_HUBS = 20_000;
    private static final int MOST_STEPS = 1_000_000;

    /**
     * Checks the sizes.
     *
     * @throws InvalidInputException if one is out of range
     */
    public RandomNetworks {
        requireRange("hubs", hubs, MOST_HUBS);
        requireRange("steps", steps, MOST_STEPS);
    }

    /** Returns the case. */
    public Case generate() {
        return new CoupledNetworks(this).build();
    }

    private static void requireRange(String name, int value, int most) {
        if (value < 1 || value > most) {
            throw new InvalidInputException(
                    "the number of " + name + " is " + value + "; it must be from 1 to " + most);
        }
    }
}
