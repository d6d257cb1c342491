package org.hubwright.formulation.internal.component.converter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Linears;
import org.hubwright.formulation.internal.site.SiteModel;
import org.jspecify.annotations.Nullable;

/**
 * Cuts that tie one port of a curve to its carrier's balance. The relaxation can meet a load by mixing a point above
 * it with one below; a real unit at either needs a store or the grid to make up the difference.
 *
 * <p>Measure each other flow from its nearer bound, and let H be the sum of those that can then only fill the gap that
 * the port leaves. H ≥ max(0, gap), which is linear between neighbouring points except where the gap changes sign.
 * Lowering one end of such a segment gives values h with H ≥ Σ h × weight.
 */
final class BalanceCuts {
    /** The least violation that is worth a row, as a share of the port's largest point. */
    private static final double WORTHWHILE = 1e-4;

    private final SiteModel site;
    private final Terminal port;
    private final List<Double> points;
    private final Linear[] weights;
    private final Linear on;
    private @Nullable List<Terminal> others;

    BalanceCuts(SiteModel site, Terminal port, List<Double> points, Linear[] weights, Linear on) {
        this.site = site;
        this.port = port;
        this.points = points;
        this.weights = weights;
        this.on = on;
    }

    /** Adds the cut for a shortage and that for an excess, where a point breaks them. */
    void separate(int index, double[] point) {
        others = others == null ? site.others(port) : others;
        for (int direction = 1; !others.isEmpty() && direction >= -1; direction -= 2) {
            List<Linear> filling = new ArrayList<>();
            double gap = 0;
            for (Terminal other : others) {
                Linear flow = site.flows().get(other);
                double lower = lower(other, flow, index);
                double upper = site.model().exactFlowBounds().of(site.place(), other)[index];
                double value = flow.valueAt(index, point);
                int sign = direction * sign(other);
                // In between, take the bound from which the flow does not count.
                boolean atLower = value - lower <= site.model().negligibleFlow();
                boolean atUpper = upper - value <= site.model().negligibleFlow();
                boolean fromUpper = !atLower && (atUpper || upper - value < value - lower);
                double bound = fromUpper ? upper : lower;
                gap -= sign * bound;
                if (upper > lower && fromUpper == (sign < 0)) {
                    filling.add(flow.minus(Linear.constant(bound)).times(sign));
                }
            }
            addIfBroken(index, point, Linear.sum(filling), gap, direction * sign(port));
        }
    }

    private void addIfBroken(int index, double[] point, Linear filling, double gapWhenOff, int sign) {
        double[] gaps =
                points.stream().mapToDouble(flow -> gapWhenOff - sign * flow).toArray();
        double[] heights = Arrays.stream(gaps).map(gap -> Math.max(0, gap)).toArray();
        for (int left = 0; left + 1 < gaps.length; left++) {
            if ((gaps[left] > 0) != (gaps[left + 1] > 0)) {
                int open = gaps[left] > 0 ? left : left + 1;
                int closed = 2 * left + 1 - open;
                if (weights[open].valueAt(index, point) * gaps[open]
                        <= -weights[closed].valueAt(index, point) * gaps[closed]) {
                    heights[open] = 0;
                } else {
                    heights[closed] = gaps[closed];
                }
            }
        }
        List<Linear> needed = new ArrayList<>(List.of(Linear.ONE.minus(on).times(Math.max(0, gapWhenOff))));
        for (int each = 0; each < heights.length; each++) {
            needed.add(weights[each].times(heights[each]));
        }
        Linear surplus = filling.minus(Linear.sum(needed));
        if (surplus.valueAt(index, point) < -WORTHWHILE * Collections.max(points)) {
            site.model()
                    .row(site.flows().label(port) + ".cut", index)
                    .add(surplus, index, 1)
                    .atLeast(0);
        }
    }

    private double lower(Terminal terminal, Linear flow, int index) {
        double known = site.least(terminal, index);
        return Math.max(known, Linears.onlyRises(flow, index) ? flow.constantAt(index) : 0);
    }

    private static int sign(Terminal terminal) {
        return terminal.side() == Side.OUT ? 1 : -1;
    }
}
