package org.hubwright.engine.internal.search;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hubwright.engine.internal.SolverChoice;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Refinement;
import org.hubwright.solver.Basis;
import org.hubwright.solver.Program;
import org.hubwright.solver.Session;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.jspecify.annotations.Nullable;

/** The state of one optimisation: the live model, the best point that obeys every rule, and the best bound. */
public final class Search implements AutoCloseable {
    /** The relative size of a sum's rounding and of the solvers' tolerances in it. */
    private static final double ROUNDING = 1e-9;

    private final Assembly model;
    private final SolverChoice solver;
    private final Clock clock;
    private final Session session;
    private double[] point = new double[0];
    private double[] ray = new double[0];
    private @Nullable Supplier<double[]> duals;
    private boolean found;
    private double objective = Double.POSITIVE_INFINITY;
    private double noise = ROUNDING;
    private double bound = Double.NEGATIVE_INFINITY;
    private @Nullable Basis firstBasis;
    private UnaryOperator<Settings> nextHint = UnaryOperator.identity();

    public Search(Assembly model, SolverChoice solver, Clock clock) {
        this.model = model;
        this.solver = solver;
        this.clock = clock;
        session = solver.solver().open(model.program());
    }

    public Assembly model() {
        return model;
    }

    public Program program() {
        return model.program();
    }

    public SolverChoice solver() {
        return solver;
    }

    public Clock clock() {
        return clock;
    }

    /** Has the next solve use a start that a strategy has prepared. */
    public void hint(UnaryOperator<Settings> change) {
        nextHint = change;
    }

    /** Keeps a way to the duals of a relaxation whose bound has closed the gap, so that prices need no further solve. */
    public void offerDuals(Supplier<double[]> source) {
        duals = source;
    }

    /** Returns that way, if a strategy has left one. */
    public @Nullable Supplier<double[]> duals() {
        return duals;
    }

    /** Solves the program as it stands. */
    public Solution solve(Settings settings) {
        solver.require(program().needs());
        Settings hinted = nextHint.apply(settings);
        nextHint = UnaryOperator.identity();
        Solution solution = session.solve(hinted.withListener(this::report));
        firstBasis = firstBasis == null ? solution.basis() : firstBasis;
        return solution;
    }

    /** Returns the basis of the first linear solve, before any refinement, if the solver gave one. */
    public @Nullable Basis firstBasis() {
        return firstBasis;
    }

    /** A running solve's figures are those of the case only if nothing is lazy. */
    private void report(double relaxed, double relaxedBound) {
        double unit = model.ledger().objectiveUnit();
        double best = found ? objective : model.refinements().isEmpty() ? relaxed : Double.NaN;
        double shown = found ? Math.min(objective, Math.max(bound, relaxedBound)) : Math.max(bound, relaxedBound);
        clock.settings().listener().progress(best * unit, shown * unit);
    }

    /** Returns whether a point obeys every lazy rule. */
    public boolean obeysAll(double[] candidate) {
        for (Refinement refinement : model.refinements()) {
            if (!refinement.holds(candidate)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the amount by which the program's objective at a point is below the true one. */
    public double understatement(double[] candidate) {
        double sum = 0;
        for (Refinement refinement : model.refinements()) {
            sum += refinement.understatement(candidate);
        }
        return sum;
    }

    /** Moves the tangents of quadratic costs close to a point, for good; returns whether there are any. */
    public boolean focus(double[] centre) {
        // At this spacing they understate a parabola by less than a twentieth of the gap.
        double share = 0.4 * Math.sqrt(Math.max(clock.settings().gap(), 1e-8));
        boolean moved = false;
        for (Refinement refinement : model.refinements()) {
            moved |= refinement.focus(centre, share);
        }
        return moved;
    }

    /** Keeps a point of the program as it stands, with whole integers and obeying every rule, if it is the best. */
    public void offer(double[] candidate) {
        offer(candidate, 0);
    }

    /** Keeps such a point also if it is worse than the best by no more than rounding, times a factor. */
    void offer(double[] candidate, double leniency) {
        double value = program().objectiveAt(candidate) + understatement(candidate);
        if (value < objective + leniency * noise) {
            found = true;
            point = candidate;
            objective = value;
            double gross = Math.abs(program().offset());
            for (int column = 0; column < candidate.length; column++) {
                gross += Math.abs(program().cost(column) * candidate[column]);
            }
            noise = ROUNDING * (1 + Math.max(gross, Math.abs(value)));
            report(Double.NaN, bound);
        }
    }

    /** Keeps a value that no true schedule's objective is below, if it is the highest. */
    public void raiseBound(double value) {
        if (value > bound) {
            bound = value;
            report(Double.NaN, bound);
        }
    }

    /** Returns the distance between an objective and its bound that the requested gap allows. */
    public double allowedGap(double value) {
        return clock.settings().gap() * Math.abs(value) + noise / 2;
    }

    /** Returns whether a bound proves the best point optimal within the gap. */
    boolean isClosedBy(double value) {
        return found && objective - value <= allowedGap(objective);
    }

    /** Returns whether the best bound does. */
    public boolean isClosed() {
        return isClosedBy(bound);
    }

    public boolean hasPoint() {
        return found;
    }

    /** Returns the best point, which lacks the columns added since it was found. */
    public double[] point() {
        return point;
    }

    /** Returns the best point's true objective in the program's units; infinite if there is none. */
    public double objective() {
        return objective;
    }

    public double bound() {
        return bound;
    }

    public double noise() {
        return noise;
    }

    /** Returns the direction in which the objective falls without limit; empty if none is known. */
    public double[] ray() {
        return ray;
    }

    void setRay(double[] direction) {
        ray = direction;
    }

    @Override
    public void close() {
        session.close();
    }
}
