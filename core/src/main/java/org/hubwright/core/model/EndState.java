package org.hubwright.core.model;

/**
 * Where a level or temperature must be after the last step.
 *
 * @param cyclic whether it must be where it began
 * @param min the least value
 * @param max the greatest value
 */
public record EndState(boolean cyclic, double min, double max) {
    /** Where it began. */
    public static final EndState INITIAL = new EndState(true, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    /** Anywhere. */
    public static final EndState FREE = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Returns an end within a range. */
    public static EndState between(double min, double max) {
        return new EndState(false, min, max);
    }
}
