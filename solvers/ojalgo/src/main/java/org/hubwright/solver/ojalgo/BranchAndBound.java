package org.hubwright.solver.ojalgo;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.hubwright.solver.internal.Claims;
import org.hubwright.solver.internal.Programs;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over ojAlgo's simplex method: it dives from the open node with the least bound.
 *
 * <p>ojAlgo's own integer solver reports no bound, races several threads, cannot be stopped in a dive, and takes a
 * relaxation that failed for an infeasible one, which makes its optimum wrong under a large big-M.
 */
final class BranchAndBound {
    /** A child's new bounds on one column, which move that column by {@code distance} from its parent's value. */
    private record Node(
            @Nullable Node parent,
            int column,
            double lower,
            double upper,
            double distance,
            double bound,
            long number) {}

    private static final int ROOT = -1;

    private final Program program;
    private final Program box;
    private final OjAlgoRun run;
    private final int[] integers;
    private final Relaxation relaxation;
    private final PseudoCosts pseudoCosts;
    private final PriorityQueue<Node> open =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingLong(node -> -node.number()));
    private long nodes;
    private double @Nullable [] best;
    private double bestObjective = Double.POSITIVE_INFINITY;

    /** The least bound of the nodes that were dropped without being shown infeasible. */
    private double droppedBound = Double.POSITIVE_INFINITY;

    BranchAndBound(Program program, OjAlgoRun run) {
        this.program = program;
        this.run = run;
        box = program.copy();
        integers =
                IntStream.range(0, program.columns()).filter(program::isInteger).toArray();
        relaxation = new Relaxation(box, run);
        pseudoCosts = new PseudoCosts(program.columns());
    }

    Solution solve() {
        Node root = new Node(null, ROOT, 0, 0, 0, Double.NEGATIVE_INFINITY, nodes++);
        double[] start = Claims.start(program, run.settings);
        if (start != null) {
            enter(root);
            complete(Claims.clamped(box, start), root.bound());
        }
        open.add(root);
        while (!open.isEmpty() && !run.observer.mustEnd()) {
            Node node = open.remove();
            while (node != null && !prune(node.bound())) {
                enter(node);
                Solution relaxed = relaxation.solve();
                if (relaxed.outcome() == Outcome.UNBOUNDED && node.column() == ROOT) {
                    return relaxed;
                }
                node = explore(node, relaxed);
            }
        }
        return result();
    }

    private Solution result() {
        double bound = bound(Double.POSITIVE_INFINITY);
        run.log(nodes + " nodes");
        if (best != null) {
            return run.closes(bestObjective, bound)
                    ? Solution.optimal(bestObjective, bound, best)
                    : Solution.feasible(bestObjective, bound, best);
        }
        if (bound == Double.POSITIVE_INFINITY) {
            return Solution.infeasible();
        }
        if (!run.isLimited()) {
            throw Relaxation.numericalFault();
        }
        return Solution.none(bound);
    }

    private double bound(double ofNodeInHand) {
        double ofOpenNodes = open.isEmpty()
                ? ofNodeInHand
                : Math.min(ofNodeInHand, open.element().bound());
        return Math.min(Math.min(bestObjective, droppedBound), ofOpenNodes);
    }

    private boolean prune(double bound) {
        boolean prune = run.observer.mustEnd() || (best != null && run.closes(bestObjective, bound));
        if (prune) {
            droppedBound = Math.min(droppedBound, bound);
        }
        return prune;
    }

    private void enter(Node node) {
        for (int column : integers) {
            box.setBounds(column, Programs.tightLower(program, column), Programs.tightUpper(program, column));
        }
        for (Node step = node; step != null && step.column() != ROOT; step = step.parent()) {
            int column = step.column();
            box.setBounds(column, Math.max(box.lower(column), step.lower()), Math.min(box.upper(column), step.upper()));
        }
    }

    /** Returns the child to dive into, if the node has children. */
    private @Nullable Node explore(Node node, Solution relaxed) {
        if (relaxed.outcome() == Outcome.INFEASIBLE) {
            return null;
        }
        double bound = Math.max(node.bound(), relaxed.bound());
        if (!relaxed.hasValues()) {
            droppedBound = Math.min(droppedBound, bound);
            return null;
        }
        if (node.column() != ROOT) {
            pseudoCosts.observe(node.column(), node.distance(), bound - node.bound());
        }
        if (prune(bound)) {
            return null;
        }
        double[] values = relaxed.values();
        int column = pseudoCosts.choose(integers, values, 1e-6);
        if (column < 0) {
            complete(values, bound);
            if (prune(bound)) {
                return null;
            }
            // Rounding lost the point or its cost: a tiny fraction matters, as it does under a big-M.
            column = pseudoCosts.choose(integers, values, 0);
        }
        if (column < 0) {
            droppedBound = Math.min(droppedBound, bound);
            return null;
        }
        return branch(node, column, values[column], bound);
    }

    private Node branch(Node node, int column, double value, double bound) {
        double floor = Math.floor(value);
        Node down = new Node(node, column, Double.NEGATIVE_INFINITY, floor, floor - value, bound, nodes++);
        Node up = new Node(node, column, floor + 1, Double.POSITIVE_INFINITY, floor + 1 - value, bound, nodes++);
        // Rounding up switches a unit on, which seldom leaves a demand unmet, so the first dive prefers it.
        boolean upFirst = value - floor >= (best == null ? 1e-6 : 0.5);
        open.add(upFirst ? down : up);
        return upFirst ? up : down;
    }

    /** Rounds a point's integers, solves for the other columns if the point then breaks a row, and keeps the best. */
    private void complete(double[] point, double boundInHand) {
        double[] values = point.clone();
        for (int column : integers) {
            values[column] = Math.rint(values[column]) + 0.0;
        }
        if (!Claims.meetsRows(program, values)) {
            Program fixed = program.copy();
            for (int column : integers) {
                if (!Double.isFinite(values[column])) {
                    return;
                }
                fixed.setBounds(column, values[column], values[column]);
            }
            Solution rest = Relaxation.attempt(fixed, run);
            if (!rest.hasValues()) {
                return;
            }
            values = rest.values();
        }
        double objective = program.objectiveAt(values);
        if (objective < bestObjective) {
            best = values;
            bestObjective = objective;
            run.log("node " + nodes + ": objective " + objective + ", bound " + bound(boundInHand));
            run.observer.progress(objective, bound(boundInHand));
        }
    }
}
