package org.hubwright.formulation.internal.model;

import org.hubwright.core.model.Place;
import org.hubwright.core.result.Finding;
import org.hubwright.formulation.Linear;
import org.jspecify.annotations.Nullable;

/** The amount by which an elastic model may break one rule. */
public record Slack(Rule rule, Subject subject, Linear amount) {
    /** The families of rules, in the order in which a diagnosis tries giving up each. */
    public enum Rule {
        CAP(Finding.Kind.LIMIT),
        TEMPERATURE(Finding.Kind.LIMIT),
        DEMAND(Finding.Kind.SHORTFALL),
        RAMP(Finding.Kind.LIMIT),
        OUTLET(Finding.Kind.EXCESS),
        LEVEL(Finding.Kind.LIMIT),
        INLET(Finding.Kind.SHORTFALL),
        /** The limits of networks: pressures, angles. */
        NETWORK(Finding.Kind.LIMIT),
        MINIMUM(Finding.Kind.LIMIT);

        private final Finding.Kind kind;

        Rule(Finding.Kind kind) {
            this.kind = kind;
        }

        public Finding.Kind kind() {
            return kind;
        }
    }

    /** What an amount is. */
    public enum Measure {
        POWER,
        ENERGY,
        KELVIN,
        /** A number at each index whose unit the text names. */
        PLAIN,
        /** One number for the whole case. */
        TOTAL
    }

    /**
     * What a slack is about.
     *
     * @param owner its name as in result columns
     * @param text the finding without its time; the last {@code %s} stands for the amount and its unit
     * @param place where to look for the cause, if anywhere
     * @param carrier the carrier that is short or left over there
     */
    public record Subject(
            String owner,
            String text,
            Measure measure,
            @Nullable Place place,
            String carrier) {
        /** Returns a subject with no cause to look for. */
        public static Subject of(String owner, String predicate, Measure measure) {
            return new Subject(owner, owner + " " + predicate, measure, null, "");
        }

        boolean isPower() {
            return measure == Measure.POWER || measure == Measure.ENERGY;
        }
    }
}
