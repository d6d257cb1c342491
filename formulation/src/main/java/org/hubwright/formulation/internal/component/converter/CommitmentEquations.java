package org.hubwright.formulation.internal.component.converter;

import java.time.Duration;
import java.util.stream.Stream;
import org.hubwright.core.model.Commitment;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.result.Key;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Row;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.site.PortEquations;
import org.hubwright.formulation.internal.site.Running;

/**
 * A unit's on/off decisions, in the form of Rajan and Takriti, whose rows are the convex hull of the minimum times.
 *
 * <pre>
 * on[t] - on[t-1] = start[t] - stop[t]
 * Σ start over the last minUp steps ≤ on[t],   Σ stop over the last minDown steps ≤ built - on[t]
 * </pre>
 */
final class CommitmentEquations {
    private final Assembly model;
    private final Key key;
    private final Converter converter;
    private final Commitment commitment;
    private final Linear built;
    private final Linear on;

    /** The state before a scenario's first step, and for how many more steps it must last. */
    private record Before(boolean on, long stepsToHold) {}

    private CommitmentEquations(Assembly model, Key key, Converter converter, Commitment commitment, Linear built) {
        this.model = model;
        this.key = key;
        this.converter = converter;
        this.commitment = commitment;
        this.built = built;
        on = model.binaries(key.owner() + ".on");
    }

    static Running add(Assembly model, Key key, Converter converter, Commitment commitment, Linear built) {
        return new CommitmentEquations(model, key, converter, commitment, built).add();
    }

    private Running add() {
        String label = key.owner();
        double[] available = model.values(converter.available());
        model.readout().report(key, on);
        model.atMost(label + ".available", on, built.times(available));
        model.ledger().chargeHourly(Objective.COST, on, commitment.runningCost(), 1);
        int minUp = Math.max(1, model.input().time().stepsIn(commitment.minUp()));
        int minDown = Math.max(1, model.input().time().stepsIn(commitment.minDown()));
        boolean ramped = Stream.of(Side.values())
                .flatMap(side -> converter.ports(side).values().stream())
                .anyMatch(PortEquations::hasRamp);
        boolean independentSteps = minUp == 1 && minDown == 1 && !ramped && Profile.is(commitment.startCost(), 0);
        Linear starts = independentSteps ? Linear.ZERO : model.numbers(label + ".start", 0, 1);
        Linear stops = independentSteps ? Linear.ZERO : model.numbers(label + ".stop", 0, 1);
        double[] startCost = model.values(commitment.startCost());
        int steps = model.timeline().steps();
        for (int first = 0; first < model.size(); first += steps) {
            Before before = before(first / steps);
            hold(before, first, available);
            for (int index = first; !independentSteps && index < first + steps; index++) {
                model.row(label + ".switch", index)
                        .add(on, index, 1)
                        .add(index > first ? on : built.times(before.on() ? 1 : 0), Math.max(first, index - 1), -1)
                        .add(starts, index, -1)
                        .add(stops, index, 1)
                        .equalTo(0);
                recent(label + ".min_up", starts, first, index, minUp)
                        .add(on, index, -1)
                        .atMost(0);
                recent(label + ".min_down", stops, first, index, minDown)
                        .add(on, index, 1)
                        .add(built, index, -1)
                        .atMost(0);
                model.ledger()
                        .charge(
                                Objective.COST,
                                starts,
                                index,
                                startCost[index] * model.timeline().weight(index));
            }
        }
        return new Running(on, starts, stops);
    }

    private Row recent(String label, Linear events, int first, int index, int steps) {
        Row row = model.row(label, index);
        for (int earlier = Math.max(first, index - steps + 1); earlier <= index; earlier++) {
            row.add(events, earlier, 1);
        }
        return row;
    }

    /** What remains of a run or rest that began before the first step; an outage ends a run. */
    private void hold(Before before, int first, double[] available) {
        long end = first + Math.min(model.timeline().steps(), before.stepsToHold());
        for (int index = first; index < end && (!before.on() || available[index] > 0); index++) {
            model.row(key.owner() + ".initial", index)
                    .add(on, index, 1)
                    .add(built, index, before.on() ? -1 : 0)
                    .equalTo(0);
        }
    }

    private Before before(int scenario) {
        double[] past = model.past(key, scenario);
        boolean state = past.length == 0 ? commitment.initiallyOn() : past[past.length - 1] > 0.5;
        int held = 0;
        while (held < past.length && (past[past.length - 1 - held] > 0.5) == state) {
            held++;
        }
        Duration needed = state ? commitment.minUp() : commitment.minDown();
        if (held == past.length && state == commitment.initiallyOn()) {
            Duration initial = commitment.initialDuration();
            if (initial == null || initial.compareTo(needed) >= 0) {
                return new Before(state, 0);
            }
            needed = needed.minus(initial);
        }
        return new Before(state, Math.max(0, model.input().time().stepsIn(needed) - held));
    }
}
