package org.hubwright.matrix;

import java.util.Arrays;

/** The part of a flow that stems from one source: its weighted energy at each index, and the input spent on it. */
final class Parcel {
    final double[] energy;
    final double[] input;

    Parcel(int size) {
        energy = new double[size];
        input = new double[size];
    }

    double totalEnergy() {
        return Arrays.stream(energy).sum();
    }

    double totalInput() {
        double sum = 0;
        for (double part : input) {
            sum += part;
        }
        return sum;
    }
}
