package org.hubwright.solver;

/**
 * Whether a solver can be used.
 *
 * @param detail its version if it can; otherwise why not, and how to get it
 */
public record Availability(boolean available, String detail) {
    /** Returns the availability of an installed solver. */
    public static Availability of(String version) {
        return new Availability(true, version);
    }

    /** Returns the availability of a solver that cannot be used. */
    public static Availability missing(String reasonAndRemedy) {
        return new Availability(false, reasonAndRemedy);
    }
}
