package org.hubwright.formulation.internal.component;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Refinement;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.formulation.internal.model.RowBuilder;
import org.jspecify.annotations.Nullable;

/**
 * A cost q × flow², natively or as the envelope of its tangents, which never exceeds it and so gives a true bound.
 *
 * <p>The envelope needs no row: the flow is a sum of pieces, one a tangent, each with its slope as its cost. It is
 * refined by moving the tangents around the last solution. That forgets the old ones, so if it does not settle, or a
 * cap on cost has fixed the slopes in a row, further tangents are added as rows, which is sure to.
 */
final class QuadraticCost implements Refinement {
    private static final int TANGENTS = 13;
    private static final int MIDDLE = TANGENTS / 2;
    private static final int MOST_MOVES = 30;
    private static final int MOST_MOVES_WITH_INTEGERS = 4;

    /** The spacing, as a share of the range, at which tangents are as close as a solver can tell apart. */
    private static final double FINEST = 1e-7;

    private final Assembly model;
    private final String label;
    private final double[] factor;
    private final double[] least;
    private final double[] most;
    private final double[] reach;
    private final double[] tangents;
    private final Linear[] pieces = new Linear[TANGENTS];
    private final Linear flow;
    private final double[] correctionUnit;
    private @Nullable Linear correction;
    private int moves;

    static void add(SiteModel site, Supply supply, Terminal terminal, Port port, Profile quadratic) {
        Assembly model = site.model;
        if (Profile.is(quadratic, 0) || !model.ledger().tracks(Objective.COST)) {
            return;
        }
        double[] factor = model.values(quadratic);
        String label = site.flows.label(terminal);
        if (model.options().nativeQuadratic() && !model.ledger().isCapped(Objective.COST)) {
            Linear flow = model.flows(label);
            site.flows.define(terminal, flow);
            for (int index = 0; index < factor.length; index++) {
                double unit = flow.coefficient(0, index);
                double cost = factor[index] * model.ledger().hoursCounted(index) * unit * unit;
                model.program().setQuadraticCost(flow.column(0, index), cost);
            }
            return;
        }
        boolean fixedLimits = supply.invest() == null && !model.options().elastic();
        QuadraticCost envelope = new QuadraticCost(
                model,
                label,
                factor,
                model.values(fixedLimits ? port.min() : Profile.ZERO),
                model.values(fixedLimits ? port.max() : Profile.UNLIMITED));
        site.flows.define(terminal, envelope.flow);
        model.refinements().add(envelope);
    }

    private QuadraticCost(Assembly model, String label, double[] factor, double[] least, double[] most) {
        this.model = model;
        this.label = label;
        this.factor = factor;
        this.least = least;
        this.most = most;
        reach = new double[factor.length];
        tangents = new double[factor.length * TANGENTS];
        Arrays.setAll(pieces, piece -> model.movingFlows(label + "#" + (piece + 1)));
        flow = Linear.sum(List.of(pieces)).plus(Linear.constant(least));
        for (int index = 0; index < factor.length; index++) {
            reach[index] = Math.min(most[index], least[index] + 1e3 * model.typicalPower());
            model.ledger().charge(Objective.COST, Linear.ONE, index, weighted(index) * least[index] * least[index]);
            place(index, evenly(index));
        }
        correctionUnit = new double[factor.length];
        Arrays.setAll(correctionUnit, index -> Math.min(Math.max(reach[index], 1e-9), model.typicalPower()));
        if (model.ledger().isCapped(Objective.COST)) {
            correction();
        }
    }

    private double weighted(int index) {
        return factor[index] * model.ledger().hoursCounted(index);
    }

    private double[] evenly(int index) {
        double[] points = new double[TANGENTS];
        Arrays.setAll(points, point -> least[index] + (reach[index] - least[index]) * point / (TANGENTS - 1));
        return points;
    }

    /** Neighbouring tangents of a parabola meet halfway between their points. */
    private void place(int index, double[] points) {
        double from = least[index];
        for (int piece = 0; piece < TANGENTS; piece++) {
            double to = piece == TANGENTS - 1 ? most[index] : (points[piece] + points[piece + 1]) / 2;
            double length = Math.max(0, to - from) / pieces[piece].coefficient(0, index);
            model.program().setBounds(pieces[piece].column(0, index), 0, length);
            double moved = points[piece] - tangents[index * TANGENTS + piece];
            model.ledger().charge(Objective.COST, pieces[piece], index, 2 * weighted(index) * moved);
            tangents[index * TANGENTS + piece] = points[piece];
            from = to;
        }
    }

    /** Returns the amount, in flow², by which the program's cost is below the parabola. */
    private double shortBy(int index, double[] point) {
        double value = flow.valueAt(index, point);
        double envelope = least[index] * least[index];
        for (int piece = 0; piece < TANGENTS; piece++) {
            envelope += 2 * tangents[index * TANGENTS + piece] * pieces[piece].valueAt(index, point);
        }
        if (correction != null && correction.column(0, index) < point.length) {
            envelope += 2 * correctionUnit[index] * correction.valueAt(index, point);
        }
        return value * value - envelope;
    }

    private boolean worthACut(int index, double[] point) {
        return factor[index] > 0 && shortBy(index, point) / (2 * correctionUnit[index]) > 10 * model.negligibleFlow();
    }

    @Override
    public String label() {
        return label + "'s quadratic cost";
    }

    @Override
    public double understatement(double[] point) {
        if (model.options().elastic() || model.input().objective() != Objective.COST) {
            return 0;
        }
        double sum = 0;
        for (int index = 0; index < factor.length; index++) {
            sum += weighted(index) * shortBy(index, point);
        }
        return sum / model.ledger().objectiveUnit();
    }

    /** Any point is a schedule, unless its true cost could pass a cap. */
    @Override
    public boolean holds(double[] point) {
        return !model.ledger().isCapped(Objective.COST)
                || IntStream.range(0, factor.length).noneMatch(index -> worthACut(index, point));
    }

    @Override
    public void restrict(double[] point, Restrictions restrictions) {
        addCuts(point);
    }

    @Override
    public boolean tighten(double[] point) {
        int allowed = model.program().integers() > 0 ? MOST_MOVES_WITH_INTEGERS : MOST_MOVES;
        if (correction == null && moves++ < allowed) {
            return sharpen(point);
        }
        return addCuts(point);
    }

    @Override
    public boolean sharpen(double[] point) {
        if (correction != null) {
            return addCuts(point);
        }
        boolean moved = false;
        for (int index = 0; index < factor.length; index++) {
            moved |= factor[index] > 0 && moveAround(index, flow.valueAt(index, point));
        }
        return moved;
    }

    /** Puts five tangents close around a flow, and spreads the others geometrically to the ends of the range. */
    private boolean moveAround(int index, double value) {
        if (value > reach[index] && most[index] > reach[index]) {
            reach[index] = Math.min(most[index], 4 * value);
            place(index, evenly(index));
        }
        int above = 1;
        while (above < TANGENTS - 1 && tangents[index * TANGENTS + above] < value) {
            above++;
        }
        double spacing = tangents[index * TANGENTS + above] - tangents[index * TANGENTS + above - 1];
        double finest = FINEST * Math.max(value, 1e-3 * model.typicalPower());
        if (spacing <= finest || value <= least[index] + finest || value >= most[index] - finest) {
            return false;
        }
        double near = spacing / 6;
        double ratio = Math.max(2, Math.cbrt((reach[index] - least[index]) / (8 * near)));
        double[] points = new double[TANGENTS];
        for (int point = 0; point < TANGENTS; point++) {
            int rank = Math.abs(point - MIDDLE);
            double distance = rank <= 2 ? rank * near : 2 * near * Math.pow(ratio, rank - 2);
            double placed = value + Math.signum((double) (point - MIDDLE)) * distance;
            points[point] = Math.max(least[index], Math.min(reach[index], placed));
        }
        points[0] = least[index];
        points[TANGENTS - 1] = reach[index];
        place(index, points);
        return true;
    }

    private boolean addCuts(double[] point) {
        boolean added = false;
        for (int index = 0; index < factor.length; index++) {
            if (worthACut(index, point)) {
                addCut(index, flow.valueAt(index, point));
                added = true;
            }
        }
        return added;
    }

    /** envelope + correction ≥ 2 p × flow - p², divided by twice the correction's unit. */
    private void addCut(int index, double at) {
        Linear extra = correction();
        double unit = correctionUnit[index];
        RowBuilder row = model.row(label + ".tangent", index).add(extra, index, 1);
        for (int piece = 0; piece < TANGENTS; piece++) {
            row.add(pieces[piece], index, (tangents[index * TANGENTS + piece] - at) / unit);
        }
        row.atLeast(-(at - least[index]) * (at - least[index]) / (2 * unit));
    }

    private Linear correction() {
        if (correction == null) {
            correction = model.flows(label + ".correction");
            for (int index = 0; index < factor.length; index++) {
                model.ledger().charge(Objective.COST, correction, index, 2 * weighted(index) * correctionUnit[index]);
            }
        }
        return correction;
    }

    /** A parabola outgrows any price, so a ray along it only shows that the tangents do not reach far enough. */
    @Override
    public boolean cutRay(double[] ray) {
        boolean steepened = IntStream.range(0, factor.length)
                .anyMatch(index -> factor[index] > 0 && flow.changeAt(index, ray) > model.negligibleFlow());
        for (int index = 0; steepened && index < factor.length; index++) {
            if (factor[index] > 0 && Double.isInfinite(most[index])) {
                reach[index] *= 16;
                if (correction == null) {
                    place(index, evenly(index));
                } else {
                    addCut(index, reach[index]);
                }
            }
        }
        return steepened;
    }
}
