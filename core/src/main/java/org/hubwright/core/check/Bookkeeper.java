package org.hubwright.core.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Totals;

/** Adds up a schedule's weighted totals, and how far the tolerances of its flows could move each. */
final class Bookkeeper {
    private final Timeline timeline;
    private final double noise;
    private final double[] weights;
    private final Map<Key, Map<Totals.CostKind, Double>> costs = new LinkedHashMap<>();
    private final Map<Objective, Double> slack = new EnumMap<>(Objective.class);
    private double emissions;
    private double primaryEnergy;
    private double unserved;

    Bookkeeper(Timeline timeline, Tolerances tolerances) {
        this.timeline = timeline;
        noise = tolerances.noise();
        weights = new double[timeline.size()];
        for (int first = 0; first < weights.length; first += timeline.steps()) {
            Arrays.fill(weights, first, first + timeline.steps(), timeline.weight(first));
        }
    }

    /** Books a price per unit of energy. A sale is booked as income. */
    void energy(Key owner, Totals.CostKind kind, Profile price, double[] flow) {
        double amount = total(Objective.COST, price, flow);
        book(owner, kind, kind == Totals.CostKind.SALE ? -amount : amount);
    }

    /** Books a cost per hour of something that is not a flow. */
    void hourly(Key owner, Totals.CostKind kind, Profile rate, double[] amounts) {
        events(owner, kind, rate, Vectors.times(amounts, timeline.hours()));
    }

    /** Books a cost per event, whatever the length of a step. */
    void events(Key owner, Totals.CostKind kind, Profile cost, double[] counts) {
        if (!Profile.is(cost, 0)) {
            lump(owner, kind, weighted(Vectors.times(timeline.values(cost), counts)));
        }
    }

    /** Books an amount that needs no further weight. */
    void lump(Key owner, Totals.CostKind kind, double amount) {
        add(slack, Objective.COST, Tolerances.RELATIVE * Math.abs(amount));
        book(owner, kind, amount);
    }

    void factors(Supply supply, double[] bought) {
        emissions += total(Objective.EMISSIONS, supply.emissions(), bought);
        primaryEnergy += total(Objective.PRIMARY_ENERGY, supply.primaryEnergy(), bought);
    }

    void unserved(double[] shortfall) {
        unserved += weighted(shortfall) * timeline.hours();
    }

    Totals totals() {
        List<Totals.Cost> split = new ArrayList<>();
        double investment = 0;
        double operation = 0;
        for (Map.Entry<Key, Map<Totals.CostKind, Double>> entry : costs.entrySet()) {
            for (Totals.CostKind kind : Totals.CostKind.values()) {
                double amount = entry.getValue().getOrDefault(kind, 0.0);
                if (amount != 0) {
                    split.add(new Totals.Cost(entry.getKey().column(), kind, amount));
                }
                if (kind == Totals.CostKind.INVESTMENT) {
                    investment += amount;
                } else {
                    operation += amount;
                }
            }
        }
        return new Totals(investment, operation, emissions, primaryEnergy, unserved, split);
    }

    void checkLimits(Case input, Tally tally) {
        Totals totals = totals();
        for (Objective objective : Objective.values()) {
            double total = totals.of(objective);
            double cap = input.limits().getOrDefault(objective, Double.POSITIVE_INFINITY);
            double tolerance = slack.getOrDefault(objective, 0.0);
            tally.count(1);
            tally.residual(total - cap, tolerance);
            if (!Double.isFinite(total)) {
                tally.fail("the total of " + objective.key() + " is not a finite number");
            } else if (total - cap > tolerance) {
                tally.fail("the total of " + objective.key() + " is " + Numbers.brief(total) + ", which is "
                        + Numbers.brief(total - cap) + " above its limit (" + Numbers.brief(cap) + ")");
            }
        }
    }

    private double total(Objective objective, Profile factor, double[] flow) {
        if (Profile.is(factor, 0)) {
            return 0;
        }
        double[] factors = timeline.values(factor);
        double sum = 0;
        double doubt = 0;
        for (int i = 0; i < flow.length; i++) {
            if (flow[i] != 0) {
                double term = weights[i] * factors[i] * flow[i];
                sum += term;
                doubt += Math.abs(term) * (Math.abs(flow[i]) <= noise ? 1 : Tolerances.RELATIVE);
            }
        }
        add(slack, objective, doubt * timeline.hours());
        return sum * timeline.hours();
    }

    private double weighted(double[] values) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * values[i];
        }
        return sum;
    }

    private void book(Key owner, Totals.CostKind kind, double amount) {
        if (amount != 0) {
            Map<Totals.CostKind, Double> byKind = costs.get(owner);
            if (byKind == null) {
                byKind = new EnumMap<>(Totals.CostKind.class);
                costs.put(owner, byKind);
            }
            add(byKind, kind, amount);
        }
    }

    private static <K> void add(Map<K, Double> sums, K key, double amount) {
        sums.put(key, sums.getOrDefault(key, 0.0) + amount);
    }
}
