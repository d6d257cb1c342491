package org.hubwright.io.internal.foreign.matpower;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.core.model.Supply;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.hubwright.io.internal.foreign.common.Words;
import org.hubwright.io.internal.foreign.matlab.MatrixRow;

/** A row of gencost as a cost per hour: constant + linear × p + quadratic × p² + curve(p). */
record GeneratorCost(double constant, double linear, double quadratic, List<Supply.CostPoint> curve) {
    private static final int MODEL = 0;
    private static final int COUNT = 3;
    private static final int FIRST = 4;
    private static final int PIECEWISE = 1;

    /** How far rounding may have lifted a point above a convex curve, as a share of the greatest cost. */
    private static final double ROUNDING = 1e-6;

    static GeneratorCost of(MatrixRow row) {
        boolean piecewise = row.whole(MODEL, "the cost model", 1, 2) == PIECEWISE;
        int count = row.whole(COUNT, "the cost's n", 0, Integer.MAX_VALUE);
        long needed = piecewise ? 2L * count : count;
        Mistake.unless(
                needed <= row.size() - FIRST,
                "n is " + count + ", so " + needed + " values must follow it, but " + (row.size() - FIRST) + " do");
        return piecewise ? piecewise(row, count) : polynomial(row, count);
    }

    private static GeneratorCost polynomial(MatrixRow row, int count) {
        double[] byPower = new double[3];
        for (int power = 0; power < count; power++) {
            double coefficient = row.number(FIRST + count - 1 - power, "a cost coefficient");
            if (power < byPower.length) {
                byPower[power] = coefficient;
            } else if (coefficient != 0) {
                throw new Mistake("the cost is a polynomial of degree " + power + " or more (cubic or higher);"
                        + " give a quadratic or a piecewise linear one");
            }
        }
        Mistake.unless(
                byPower[2] >= 0,
                "the quadratic coefficient is " + Words.spell(byPower[2]) + "; a cost must be convex, so 0 or more");
        return new GeneratorCost(byPower[0], byPower[1], byPower[2], List.of());
    }

    private static GeneratorCost piecewise(MatrixRow row, int count) {
        List<Supply.CostPoint> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Supply.CostPoint point = new Supply.CostPoint(
                    row.number(FIRST + 2 * i, "a cost point's power"), row.number(FIRST + 2 * i + 1, "a point's cost"));
            Supply.CostPoint last = points.isEmpty() ? null : points.get(points.size() - 1);
            if (last == null || point.flow() > last.flow()) {
                points.add(point);
            } else if (!point.equals(last)) {
                throw new Mistake("the cost points must rise in power, but " + Words.spell(point.flow()) + " follows "
                        + Words.spell(last.flow()));
            }
        }
        Mistake.unless(points.size() >= 2, "a piecewise cost needs two points of different power");
        return new GeneratorCost(0, 0, 0, convex(points));
    }

    /** Leaves out the points that lie on a straight stretch but for rounding. */
    private static List<Supply.CostPoint> convex(List<Supply.CostPoint> points) {
        double greatest =
                points.stream().mapToDouble(p -> Math.abs(p.cost())).max().orElse(0);
        List<Supply.CostPoint> kept = new ArrayList<>();
        for (Supply.CostPoint next : points) {
            while (kept.size() >= 2) {
                Supply.CostPoint first = kept.get(kept.size() - 2);
                Supply.CostPoint middle = kept.get(kept.size() - 1);
                double share = (middle.flow() - first.flow()) / (next.flow() - first.flow());
                double excess = middle.cost() - first.cost() - share * (next.cost() - first.cost());
                if (excess < 0) {
                    break;
                }
                Mistake.unless(
                        excess <= ROUNDING * greatest,
                        "the piecewise cost is not convex: its slope falls at " + Words.spell(middle.flow()) + " MW");
                kept.remove(kept.size() - 1);
            }
            kept.add(next);
        }
        return kept;
    }
}
