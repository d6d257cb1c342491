package org.hubwright.core.model;

import java.util.List;

/** A hub or a node, seen as a place that holds components. */
public record Site(Place place, List<Component> components) {
    /** Copies the list. */
    public Site {
        components = List.copyOf(components);
    }
}
