package org.hubwright.core.check;

import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Shift;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Totals;

/** in - out = load + shifted in - shifted out - unserved + surplus. */
final class DemandCheck {
    private final Part part;
    private final Audit audit;
    private final double[] load;
    private final double tolerance;

    private DemandCheck(Part part, Demand demand) {
        this.part = part;
        audit = part.audit();
        load = audit.values(demand.load());
        double peakLoad = Vectors.peak(load);
        tolerance = peakLoad == 0 ? part.tolerance() : audit.tolerances().load(Math.max(part.peak(), peakLoad));
    }

    static void check(Part part, Demand demand) {
        new DemandCheck(part, demand).check(demand);
    }

    private void check(Demand demand) {
        double[] moved = demand.shift() == null ? new double[load.length] : checkShift(demand.shift());
        double[] due = Vectors.plus(load, moved);
        if (demand.unservedCost() != null) {
            double[] unserved = penalised(Quantity.UNSERVED, "the unserved load", demand.unservedCost());
            rule("the unserved load")
                    .atMost(unserved, Vectors.plus(Vectors.positive(load), moved), "the load after shifting");
            audit.books().unserved(unserved);
            due = Vectors.minus(due, unserved);
        }
        if (demand.surplusCost() != null) {
            due = Vectors.plus(due, penalised(Quantity.SURPLUS, "the surplus", demand.surplusCost()));
        }
        double[] taken = new double[load.length];
        for (Terminal terminal : part.terminals()) {
            double[] flow = part.flow(terminal);
            Rule rule = audit.rule(part.key(terminal), "the flow", tolerance);
            rule.notNegative(flow);
            if (terminal.side() == Side.OUT) {
                rule.atMost(flow, Vectors.positive(Vectors.times(load, -1)), "what its negative load gives");
            }
            taken = Vectors.plus(taken, terminal.side() == Side.IN ? 1 : -1, flow);
        }
        rule("what it takes").equal(taken, due, "its load");
    }

    /** Returns the load moved in less that moved out. */
    private double[] checkShift(Shift shift) {
        double[] max = audit.values(shift.max());
        double[] in = penalised(Quantity.SHIFTED_IN, "the load shifted in", Profile.ZERO);
        double[] out = penalised(Quantity.SHIFTED_OUT, "the load shifted out", shift.cost());
        rule("the load shifted in").atMost(in, max, "its max");
        rule("the load shifted out").atMost(out, max, "its max");
        rule("the load shifted out").atMost(out, Vectors.positive(load), "the step's own load");

        int steps = audit.timeline().steps();
        int window = shift.window() == null
                ? steps
                : Math.max(1, audit.input().time().stepsIn(shift.window()));
        double[] moved = Vectors.minus(in, out);
        double[] sums = new double[moved.length];
        for (int i = 0; i < moved.length; i++) {
            sums[i - i % steps % window] += moved[i];
        }
        // The rounding errors of a window's steps add up as those of a random walk do.
        audit.rule(
                        part.owner(),
                        "the net shift of the window that starts",
                        tolerance * Math.sqrt(Math.min(window, steps)))
                .equal(sums, new double[sums.length], "a balanced window");
        return moved;
    }

    private double[] penalised(Quantity quantity, String name, Profile cost) {
        double[] values = audit.read(part.key(quantity));
        rule(name).notNegative(values);
        audit.books().energy(part.owner(), Totals.CostKind.PENALTY, cost, values);
        return values;
    }

    private Rule rule(String quantity) {
        return audit.rule(part.owner(), quantity, tolerance);
    }
}
