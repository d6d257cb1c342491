package org.hubwright.matrix.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.hubwright.core.model.Timeline;

/** Evaluates formulas in efficiencies at every index of a timeline. */
public final class Coefficients {
    private final HubGraph graph;
    private final Timeline timeline;
    private final Map<Map<Map<Symbol, Integer>, Double>, double[]> known = new HashMap<>();

    public Coefficients(HubGraph graph, Timeline timeline) {
        this.graph = graph;
        this.timeline = timeline;
    }

    /** Returns a formula's values with each dispatch factor in it taken as 1. The array must not be changed. */
    public double[] of(Formula formula) {
        return known.computeIfAbsent(formula.terms(), terms -> {
            double[] sum = new double[timeline.size()];
            terms.forEach((powers, number) -> {
                double[] term = of(powers);
                for (int index = 0; index < sum.length; index++) {
                    sum[index] += number * term[index];
                }
            });
            return sum;
        });
    }

    /** Returns the product of the efficiencies among these symbols. */
    public double[] of(Map<Symbol, Integer> powers) {
        double[] product = new double[timeline.size()];
        Arrays.fill(product, 1);
        powers.forEach((symbol, power) -> {
            if (symbol.kind() == Symbol.Kind.EFFICIENCY) {
                double[] efficiency = timeline.values(Symbol.efficiencyProfile(graph, symbol.index()));
                for (int index = 0; index < product.length; index++) {
                    product[index] *= power == 1 ? efficiency[index] : Math.pow(efficiency[index], power);
                }
            }
        });
        return product;
    }
}
