package org.hubwright.core.model;

/** One flow of a component: where a carrier enters or leaves it. */
public record Terminal(String component, Side side, String carrier) {
    @Override
    public String toString() {
        return component + (side == Side.IN ? ".in." : ".out.") + carrier;
    }
}
