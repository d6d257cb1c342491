package org.hubwright.core.model;

/** A value for each step: one number, a list, or a scaled series of the case. {@link Timeline} resolves it. */
public sealed interface Profile permits Profile.Constant, Profile.Reference, Series {
    /** 0 in every step. */
    Profile ZERO = new Constant(0);
    /** 1 in every step. */
    Profile ONE = new Constant(1);
    /** No limit in any step. */
    Profile UNLIMITED = new Constant(Double.POSITIVE_INFINITY);

    /** The same value in every step. */
    record Constant(double value) implements Profile {}

    /** A series of the case or its scenario, times a scale, plus an offset. */
    record Reference(String series, double scale, double offset) implements Profile {}

    /** Returns the same value in every step. */
    static Profile of(double value) {
        return new Constant(value);
    }

    /** Returns a series of the case by name. */
    static Profile series(String name) {
        return new Reference(name, 1, 0);
    }

    /** Returns whether a profile is given as this one number; a series that holds only that number is not. */
    static boolean is(Profile profile, double value) {
        return profile instanceof Constant constant && constant.value() == value;
    }
}
