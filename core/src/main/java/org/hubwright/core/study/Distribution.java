package org.hubwright.core.study;

import java.util.List;

/** What a sample draws a value from. A unit, such as {@code EUR/MWh}, is written after the number; it may be empty. */
public sealed interface Distribution {
    /** Any number in a range, all equally likely. */
    record Uniform(double min, double max, String unit) implements Distribution {}

    /** The normal distribution, cut to a range whose ends may be infinite. */
    record Normal(double mean, double deviation, double min, double max, String unit) implements Distribution {}

    /** A number in a range, most likely at the mode. */
    record Triangular(double min, double mode, double max, String unit) implements Distribution {}

    /** One of some values as a case file would write them, all equally likely. */
    record Choice(List<String> values) implements Distribution {
        /** Copies the list. */
        public Choice {
            values = List.copyOf(values);
        }
    }
}
