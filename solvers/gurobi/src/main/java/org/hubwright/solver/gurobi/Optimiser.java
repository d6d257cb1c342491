package org.hubwright.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.Deadline;
import org.hubwright.solver.internal.Points;
import org.hubwright.solver.internal.Programs;

/** Runs Gurobi on a program, and reads its answer. */
final class Optimiser {
    private final Environment environment;
    private final Settings settings;
    private final Deadline deadline;

    private Optimiser(Environment environment, Settings settings) {
        this.environment = environment;
        this.settings = settings;
        this.deadline = new Deadline(settings);
    }

    static Solution solve(Program program, Settings settings) {
        try (Environment environment = new Environment()) {
            Optimiser optimiser = new Optimiser(environment, settings);
            environment.start(settings);
            if (Programs.hasCrossedBounds(program)) {
                return Solution.infeasible();
            }
            // Gurobi's "unbounded" only says that there is a ray, not that there is a point.
            Solution solution = optimiser.run(program);
            return solution.outcome() == Solution.Outcome.UNBOUNDED
                    ? Programs.infeasibleOrUnbounded(program, optimiser::run)
                    : solution;
        } catch (GRBException e) {
            throw Environment.explain(e);
        }
    }

    private Solution run(Program program) {
        try {
            GRBModel model = new GRBModel(environment.handle);
            try {
                return optimise(program, model);
            } finally {
                model.dispose();
            }
        } catch (GRBException e) {
            throw Environment.explain(e);
        }
    }

    private Solution optimise(Program program, GRBModel model) throws GRBException {
        Translation translation = new Translation(program, model);
        boolean branches = program.integers() > 0 || !program.products().isEmpty();
        double[] start = settings.start();
        if (start != null && branches) {
            translation.setStart(start);
        }
        if (!program.products().isEmpty() && isLeftToUs("NonConvex")) {
            model.set(GRB.IntParam.NonConvex, 2);
        }
        if (isLeftToUs("TimeLimit")) {
            model.set(GRB.DoubleParam.TimeLimit, Math.min(deadline.secondsLeft(), GRB.INFINITY));
        }
        Monitor monitor = new Monitor(settings);
        model.setCallback(monitor);
        model.optimize();
        monitor.rethrow();

        int status = model.get(GRB.IntAttr.Status);
        if (status == GRB.Status.INFEASIBLE) {
            return Solution.infeasible();
        }
        if (status == GRB.Status.UNBOUNDED || status == GRB.Status.INF_OR_UNBD) {
            return Solution.unbounded();
        }
        boolean optimal = status == GRB.Status.OPTIMAL;
        if (!optimal && model.get(GRB.IntAttr.SolCount) == 0) {
            if (status == GRB.Status.NUMERIC) {
                throw SolverException.fault("Gurobi gave up on numerical trouble; try --option NumericFocus=3", null);
            }
            return Solution.none(branches ? bound(model, Double.NEGATIVE_INFINITY) : Double.NEGATIVE_INFINITY);
        }
        return withPoint(program, model, translation, optimal);
    }

    private boolean isLeftToUs(String parameter) {
        return settings.options().keySet().stream().noneMatch(parameter::equalsIgnoreCase);
    }

    private static Solution withPoint(Program program, GRBModel model, Translation translation, boolean optimal)
            throws GRBException {
        double[] values = translation.values();
        // The point of a continuous solve that ended early need not be feasible.
        if (!optimal && program.integers() == 0 && !Points.meetsRows(program, Points.clamped(program, values), 1e-6)) {
            return Solution.none(Double.NEGATIVE_INFINITY);
        }
        double objective = program.objectiveAt(values);
        double assumed = optimal ? objective : Double.NEGATIVE_INFINITY;
        if (program.integers() == 0 && program.products().isEmpty()) {
            return optimal
                    ? Solution.optimal(objective, objective, values).withDuals(translation.duals())
                    : Solution.feasible(objective, assumed, values);
        }
        double bound = Math.min(objective, bound(model, assumed));
        return optimal ? Solution.optimal(objective, bound, values) : Solution.feasible(objective, bound, values);
    }

    /** There is no bound to read if Gurobi stopped early, or found the products convex and did not branch. */
    private static double bound(GRBModel model, double otherwise) throws GRBException {
        try {
            double bound = Monitor.bound(model.get(GRB.DoubleAttr.ObjBound));
            return Double.isFinite(bound) ? bound : otherwise;
        } catch (GRBException e) {
            if (e.getErrorCode() != GRB.Error.DATA_NOT_AVAILABLE) {
                throw e;
            }
            return otherwise;
        }
    }
}
