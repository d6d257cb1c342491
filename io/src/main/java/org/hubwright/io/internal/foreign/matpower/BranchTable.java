package org.hubwright.io.internal.foreign.matpower;

import org.hubwright.core.model.Line;
import org.hubwright.io.DcModel;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.hubwright.io.internal.foreign.common.Words;
import org.hubwright.io.internal.foreign.matlab.MatrixRow;

/** The rows of a branch table as DC lines, with flows in MW and angles in radians. */
record BranchTable(DcModel model, double baseMva) {
    static final int FROM = 0;
    static final int TO = 1;
    static final int STATUS = 10;
    private static final int RESISTANCE = 2;
    private static final int REACTANCE = 3;
    private static final int RATE_A = 5;
    private static final int TAP = 8;
    private static final int SHIFT = 9;
    private static final int MIN_ANGLE = 11;
    private static final int MAX_ANGLE = 12;
    private static final double FULL_TURN = 360;

    Line line(MatrixRow row, String name, String from, String to) {
        double x = row.number(REACTANCE, "x");
        Mistake.unless(
                x != 0,
                name + " from " + from + " to " + to
                        + " has zero reactance; give it a small x, or merge the two buses");
        Line.Builder line = Line.builder(name, from, to);
        if (model == DcModel.MATPOWER) {
            double tap = row.number(TAP, "the tap ratio");
            line.reactance(x * (tap == 0 ? 1 : tap) / baseMva).shift(Math.toRadians(row.number(SHIFT, "the shift")));
        } else {
            double r = row.number(RESISTANCE, "r");
            line.reactance((r * r + x * x) / x / baseMva);
        }
        double rate = row.limit(RATE_A, "rateA");
        Mistake.unless(rate >= 0, "rateA is " + Words.spell(rate) + "; it must be above 0, or 0 for no limit");
        if (rate > 0) {
            line.max(rate);
        }
        if (row.size() > MIN_ANGLE) {
            limitAngles(line, row.limit(MIN_ANGLE, "angmin"), row.limit(MAX_ANGLE, "angmax"));
        }
        return line.build();
    }

    /** Two zeros mean no limits, but a single zero is a limit; a full turn is none. */
    private static void limitAngles(Line.Builder line, double least, double most) {
        if (least > most) {
            throw new Mistake("angmin " + Words.spell(least) + " is above angmax " + Words.spell(most));
        }
        if (least != 0 || most != 0) {
            line.minAngle(least > -FULL_TURN ? Math.toRadians(least) : Double.NEGATIVE_INFINITY);
            line.maxAngle(most < FULL_TURN ? Math.toRadians(most) : Double.POSITIVE_INFINITY);
        }
    }

    /**
     * Returns a line without flow that holds two reference buses of one island at their angles, given in degrees.
     * PowerModels holds them all at 0.
     */
    Line tie(String from, String to, double angleDifference) {
        return Line.builder("reference_" + to, from, to)
                .reactance(1 / baseMva)
                .shift(model == DcModel.MATPOWER ? Math.toRadians(angleDifference) : 0)
                .max(0)
                .build();
    }
}
