package org.hubwright.networks.internal.gas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solver;

/**
 * Bounds the cost of one step under the true law of its pipes, by spatial branch and bound on linear programs. Most
 * of the work is done by narrowing: flows at which the relaxation costs more than the best known point are dropped,
 * which makes the hulls thinner, which drops more. None of the pipes may be a candidate.
 */
public final class StepSearch {
    /** Narrowing goes on while it leaves at most this share of the arcs' length. */
    private static final double PROGRESS = 0.85;

    /** The share of the worst pipe's miss from which a pipe is narrowed. */
    private static final double WORTH_NARROWING = 0.01;

    /** The miss, in δ, at which a point is taken to be on the curve. Too much would only weaken the bound. */
    private static final double ON_CURVE = 1e-7;

    private final Step step;
    private final List<GasPipe> pipes = new ArrayList<>();
    private final Solver solver;
    private final Supplier<Settings> settings;
    private final PriorityQueue<Box> open = new PriorityQueue<>(Comparator.comparingDouble(Box::bound));
    private double target;
    private double[] better = new double[0];
    private double[] latest = new double[0];

    /**
     * One step as a program of its own.
     *
     * @param program its program, which may have quadratic costs; the search changes it
     * @param best the best point known in it
     * @param position where each of the whole program's columns of this step is in that one
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Step(int index, Program program, double[] best, IntUnaryOperator position) {}

    private record Box(double bound, List<Arc> arcs) {}

    public StepSearch(List<PipeLaw> laws, Step step, Solver solver, Supplier<Settings> settings) {
        this.step = step;
        this.solver = solver;
        this.settings = settings;
        laws.forEach(law -> pipes.addAll(law.pipes()));
    }

    /** Returns a bound on the step's cost. It stops within a distance of the least. */
    public double bound(double distance, int mostBoxes, BooleanSupplier stop) {
        target = step.program.objectiveAt(step.best) - distance;
        Parabolas costs = new Parabolas(step.program, step.best, distance / 2);
        List<Arc> all = pipes.stream()
                .map(pipe -> new Arc(pipe.least(step.index), pipe.most(step.index)))
                .toList();
        open.add(new Box(Double.NEGATIVE_INFINITY, all));
        for (int box = 0; box < mostBoxes && lowest() < target && !stop.getAsBoolean(); box++) {
            examine(open.remove(), costs, distance);
        }
        return lowest();
    }

    /** Returns a point that may cost less than the best known: one on the curves if any was found. It may be empty. */
    public double[] promising() {
        return better.length > 0 || lowest() >= target ? better : latest;
    }

    private double lowest() {
        return open.isEmpty() ? target : Math.min(target, open.element().bound);
    }

    private void examine(Box box, Parabolas costs, double distance) {
        Arc[] arcs = box.arcs.toArray(Arc[]::new);
        try (StepRelaxation relaxation = new StepRelaxation(step, pipes, arcs, solver, settings)) {
            Solution solution = relaxation.solve(target, costs);
            if (solution.outcome() != Solution.Outcome.OPTIMAL) {
                target = solution.outcome() == Solution.Outcome.INFEASIBLE ? target : Math.min(target, box.bound);
                return;
            }
            double[] point = solution.values();
            latest = Arrays.copyOf(point, step.best.length);
            int worst = IntStream.range(0, arcs.length)
                    .boxed()
                    .max(Comparator.comparingDouble(pipe -> relaxation.miss(pipe, point)))
                    .orElseThrow();
            if (solution.objective() < target && relaxation.miss(worst, point) <= ON_CURVE) {
                if (!costs.holds(point)) {
                    open.add(new Box(solution.objective(), box.arcs));
                    return;
                }
                better = latest;
                target = solution.objective() - distance;
            }
            if (solution.objective() >= target
                    || !relaxation.narrow(
                            target,
                            pipe -> relaxation.miss(pipe, point) >= WORTH_NARROWING * relaxation.miss(worst, point))) {
                return;
            }
            if (length(List.of(arcs)) <= PROGRESS * length(box.arcs)) {
                open.add(new Box(solution.objective(), List.of(arcs)));
                return;
            }
            Arc whole = arcs[worst];
            double cut = whole.cut((relaxation.flow(worst, point) + (whole.from() + whole.to()) / 2) / 2);
            for (Arc half : List.of(new Arc(whole.from(), cut), new Arc(cut, whole.to()))) {
                arcs[worst] = half;
                open.add(new Box(solution.objective(), List.of(arcs)));
            }
        }
    }

    private static double length(List<Arc> arcs) {
        return arcs.stream().mapToDouble(arc -> arc.to() - arc.from()).sum();
    }
}
