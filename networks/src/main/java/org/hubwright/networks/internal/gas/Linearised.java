package org.hubwright.networks.internal.gas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.formulation.internal.model.RowBuilder;
import org.hubwright.solver.Program;

/**
 * Successive linearisation. Each pipe's law is replaced by its tangent at the last flow, and the flow is kept near
 * that one, within a radius that shrinks so that the points settle. Both may be broken at a penalty, the law at a
 * higher one, so that no round is infeasible.
 */
final class Linearised {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int MOST_ROUNDS = 40;
    private static final double FIRST_RADIUS = 0.25;
    private static final double SHRINKING = 0.5;

    /** The penalty on a unit of flow outside the radius, as a multiple of the dearest unit of anything. */
    private static final double STRAYING = 10;

    /** The penalty on breaking the law, as a multiple of that on straying. */
    private static final double BREAKING = 100;

    /** The least value, in the solver's units, at which a penalty counts as paid. */
    private static final double PAID = 1e-9;

    private final Assembly model;
    private final Program program;
    private final List<Track> tracks = new ArrayList<>();
    private final int firstPenalty;
    private final int endOfPenalties;
    private int round;

    /** One pipe's further columns and its rows. */
    private final class Track {
        final GasPipe pipe;
        final Linear strayed;
        final Linear breach;
        final int[] nearRows = new int[model.size()];
        final int[] lawRows = new int[model.size()];

        Track(GasPipe pipe) {
            this.pipe = pipe;
            strayed = eitherWay(pipe.label + ".strayed");
            breach = eitherWay(pipe.label + ".breach");
            Arrays.fill(lawRows, -1);
            for (int index = 0; index < nearRows.length; index++) {
                nearRows[index] = model.row(pipe.label + ".near", index)
                        .add(pipe.flow, index, pipe.scale)
                        .add(strayed, index, -1)
                        .exactly(-INFINITY, INFINITY);
            }
        }

        private Linear eitherWay(String label) {
            return model.powers(label + "_up", 0, 0).minus(model.powers(label + "_down", 0, 0));
        }
    }

    Linearised(Assembly model, List<GasPipe> pipes) {
        this.model = model;
        program = model.program();
        firstPenalty = program.columns();
        pipes.forEach(pipe -> tracks.add(new Track(pipe)));
        endOfPenalties = program.columns();
    }

    boolean isActive() {
        return round > 0;
    }

    /** Returns whether a point's objective holds a penalty. */
    boolean isPenalised(double[] point) {
        return IntStream.range(firstPenalty, Math.min(endOfPenalties, point.length))
                .anyMatch(column -> point[column] > PAID);
    }

    /** Sets up the next round around a point, or changes nothing if there have been too many. */
    void approach(double[] point, Restrictions restrictions) {
        if (round == 0) {
            restrictions.onClose(this::reset);
            allowPenalties(restrictions);
        }
        if (round++ >= MOST_ROUNDS) {
            return;
        }
        double radius = FIRST_RADIUS * Math.pow(SHRINKING, round - 1);
        for (Track track : tracks) {
            GasPipe pipe = track.pipe;
            BitSet broken = pipe.broken(point);
            double toColumn = 1 / pipe.flow.coefficient(0, 0);
            for (int index = 0; pipe.isBuilt(point) && index < model.size(); index++) {
                double flow = pipe.flow.valueAt(index, point);
                double room = radius * (pipe.most(index) - pipe.least(index));
                restrictions.setRowBounds(track.nearRows[index], (flow - room) * toColumn, (flow + room) * toColumn);
                // Each new tangent is a new row and costs a pivot, so one that is close enough stays.
                if (track.lawRows[index] < 0 || broken.get(index) || track.breach.valueAt(index, point) != 0) {
                    linearise(track, index, flow, GasPipe.curve(flow), restrictions);
                }
            }
        }
    }

    /** Puts each pipe on the tangent through a schedule's own point, without radius or penalty. */
    void hold(double[] point, Restrictions restrictions) {
        if (round++ > 0) {
            return;
        }
        restrictions.onClose(this::reset);
        for (Track track : tracks) {
            GasPipe pipe = track.pipe;
            for (int index = 0; pipe.isBuilt(point) && index < model.size(); index++) {
                linearise(track, index, pipe.flow.valueAt(index, point), pipe.drop.valueAt(index, point), restrictions);
            }
        }
    }

    private void linearise(Track track, int index, double flow, double drop, Restrictions restrictions) {
        if (track.lawRows[index] >= 0) {
            restrictions.setRowBounds(track.lawRows[index], -INFINITY, INFINITY);
        }
        GasPipe pipe = track.pipe;
        // A slope next to 0 upsets solvers, and within the aim it makes no difference.
        double slope = 2 * Math.max(Math.abs(flow), 2 * pipe.aim());
        RowBuilder row = model.row(pipe.label + ".tangent", index)
                .add(pipe.drop, index, pipe.rowFactor)
                .add(pipe.flow, index, -slope * pipe.rowFactor)
                .add(track.breach, index, -1);
        double offset = pipe.rowFactor * (drop - slope * flow);
        track.lawRows[index] = restrictions.addRow(row, offset, offset);
    }

    private void allowPenalties(Restrictions restrictions) {
        double dearest = 0;
        for (int column = 0; column < model.builtColumns(); column++) {
            if (program.columnStage(column) != Program.NO_STAGE) {
                dearest = Math.max(dearest, Math.abs(program.cost(column)));
            }
        }
        double straying = STRAYING * (dearest == 0 ? 1 : dearest);
        for (Track track : tracks) {
            allow(track.strayed, straying, restrictions);
            allow(track.breach, straying * BREAKING * track.pipe.scale / track.pipe.rowFactor, restrictions);
        }
    }

    private void allow(Linear eitherWay, double penalty, Restrictions restrictions) {
        for (int way = 0; way < eitherWay.terms(); way++) {
            for (int index = 0; index < model.size(); index++) {
                restrictions.setBounds(eitherWay.column(way, index), 0, INFINITY);
                restrictions.setCost(eitherWay.column(way, index), penalty);
            }
        }
    }

    private void reset() {
        round = 0;
        tracks.forEach(track -> Arrays.fill(track.lawRows, -1));
    }
}
