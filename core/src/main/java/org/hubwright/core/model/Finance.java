package org.hubwright.core.model;

/**
 * The terms on which investments are spread over the years.
 *
 * @param interest the rate per year, 0.05 for 5%
 * @param lifetime the years over which an investment is paid, unless it has its own; NaN if each has
 */
public record Finance(double interest, double lifetime) {}
