package org.hubwright.core.model;

/** The side of a component on which a flow lies. */
public enum Side {
    /** Into the component: a load, a charge, a converter's input, a sale, an export to a network. */
    IN,
    /** Out of the component: a purchase, a discharge, a converter's output, an import from a network. */
    OUT
}
