package org.hubwright.networks.generator;

import java.util.Random;

/** Random numbers that every JVM draws alike: the algorithms of {@link Random} and {@link StrictMath} are fixed. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        // Random's first draws hardly differ between neighbouring seeds, and it drops a seed's top bits.
        long mixed = seed * 0x9E3779B97F4A7C15L;
        random = new Random(mixed ^ (mixed >>> 29));
    }

    double share() {
        return random.nextDouble();
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    /** Draws a number with three decimals, which files show as it is. */
    double between(double least, double most) {
        return rounded(least + (most - least) * share());
    }

    double exponential(double mean) {
        return -mean * StrictMath.log(1 - share());
    }

    /** Returns the numbers from 0 to count - 1 in random order. */
    int[] shuffled(int count) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int other = below(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
