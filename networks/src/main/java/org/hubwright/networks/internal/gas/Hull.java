package org.hubwright.networks.internal.gas;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.formulation.internal.model.RowBuilder;

/**
 * A relaxation of one pipe's law in one step: the point lies in the convex hull of an arc of the curve. A hull can be
 * split in two, with a binary for the choice. Each half has its own share of u and δ, which is 0 unless it is chosen,
 * so that the relaxation only ever tightens and needs no big-M.
 */
final class Hull {
    /** The narrowest arc worth a split; its hull is thinner than a solver's tolerance. */
    private static final double NARROWEST = 1e-6;

    private final Assembly model;
    private final GasPipe pipe;
    private final int index;
    private final Arc arc;
    private final Linear chosen;
    private final Linear flow;
    private final Linear drop;
    private final List<Integer> rows = new ArrayList<>();
    private List<Hull> halves = List.of();

    /** Adds the hull of all that a pipe can carry. */
    Hull(Assembly model, GasPipe pipe, int index) {
        this(model, pipe, index, new Arc(pipe.least(index), pipe.most(index)), pipe.built, pipe.flow, pipe.drop);
    }

    private Hull(Assembly model, GasPipe pipe, int index, Arc arc, Linear chosen, Linear flow, Linear drop) {
        this.model = model;
        this.pipe = pipe;
        this.index = index;
        this.arc = arc;
        this.chosen = chosen;
        this.flow = flow;
        this.drop = drop;
        arc.supports(2, 1).forEach(line -> addSupport(line, 1));
        arc.supports(2, -1).forEach(line -> addSupport(line, -1));
    }

    /** Returns the smallest hull that a point has chosen. */
    Hull around(double[] point) {
        return halves.isEmpty()
                ? this
                : halves.get(halves.get(0).chosen.valueAt(index, point) > 0.5 ? 0 : 1)
                        .around(point);
    }

    /** Adds a tangent that cuts a point off, if there is one; returns whether it did. */
    boolean addTangent(double[] point) {
        double u = flow.valueAt(index, point);
        double delta = drop.valueAt(index, point);
        Arc.Support line = arc.separating(u, delta);
        if (line != null) {
            addSupport(line, delta < GasPipe.curve(u) ? 1 : -1);
        }
        return line != null;
    }

    /**
     * Lifts the relaxation for the time being. A tangent of the curve leaves the hull before the next support's point,
     * so successive linearisation could never pass that point.
     */
    void lift(Restrictions restrictions) {
        rows.forEach(row -> restrictions.setRowBounds(row, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        if (!halves.isEmpty()) {
            restrictions.setBounds(halves.get(0).chosen.column(0, index), 0, 1);
            halves.forEach(half -> half.lift(restrictions));
        }
    }

    /** Splits the hull near a point, unless it is too narrow; returns whether it did. */
    boolean split(double[] point) {
        if (arc.to() - arc.from() < NARROWEST) {
            return false;
        }
        double cut = arc.cut(flow.valueAt(index, point));
        double free = Double.POSITIVE_INFINITY;
        Linear first = model.binary(pipe.label + ".arc", index);
        Linear firstFlow =
                model.power(pipe.label + ".arc_flow", index, -free, free).times(1 / pipe.scale);
        Linear firstDrop =
                model.power(pipe.label + ".arc_drop", index, -free, free).times(1 / pipe.rowFactor);
        halves = List.of(
                half(new Arc(arc.from(), cut), first, firstFlow, firstDrop),
                half(new Arc(cut, arc.to()), chosen.minus(first), flow.minus(firstFlow), drop.minus(firstDrop)));
        return true;
    }

    /** The two limits on a half's flow also keep its share of the choice from being negative. */
    private Hull half(Arc part, Linear share, Linear partFlow, Linear partDrop) {
        for (int side = 1; side >= -1; side -= 2) {
            model.row(pipe.label + ".arc", index)
                    .add(partFlow, index, side * pipe.rowFactor)
                    .add(share, index, -side * pipe.rowFactor * (side > 0 ? part.from() : part.to()))
                    .atLeast(0);
        }
        return new Hull(model, pipe, index, part, share, partFlow, partDrop);
    }

    private void addSupport(Arc.Support line, int side) {
        double factor = side * pipe.rowFactor;
        RowBuilder row = model.row(pipe.label + ".hull", index)
                .add(drop, index, factor)
                .add(flow, index, -factor * line.slope())
                .add(chosen, index, -factor * line.offset());
        rows.add(row.exactly(0, Double.POSITIVE_INFINITY));
    }
}
