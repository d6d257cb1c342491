package org.hubwright.formulation.internal.component.supply;

import org.hubwright.core.model.Objective;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.RowBuilder;

/** Further tangents as rows, which lift a correction on top of an envelope that no longer moves. */
final class TangentRows {
    private final Assembly model;
    private final String label;
    private final TangentEnvelope envelope;
    private final Linear correction;

    /** The correction is in flow² ÷ (2 × unit), which makes it a power. A small unit keeps a solver's tolerance out of the cost. */
    private final double[] unit;

    TangentRows(Assembly model, String label, TangentEnvelope envelope) {
        this.model = model;
        this.label = label;
        this.envelope = envelope;
        correction = model.flows(label + ".correction");
        unit = new double[model.size()];
        for (int index = 0; index < unit.length; index++) {
            unit[index] = Math.min(Math.max(envelope.reach[index], 1e-9), model.typicalPower()) / 1024;
            model.ledger().charge(Objective.COST, correction, index, 2 * envelope.weight(index) * unit[index]);
        }
    }

    /** Returns the amount, in flow², by which envelope and correction are below the parabola. */
    double shortBy(int index, double[] point) {
        double lifted = correction.column(0, index) < point.length ? correction.valueAt(index, point) : 0;
        return envelope.shortBy(index, point) - 2 * unit[index] * lifted;
    }

    boolean isWorthARow(int index, double[] point) {
        return envelope.isCurved(index) && shortBy(index, point) / (2 * unit[index]) > 100 * model.negligibleFlow();
    }

    /** Adds a tangent wherever a point's cost is short; returns whether there was any. */
    boolean addAt(double[] point) {
        boolean added = false;
        for (int index = 0; index < unit.length; index++) {
            if (isWorthARow(index, point)) {
                add(index, envelope.flow.valueAt(index, point));
                added = true;
            }
        }
        return added;
    }

    /** envelope + correction ≥ 2 p × flow - p², divided by twice the unit. */
    void add(int index, double at) {
        RowBuilder row = model.row(label + ".tangent", index).add(correction, index, 1);
        for (int piece = 0; piece < TangentEnvelope.TANGENTS; piece++) {
            row.add(envelope.pieces[piece], index, (envelope.tangent(index, piece) - at) / unit[index]);
        }
        double above = at - envelope.least[index];
        row.atLeast(-above * above / (2 * unit[index]));
    }
}
