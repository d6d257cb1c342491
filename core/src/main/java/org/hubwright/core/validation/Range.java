package org.hubwright.core.validation;

import org.hubwright.core.internal.Numbers;

/** The values that a number may take. */
enum Range {
    FINITE("must be a finite number"),
    NOT_NEGATIVE("must be 0 or more"),
    POSITIVE("must be more than 0"),
    LIMIT("must be 0 or more; leave it out for no limit"),
    CEILING("must be a number; leave it out for no limit"),
    FLOOR("must be a number; leave it out for no limit"),
    SHARE("must be from 0 to 1"),
    YIELD("must be more than 0 and at most 1"),
    SWITCH("must be 0 or 1");

    /** Solvers read 1e20 as infinity, and products of such numbers overflow. */
    private static final double LARGEST = 1e18;

    private final String rule;

    Range(String rule) {
        this.rule = rule;
    }

    boolean holds(double value) {
        if (this == LIMIT) {
            return value >= 0;
        } else if (this == CEILING) {
            return value >= -LARGEST;
        } else if (this == FLOOR) {
            return value <= LARGEST;
        } else if (this == SWITCH) {
            return value == 0 || value == 1;
        }
        boolean aboveLeast =
                this == FINITE ? value >= -LARGEST : (this == POSITIVE || this == YIELD) ? value > 0 : value >= 0;
        return aboveLeast && value <= (this == SHARE || this == YIELD ? 1 : LARGEST);
    }

    /** Says what a value outside the range should have been. */
    String advice(double value) {
        boolean share = this == SHARE || this == YIELD;
        if (share && value > 1 && value <= 100) {
            return rule + "; for a percentage write " + Numbers.brief(value) + "%";
        }
        if (!share && this != SWITCH && Math.abs(value) > LARGEST && holds(Math.signum(value))) {
            return "must be finite, and at most 1e18 in size";
        }
        return rule;
    }
}
