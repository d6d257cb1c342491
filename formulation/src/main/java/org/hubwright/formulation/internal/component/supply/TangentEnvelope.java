package org.hubwright.formulation.internal.component.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubwright.core.model.Objective;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.solver.Program;

/**
 * The envelope of a parabola's tangents, which never exceeds it. It needs no row: the flow is a sum of pieces, one a
 * tangent, each with its slope as its cost. The first tangent is always at the least flow.
 */
final class TangentEnvelope {
    static final int TANGENTS = 13;
    private static final int MIDDLE = TANGENTS / 2;
    private static final int PARTS = 5;

    /** The spacing, as a share of the flow, at which tangents are as close as a solver can tell apart. */
    private static final double FINEST = 1e-7;

    final Linear flow;
    final Linear[] pieces = new Linear[TANGENTS];
    final double[] least;
    final double[] most;

    /** The flow of the last tangent. */
    final double[] reach;

    private final Assembly model;
    private final double[] factor;
    private final double[] tangents;

    TangentEnvelope(Assembly model, String label, double[] factor, double[] least, double[] most) {
        this.model = model;
        this.factor = factor;
        this.least = least;
        this.most = most;
        reach = new double[factor.length];
        tangents = new double[factor.length * TANGENTS];
        Arrays.setAll(pieces, piece -> model.movingFlows(label + "#" + (piece + 1)));
        flow = Linear.sum(List.of(pieces)).plus(Linear.constant(least));
        for (int index = 0; index < factor.length; index++) {
            reach[index] = Math.min(most[index], least[index] + 1e3 * model.typicalPower());
            model.ledger().charge(Objective.COST, Linear.ONE, index, weight(index) * least[index] * least[index]);
            spreadEvenly(index);
        }
    }

    /** Returns whether the flow has a quadratic cost at an index. */
    boolean isCurved(int index) {
        return factor[index] > 0;
    }

    /** Returns the cost of flow² at an index. */
    double weight(int index) {
        return factor[index] * model.ledger().hoursCounted(index);
    }

    double tangent(int index, int piece) {
        return tangents[index * TANGENTS + piece];
    }

    /** Returns the amount, in flow², by which the pieces are below the parabola. */
    double shortBy(int index, double[] point) {
        double value = flow.valueAt(index, point);
        double envelope = least[index] * least[index];
        for (int piece = 0; piece < TANGENTS; piece++) {
            envelope += 2 * tangent(index, piece) * pieces[piece].valueAt(index, point);
        }
        return value * value - envelope;
    }

    void spreadEvenly(int index) {
        double[] points = new double[TANGENTS];
        Arrays.setAll(points, point -> least[index] + (reach[index] - least[index]) * point / (TANGENTS - 1));
        place(index, points);
    }

    /** Splits the gap between the two tangents around a flow in five; returns whether that was worth doing. */
    boolean closeIn(int index, double value) {
        if (extendTo(index, value)) {
            spreadEvenly(index);
        }
        int above = 1;
        while (above < TANGENTS - 1 && tangent(index, above) < value) {
            above++;
        }
        double spacing = tangent(index, above) - tangent(index, above - 1);
        double finest = FINEST * Math.max(value, 1e-3 * model.typicalPower());
        if (spacing <= finest || value <= least[index] + finest || value >= most[index] - finest) {
            return false;
        }
        List<Double> points = new ArrayList<>();
        for (int piece = 0; piece < TANGENTS; piece++) {
            for (int part = PARTS - 1; piece == above && part > 0; part--) {
                points.add(tangent(index, above) - spacing * part / PARTS);
            }
            points.add(tangent(index, piece));
        }
        while (points.size() > TANGENTS) {
            points.remove(leastMissed(points, value, spacing));
        }
        place(index, points.stream().mapToDouble(Double::doubleValue).toArray());
        return true;
    }

    /** Returns the inner tangent, outside the split gap, that leaves the smallest hole for its distance from a flow. */
    private static int leastMissed(List<Double> points, double value, double spacing) {
        int chosen = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int point = 1; point < points.size() - 1; point++) {
            double distance = Math.abs(points.get(point) - value);
            double hole = (points.get(point + 1) - points.get(point - 1)) / (distance + spacing);
            hole += distance <= spacing && points.get(point + 1) > points.get(point) ? points.size() : 0;
            if (hole < least) {
                least = hole;
                chosen = point;
            }
        }
        return chosen;
    }

    /** Puts five tangents at a spacing around a flow, and spreads the others geometrically to the range's ends. */
    void gather(int index, double value, double spacing) {
        extendTo(index, value);
        double ratio = Math.max(2, Math.cbrt((reach[index] - least[index]) / (8 * spacing)));
        double[] points = new double[TANGENTS];
        for (int point = 0; point < TANGENTS; point++) {
            int rank = Math.abs(point - MIDDLE);
            double distance = rank <= 2 ? rank * spacing : 2 * spacing * Math.pow(ratio, rank - 2);
            double placed = value + Math.signum((double) (point - MIDDLE)) * distance;
            points[point] = Math.max(least[index], Math.min(reach[index], placed));
        }
        points[0] = least[index];
        points[TANGENTS - 1] = reach[index];
        place(index, points);
    }

    /** Shares a point's flow out among the pieces as they now are, the cheapest first. */
    void refill(int index, double[] point) {
        double left = (flow.valueAt(index, point) - least[index]) / pieces[0].coefficient(0, index);
        for (Linear piece : pieces) {
            int column = piece.column(0, index);
            point[column] = Math.min(left, model.program().upper(column));
            left -= point[column];
        }
    }

    /** Makes the first piece the whole flow, with the parabola itself as its cost. */
    void unify(int index, Restrictions restrictions) {
        Program program = model.program();
        int first = pieces[0].column(0, index);
        double unit = pieces[0].coefficient(0, index);
        restrictions.setBounds(first, 0, (most[index] - least[index]) / unit);
        program.setQuadraticCost(
                first, weight(index) * unit * unit / model.ledger().objectiveUnit());
        restrictions.onClose(() -> program.setQuadraticCost(first, 0));
        for (int piece = 1; piece < TANGENTS; piece++) {
            restrictions.setBounds(pieces[piece].column(0, index), 0, 0);
        }
    }

    private boolean extendTo(int index, double value) {
        boolean beyond = value > reach[index] && most[index] > reach[index];
        if (beyond) {
            reach[index] = Math.min(most[index], 4 * value);
        }
        return beyond;
    }

    /** Neighbouring tangents of a parabola meet halfway between their points. */
    private void place(int index, double[] points) {
        double from = least[index];
        for (int piece = 0; piece < TANGENTS; piece++) {
            double to = piece == TANGENTS - 1 ? most[index] : (points[piece] + points[piece + 1]) / 2;
            double length = Math.max(0, to - from) / pieces[piece].coefficient(0, index);
            model.program().setBounds(pieces[piece].column(0, index), 0, length);
            double moved = points[piece] - tangent(index, piece);
            model.ledger().charge(Objective.COST, pieces[piece], index, 2 * weight(index) * moved);
            tangents[index * TANGENTS + piece] = points[piece];
            from = to;
        }
    }
}
