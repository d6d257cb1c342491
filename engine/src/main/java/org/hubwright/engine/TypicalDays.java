package org.hubwright.engine;

import java.util.Locale;
import org.hubwright.core.validation.InvalidInputException;

/**
 * How a long horizon is condensed to choose a design.
 *
 * @param count the number of typical days; the extreme days come on top
 * @param method how similar days are found, and what stands for them
 * @param seed the seed of the clustering: the same seed gives the same days
 */
public record TypicalDays(int count, Method method, long seed) {
    /** A way to cluster days. Both keep the sum of every series but those of availability. */
    public enum Method {
        /** A typical day is the mean of the days that it stands for. */
        K_MEANS,
        /** A typical day is the most central of the days that it stands for, adjusted to their mean energy. */
        K_MEDOIDS;

        /** Returns its name on the command line and in results. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * Checks the count.
     *
     * @throws InvalidInputException if it is below 1
     */
    public TypicalDays {
        if (count < 1) {
            throw new InvalidInputException("the number of typical days must be at least 1, but is " + count);
        }
    }

    /** Returns this many days by k-means, with the seed 1. */
    public static TypicalDays of(int count) {
        return new TypicalDays(count, Method.K_MEANS, 1);
    }
}
