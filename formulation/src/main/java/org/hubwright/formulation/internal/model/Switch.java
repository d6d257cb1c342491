package org.hubwright.formulation.internal.model;

/**
 * A binary that must be 1 for a size to be above 0, where no row ties the two safely. The engine branches on it.
 *
 * @param binary the binary's column
 * @param size the size's column
 */
public record Switch(int binary, int size) {}
