package org.hubwright.core.model;

import org.jspecify.annotations.Nullable;

/**
 * The terms on which investments are spread over the years.
 *
 * @param interest the rate per year, 0.05 for 5%
 * @param lifetime the years over which an investment is paid, unless it has its own; null if each has
 */
public record Finance(double interest, @Nullable Double lifetime) {
    /** Makes terms with a lifetime for all investments that have none of their own. */
    public Finance(double interest, double lifetime) {
        this(interest, Double.valueOf(lifetime));
    }
}
