package org.hubwright.io.internal.foreign.common;

import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Supply;

/** Generators whose output may be negative, as supplies. */
public final class Generators {
    private Generators() {}

    /**
     * Starts a supply whose net flow p lies in a range and costs linear × p + quadratic × p². The part below zero is a
     * sale at the same price and the same quadratic cost, which keeps the cost exact and convex.
     */
    public static Supply.Builder between(
            String name, String carrier, Profile least, Profile most, Profile linear, Profile quadratic) {
        Supply.Builder supply = Supply.builder(name, carrier).price(linear).quadraticCost(quadratic);
        if (!(least instanceof Profile.Constant low) || low.value() >= 0) {
            return supply.port(Port.builder().min(least).max(most).build());
        }
        Port.Builder sold = Port.builder().max(-low.value());
        Port.Builder bought = Port.builder().max(most);
        if (most instanceof Profile.Constant high && high.value() < 0) {
            sold.min(-high.value());
            bought.max(0);
        }
        return supply.port(bought.build()).sell(new Sale(sold.build(), linear, quadratic));
    }
}
