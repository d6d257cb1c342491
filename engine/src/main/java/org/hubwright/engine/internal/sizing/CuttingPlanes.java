package org.hubwright.engine.internal.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hubwright.engine.internal.search.Repair;
import org.hubwright.engine.internal.search.Search;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.formulation.internal.model.Switch;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Benders decomposition within a trust region. Each design that is tried gives a schedule, by a warm linear solve, and
 * a plane below the objective of all designs. The next design is the best that the planes promise near the best so far.
 */
public final class CuttingPlanes implements AutoCloseable {
    private static final int MOST_ROUNDS = 400;
    private static final int MOST_PENALTY_RISES = 3;
    private static final int MOST_FAILURES = 10;

    /** The largest size that is tried, in multiples of what carries a typical load. */
    private static final double MOST_LOADS = 1e5;

    /** The trust region's first reach, as a share of each size, and the factor by which it changes. */
    private static final double FIRST_RADIUS = 0.08;

    private static final double WIDER = 1.45;

    private final Search search;
    private final Program program;
    private final int[] sizes;
    private final Master master;
    private final Operation operation;
    private final List<float[]> cutDuals = new ArrayList<>();

    /** For each size, the amount that carries a typical load. */
    private final double[] scale;

    private double penalty;
    private int penaltyRises;
    private int failures;
    private double radius = FIRST_RADIUS;
    private Operation.@Nullable Outcome centre;
    private Operation.@Nullable Outcome bestServed;

    /** Whether designs are tried on the horizon's pieces, which is faster but gives no schedule. */
    private boolean rough;

    private Operation.@Nullable Outcome bestRough;

    /** Prepares the search over a program's columns that belong to no stage. */
    public CuttingPlanes(Search search, int[] sizes) {
        this.search = search;
        this.sizes = sizes;
        program = search.program();
        master = new Master(
                program, sizes, search.solver().solver(), search.clock().settings());
        operation = new Operation(search.model(), search.solver().solver());
        scale = new double[program.columns()];
        for (int position = 0; position < program.nonZeros(); position++) {
            int column = program.termColumn(position);
            scale[column] = Math.max(scale[column], Math.abs(program.termCoefficient(position)));
        }
        for (int size : sizes) {
            double power = Math.max(scale[size], 1e-9);
            penalty = Math.max(penalty, 3 * Math.abs(program.cost(size)) / power);
            scale[size] = search.model().typicalColumn() / power;
        }
        for (int column = 0; column < program.columns(); column++) {
            penalty = Math.max(penalty, program.columnStage(column) < 0 ? 0 : 10 * Math.abs(program.cost(column)));
        }
    }

    /** Runs until the best design is proven, or the method cannot go on; returns whether it found any schedule. */
    public boolean run() {
        boolean going = start();
        boolean splitOnce = false;
        for (int round = 0; going && round < MOST_ROUNDS && !search.clock().isUp(); round++) {
            search.raiseBound(Math.min(master.bound(), search.objective()));
            if (bestServed != null && isProven(bestServed)) {
                break;
            }
            if (!splitOnce) {
                rough = operation.split(search.model().size(), penalty);
                splitOnce = rough;
            }
            Operation.Outcome from = Objects.requireNonNull(centre);
            boolean stepped = !(rough && isNearlyProven(from)) && step(from);
            going = stepped || (rough && leaveRough());
        }
        if (rough) {
            leaveRough();
        }
        if (bestServed != null) {
            keep(bestServed);
        }
        return bestServed != null;
    }

    private boolean isProven(Operation.Outcome outcome) {
        return outcome.objective() - search.bound() <= search.allowedGap(outcome.objective());
    }

    /** The pieces understate a design's cost a little, and cannot raise the penalty. */
    private boolean isNearlyProven(Operation.Outcome from) {
        double allowed = search.allowedGap(from.objective());
        return from.objective() - search.bound() < allowed / 10
                || (bestRough != null && bestRough.objective() - search.bound() < 0.8 * allowed);
    }

    /** Runs the best design of the pieces over the whole horizon, also if the time is up. */
    private boolean leaveRough() {
        rough = false;
        operation.join();
        double[] design = (bestRough == null ? Objects.requireNonNull(centre) : bestRough).design();
        centre = bestServed;
        return operation.set(design, penalty)
                && record(operation.solve(design, search.clock().finishing()));
    }

    private boolean start() {
        double[] guess = FirstGuess.of(search);
        double[] around = new double[guess.length];
        for (int size : sizes) {
            double value = Double.isNaN(guess[size]) ? scale[size] : guess[size];
            value = Math.max(program.lower(size), Math.min(program.upper(size), value));
            around[size] = program.isInteger(size) ? Math.ceil(value - 1e-6) : value;
        }
        for (Switch each : search.model().switches()) {
            around[each.binary()] = around[each.size()] > 0 ? 1 : 0;
        }
        Master.Proposal first = master.propose(around, size -> 0);
        first = first == null ? master.propose(around, size -> Double.POSITIVE_INFINITY) : first;
        Settings settings = search.clock().settings();
        if (first == null || !operation.set(first.point(), penalty)) {
            return false;
        }
        operation.prepare(search.model().timeline(), settings);
        return record(operation.solve(first.point(), settings));
    }

    private boolean step(Operation.Outcome from) {
        double allowed = search.allowedGap(from.objective());
        if (isProven(from) && from.objective() - search.bound() < allowed / 10) {
            return raisePenalty(from);
        }
        Master.Proposal next = propose(from, radius);
        // Where the planes promise too little nearby, the bound is held down further out.
        double worthwhile = 0.9 * Math.min(allowed, from.objective() - search.bound());
        while (next != null && from.objective() - next.estimate() < worthwhile && radius < 1e6) {
            radius *= WIDER;
            next = propose(from, radius);
        }
        if (next == null || runsAway(next.point())) {
            return false;
        }
        Operation.Outcome outcome = evaluate(next.point());
        double promised = from.objective() - next.estimate();
        double gained = outcome == null ? Double.NEGATIVE_INFINITY : from.objective() - outcome.objective();
        radius *= gained > promised / 2 ? WIDER : gained < -promised ? 1 / WIDER : 1;
        return record(outcome) || (++failures < MOST_FAILURES);
    }

    /** Sizes that keep growing mean an unbounded case, which is for the exact method to prove. */
    private boolean runsAway(double[] design) {
        return Arrays.stream(sizes)
                .anyMatch(size -> Double.isInfinite(program.upper(size)) && design[size] > MOST_LOADS * scale[size]);
    }

    private Master.@Nullable Proposal propose(Operation.Outcome from, double share) {
        return master.propose(from.design(), size -> share * Math.max(from.design()[size], scale[size] / 2));
    }

    private Operation.@Nullable Outcome evaluate(double[] design) {
        return operation.set(design, penalty)
                ? operation.solve(design, search.clock().settings())
                : null;
    }

    /** The best design under the penalty leaves load unserved, so the penalty is too low or the case infeasible. */
    private boolean raisePenalty(Operation.Outcome from) {
        penalty *= 30;
        centre = null;
        return penaltyRises++ < MOST_PENALTY_RISES && record(evaluate(from.design()));
    }

    private boolean record(Operation.@Nullable Outcome outcome) {
        if (outcome == null) {
            return false;
        }
        master.addCut(outcome);
        float[] duals = new float[outcome.duals().length];
        for (int row = 0; row < duals.length; row++) {
            duals[row] = (float) outcome.duals()[row];
        }
        cutDuals.add(duals);
        centre = centre == null || outcome.objective() < centre.objective() ? outcome : centre;
        if (outcome.served() && rough) {
            bestRough = bestRough == null || outcome.objective() < bestRough.objective() ? outcome : bestRough;
        } else if (outcome.served() && (bestServed == null || outcome.objective() < bestServed.objective())) {
            bestServed = outcome;
        }
        return true;
    }

    /** Offers the design's schedule. The cuts' duals, weighted as in the bound, are those of the whole program. */
    private void keep(Operation.Outcome best) {
        try (Restrictions restrictions = new Restrictions(search.model())) {
            for (int size : sizes) {
                if (!program.isInteger(size)) {
                    restrictions.setBounds(size, best.point()[size], best.point()[size]);
                }
            }
            Repair.applyToExact(search, best.point());
        }
        double[] weights = search.isClosed() ? master.cutWeights(best.point()) : new double[0];
        if (weights.length > 0) {
            double[] duals = new double[cutDuals.get(0).length];
            for (int cut = 0; cut < weights.length; cut++) {
                for (int row = 0; weights[cut] != 0 && row < duals.length; row++) {
                    duals[row] += weights[cut] * cutDuals.get(cut)[row];
                }
            }
            search.offerDuals(() -> duals);
        }
    }

    @Override
    public void close() {
        operation.close();
        master.close();
    }
}
