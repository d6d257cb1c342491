package org.hubwright.formulation;

import java.util.Set;
import org.hubwright.core.validation.InvalidInputException;

/**
 * A way to express a hub's wiring in a program. The components' own equations, the networks and the totals are added
 * for it, so every formulation takes every feature. One instance serves many threads.
 */
public interface Formulation {
    /** A choice that a formulation makes about the shared equations. None of them changes the optimum. */
    enum Trait {
        /** A binary for each exclusive storage and step from the start, instead of only where one is needed. */
        STORAGE_BINARIES,
        /** Curves as weights with an adjacency binary for each segment and step from the start. */
        ADJACENCY_BINARIES,
        /** In a hub with candidates, a binary for each whole unit and for each branch. */
        DESIGN_BINARIES
    }

    /** Returns one line on the method, for listings. */
    String description();

    /**
     * States that what leaves the hub's sources along its branches is what arrives at its sinks.
     *
     * @throws InvalidInputException if the method cannot express this hub
     */
    void wire(HubModel hub);

    /** Returns the choices that differ from the leanest program. */
    default Set<Trait> traits() {
        return Set.of();
    }
}
