package org.hubwright.core.model;

import org.jspecify.annotations.Nullable;

/** A part of a hub or node. */
public sealed interface Component permits Supply, Demand, Converter, Storage, Building, Pipe, Connection {
    /** Returns its name, unique within its hub or node. */
    String name();

    /** Returns what building it costs, or null if it is simply there. */
    default @Nullable Investment invest() {
        return null;
    }
}
