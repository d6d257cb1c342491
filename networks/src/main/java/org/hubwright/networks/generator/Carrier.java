package org.hubwright.networks.generator;

import org.hubwright.core.model.Demand;

/** The four networks and what they carry. */
enum Carrier {
    POWER("power", "electricity"),
    GAS("gas", "gas"),
    WIND("wind", "wind"),
    HEAT("heat", "heat");

    final String network;
    final String carrier;

    Carrier(String network, String carrier) {
        this.network = network;
        this.carrier = carrier;
    }

    static String node(int index) {
        return "n" + (index + 1);
    }

    Demand load(double peak) {
        return Demand.builder("load", carrier).load(Day.scaled(Day.LOAD, peak)).build();
    }
}
