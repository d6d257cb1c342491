package org.hubwright.formulation;

/** Further constraints, added to every case under every formulation. The checker does not know of them. */
@FunctionalInterface
public interface Extension {
    /** Adds rows to a model whose flows, levels and units are all defined. One solve may call this for several models. An {@link IllegalArgumentException} reaches the user as a case that the extension does not fit. */
    void addTo(Model model);
}
