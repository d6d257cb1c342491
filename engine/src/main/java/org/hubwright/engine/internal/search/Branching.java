package org.hubwright.engine.internal.search;

import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.formulation.internal.model.Switch;
import org.hubwright.solver.Program;

/** Splits a program on an integer that a solver has taken for whole although its remainder carries a flow. */
final class Branching {
    /** The largest size that counts as nothing built. */
    static final double NOTHING = 1e-9;

    /** The least effect on a row for which a remainder is worth a split. */
    private static final double LEAK = 1e-8;

    private Branching() {}

    /** Returns the column to split on, or -1. */
    static int choose(Assembly model, double[] point) {
        Program program = model.program();
        int chosen = -1;
        double largest = 0;
        for (Switch each : model.switches()) {
            double evaded = point[each.size()] > NOTHING && point[each.binary()] < 0.5
                    ? Math.abs(program.cost(each.binary())) + LEAK
                    : 0;
            if (evaded > largest) {
                largest = evaded;
                chosen = each.binary();
            }
        }
        if (chosen >= 0) {
            return chosen;
        }
        largest = LEAK;
        for (int position = 0; position < program.nonZeros(); position++) {
            int column = program.termColumn(position);
            if (program.isInteger(column) && program.lower(column) < program.upper(column)) {
                double leak = Math.abs((point[column] - Math.rint(point[column])) * program.termCoefficient(position));
                if (leak > largest) {
                    largest = leak;
                    chosen = column;
                }
            }
        }
        return chosen;
    }

    /** Restricts a column to one side of a value; returns false if that side is empty. */
    static boolean restrict(Assembly model, int column, double value, boolean up, Restrictions restrictions) {
        Program program = model.program();
        double split = Math.max(program.lower(column), Math.min(program.upper(column) - 1, Math.floor(value)));
        double lower = up ? split + 1 : program.lower(column);
        double upper = up ? program.upper(column) : split;
        if (lower > upper) {
            return false;
        }
        restrictions.setBounds(column, lower, upper);
        return switchOff(model, restrictions);
    }

    /** Holds at 0 each size whose switch is fixed off; returns false if one cannot be 0. */
    static boolean switchOff(Assembly model, Restrictions restrictions) {
        for (Switch each : model.switches()) {
            if (model.program().upper(each.binary()) < 0.5) {
                if (model.program().lower(each.size()) > 0) {
                    return false;
                }
                restrictions.setBounds(each.size(), 0, 0);
            }
        }
        return true;
    }
}
