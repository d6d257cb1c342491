package org.hubwright.formulation.internal.component.supply;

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
import org.hubwright.formulation.internal.site.SiteModel;
import org.jspecify.annotations.Nullable;

/**
 * A cost q × flow², natively or as the envelope of its tangents, which gives a true bound.
 *
 * <p>The envelope is refined by moving the tangents around the last solution. That forgets the old ones, so if it does
 * not settle, or a cap on cost has fixed the slopes in a row, further tangents are added as rows, which is sure to.
 */
final class QuadraticCost implements Refinement {
    private static final int MOST_MOVES = 30;
    private static final int MOST_MOVES_WITH_INTEGERS = 4;

    private final Assembly model;
    private final String label;
    private final TangentEnvelope envelope;
    private @Nullable TangentRows rows;
    private int moves;

    static void add(SiteModel site, Supply supply, Terminal terminal, Port port, Profile quadratic) {
        Assembly model = site.model();
        if (Profile.is(quadratic, 0) || !model.ledger().tracks(Objective.COST)) {
            return;
        }
        double[] factor = model.values(quadratic);
        String label = site.flows().label(terminal);
        if (model.options().nativeQuadratic() && !model.ledger().isCapped(Objective.COST)) {
            Linear flow = model.flows(label);
            site.flows().define(terminal, flow);
            for (int index = 0; index < factor.length; index++) {
                double unit = flow.coefficient(0, index);
                double cost = factor[index] * model.ledger().hoursCounted(index) * unit * unit;
                model.program().setQuadraticCost(flow.column(0, index), cost);
            }
            return;
        }
        boolean fixedLimits = supply.invest() == null && !model.options().elastic();
        TangentEnvelope envelope = new TangentEnvelope(
                model,
                label,
                factor,
                model.values(fixedLimits ? port.min() : Profile.ZERO),
                model.values(fixedLimits ? port.max() : Profile.UNLIMITED));
        site.flows().define(terminal, envelope.flow);
        model.refinements().add(new QuadraticCost(model, label, envelope));
    }

    private QuadraticCost(Assembly model, String label, TangentEnvelope envelope) {
        this.model = model;
        this.label = label;
        this.envelope = envelope;
        if (model.ledger().isCapped(Objective.COST)) {
            rows = new TangentRows(model, label, envelope);
        }
    }

    private TangentRows rows() {
        if (rows == null) {
            rows = new TangentRows(model, label, envelope);
        }
        return rows;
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
        for (int index = 0; index < model.size(); index++) {
            sum += envelope.weight(index)
                    * (rows == null ? envelope.shortBy(index, point) : rows.shortBy(index, point));
        }
        return sum / model.ledger().objectiveUnit();
    }

    /** Any point is a schedule, unless its true cost could pass a cap. */
    @Override
    public boolean holds(double[] point) {
        return !model.ledger().isCapped(Objective.COST)
                || IntStream.range(0, model.size()).noneMatch(index -> rows().isWorthARow(index, point));
    }

    @Override
    public void restrict(double[] point, Restrictions restrictions) {
        rows().addAt(point);
    }

    @Override
    public boolean tighten(double[] point) {
        int allowed = model.program().integers() > 0 ? MOST_MOVES_WITH_INTEGERS : MOST_MOVES;
        return (rows == null && moves++ < allowed) ? sharpen(point) : rows().addAt(point);
    }

    @Override
    public boolean sharpen(double[] point) {
        if (rows != null) {
            return rows.addAt(point);
        }
        boolean moved = false;
        for (int index = 0; index < model.size(); index++) {
            moved |= envelope.isCurved(index) && envelope.closeIn(index, envelope.flow.valueAt(index, point));
        }
        return moved;
    }

    @Override
    public void smooth(double[] point, Restrictions restrictions) {
        for (int index = 0; rows == null && index < model.size(); index++) {
            envelope.unify(index, restrictions);
            envelope.refill(index, point);
        }
    }

    @Override
    public boolean focus(double[] point, double share) {
        for (int index = 0; rows == null && index < model.size(); index++) {
            double value = envelope.flow.valueAt(index, point);
            if (envelope.isCurved(index)) {
                envelope.gather(index, value, share * Math.max(value, 0.1 * model.typicalPower()));
                envelope.refill(index, point);
            }
        }
        return rows == null;
    }

    /** A parabola outgrows any price, so a ray along it only shows that the tangents do not reach far enough. */
    @Override
    public boolean cutRay(double[] ray) {
        boolean steepened = IntStream.range(0, model.size())
                .anyMatch(i -> envelope.isCurved(i) && envelope.flow.changeAt(i, ray) > model.negligibleFlow());
        for (int index = 0; steepened && index < model.size(); index++) {
            if (envelope.isCurved(index) && Double.isInfinite(envelope.most[index])) {
                envelope.reach[index] *= 16;
                if (rows == null) {
                    envelope.spreadEvenly(index);
                } else {
                    rows.add(index, envelope.reach[index]);
                }
            }
        }
        return steepened;
    }
}
