package org.hubwright.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.engine.Solves.EXACT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.engine.Hubwright;
import org.hubwright.engine.Solves;
import org.hubwright.io.Cases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plans against enumeration: every whole number of units, and for free sizes a grid and the chosen size's neighbours. */
class CatalogueTest {
    private static final Hubwright AUTO = EXACT.prices(false);

    static IntStream seeds() {
        return IntStream.range(0, Solves.SEEDS / 2);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void thePlanIsTheBestOfAllDesigns(int seed) {
        Catalogue catalogue = new Catalogue(seed);
        Case open = catalogue.open();
        String text = Cases.toYaml(open);

        Result plan = AUTO.solve(open);
        double best = cheapest(catalogue, sizesToTry(catalogue, plan), new double[catalogue.items.size()], 0);

        Solves.assertSame(AUTO.formulation("wang").solve(open), plan, text);
        assertThat(plan.status()).as(text).isEqualTo(Double.isFinite(best) ? Status.OPTIMAL : Status.INFEASIBLE);
        if (plan.checked() != null) {
            assertThat(plan.objective()).as(text).isCloseTo(best, within(1e-3));
            Result again = AUTO.solve(Cases.parse(Cases.toYaml(Hubwright.design(plan))));
            Solves.assertSame(again, plan, text);
            assertThat(again.totals().operation())
                    .as(text)
                    .isCloseTo(plan.totals().operation(), within(1e-3));
        }
    }

    private static List<double[]> sizesToTry(Catalogue catalogue, Result plan) {
        List<double[]> sizes = new ArrayList<>();
        for (Catalogue.Item item : catalogue.items) {
            Catalogue.Terms terms = item.terms();
            double chosen = plan.checked() == null
                    ? 3
                    : plan.schedule().keys().stream()
                            .filter(key -> key.quantity() == Quantity.UNITS
                                    && key.column().equals(item.column()))
                            .mapToDouble(key -> plan.schedule().get(key)[0])
                            .sum();
            DoubleStream all = terms.whole()
                    ? DoubleStream.of(0, 1, 2, 3)
                    : DoubleStream.of(0, 2, chosen, 0.9 * chosen, chosen + 0.3);
            sizes.add(all.map(units -> units < 1e-9 ? 0 : units)
                    .map(units -> Math.max(terms.min(), Math.min(terms.max(), units)))
                    .distinct()
                    .toArray());
        }
        return sizes;
    }

    private static double cheapest(Catalogue catalogue, List<double[]> sizes, double[] units, int next) {
        if (next == units.length) {
            Catalogue.Wire wire = catalogue.wire;
            boolean forced = wire.use().equals("forced");
            boolean mayWire = !wire.use().equals("forbidden") && (!forced || units[0] >= 1 - 1e-9);
            boolean mayNot = wire.use().equals("forbidden") || (!forced && wire.yearlyCost() > 0);
            return Math.min(
                    mayWire ? cost(catalogue, units, true) + wire.yearlyCost() : Double.POSITIVE_INFINITY,
                    mayNot ? cost(catalogue, units, false) : Double.POSITIVE_INFINITY);
        }
        double best = Double.POSITIVE_INFINITY;
        for (double size : sizes.get(next)) {
            units[next] = size;
            best = Math.min(best, cheapest(catalogue, sizes, units, next + 1));
        }
        return best;
    }

    private static double cost(Catalogue catalogue, double[] units, boolean wired) {
        Result operated = AUTO.solve(catalogue.built(units, wired));
        return operated.checked() == null
                ? Double.POSITIVE_INFINITY
                : operated.objective()
                        + IntStream.range(0, units.length)
                                .mapToDouble(
                                        at -> catalogue.items.get(at).terms().perYear(units[at]))
                                .sum();
    }
}
