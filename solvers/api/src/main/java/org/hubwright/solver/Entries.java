package org.hubwright.solver;

import java.util.Arrays;
import java.util.Objects;

/** The labels, stages and bounds of a program's columns, or of its rows. */
final class Entries {
    int size;
    String[] label = new String[16];
    int[] stage = new int[16];
    double[] lower = new double[16];
    double[] upper = new double[16];

    int add(String newLabel, int newStage, double newLower, double newUpper) {
        if (size == label.length) {
            copyArraysFrom(this, 2 * size);
        }
        label[size] = newLabel;
        stage[size] = newStage;
        size++;
        setBounds(size - 1, newLower, newUpper);
        return size - 1;
    }

    void setBounds(int index, double newLower, double newUpper) {
        Objects.checkIndex(index, size);
        if (Double.isNaN(newLower) || Double.isNaN(newUpper)) {
            throw new IllegalArgumentException("a bound of " + label[index] + " is not a number");
        }
        lower[index] = newLower;
        upper[index] = newUpper;
    }

    Entries copy() {
        Entries copy = new Entries();
        copy.size = size;
        copy.copyArraysFrom(this, Math.max(16, size));
        return copy;
    }

    private void copyArraysFrom(Entries source, int capacity) {
        label = Arrays.copyOf(source.label, capacity);
        stage = Arrays.copyOf(source.stage, capacity);
        lower = Arrays.copyOf(source.lower, capacity);
        upper = Arrays.copyOf(source.upper, capacity);
    }
}
