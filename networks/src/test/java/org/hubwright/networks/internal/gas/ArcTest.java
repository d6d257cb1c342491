package org.hubwright.networks.internal.gas;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ArcTest {
    /** A line that cut the curve would make the bound false; one that did not touch it would be weaker than need be. */
    @Property(tries = 300, seed = "7")
    void supportsTouchTheCurveAndNeverCutIt(
            @ForAll @IntRange(min = -20, max = 20) int start,
            @ForAll @IntRange(max = 20) int length,
            @ForAll @IntRange(min = -25, max = 45) int where) {
        Arc arc = new Arc(start / 20.0, (start + length) / 20.0);
        double leastAbove = Double.POSITIVE_INFINITY;
        double leastBelow = Double.POSITIVE_INFINITY;
        for (int point = 0; point <= 1000; point++) {
            double flow = arc.from() + (arc.to() - arc.from()) * point / 1000;
            leastBelow = Math.min(
                    leastBelow, GasPipe.curve(flow) - arc.below(where / 20.0).at(flow));
            leastAbove = Math.min(leastAbove, arc.above(where / 20.0).at(flow) - GasPipe.curve(flow));
        }
        assertThat(leastBelow).isBetween(-1e-12, 1e-6);
        assertThat(leastAbove).isBetween(-1e-12, 1e-6);
    }
}
