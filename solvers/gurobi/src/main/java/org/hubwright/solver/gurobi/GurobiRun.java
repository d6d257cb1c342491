package org.hubwright.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.Claims;
import org.hubwright.solver.internal.Observer;
import org.hubwright.solver.internal.Programs;

/** Runs Gurobi on a program, and reads its answer. */
final class GurobiRun {
    private final Program program;
    private final Settings settings;
    private final Observer observer;

    GurobiRun(Program program, Settings settings, Observer observer) {
        this.program = program;
        this.settings = settings;
        this.observer = observer;
    }

    /** An answer of unbounded says only that there is a ray. */
    Solution solve() {
        try (Environment environment = new Environment()) {
            environment.start(settings);
            if (Programs.hasCrossedBounds(program)) {
                return Solution.infeasible();
            }
            GRBModel model = new GRBModel(environment.handle);
            try {
                return optimise(model);
            } finally {
                model.dispose();
            }
        } catch (GRBException e) {
            throw Environment.explain(e);
        }
    }

    private Solution optimise(GRBModel model) throws GRBException {
        GurobiModel translated = new GurobiModel(program, model);
        boolean branches = Programs.needsBranching(program);
        double[] start = Claims.start(program, settings);
        if (start != null && branches) {
            translated.setStart(start);
        }
        if (!program.products().isEmpty() && isLeftToUs("NonConvex")) {
            model.set(GRB.IntParam.NonConvex, 2);
        }
        if (isLeftToUs("TimeLimit")) {
            model.set(GRB.DoubleParam.TimeLimit, Math.min(observer.secondsLeft(), GRB.INFINITY));
        }
        model.setCallback(new Monitor(observer));
        model.optimize();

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
        return withPoint(model, translated, optimal);
    }

    private boolean isLeftToUs(String parameter) {
        return settings.options().keySet().stream().noneMatch(parameter::equalsIgnoreCase);
    }

    private Solution withPoint(GRBModel model, GurobiModel translated, boolean optimal) throws GRBException {
        double[] values = translated.values();
        // The point of a continuous solve that ended early need not be feasible.
        if (!optimal && program.integers() == 0 && !Claims.meetsRows(program, Claims.clamped(program, values), 1e-6)) {
            return Solution.none(Double.NEGATIVE_INFINITY);
        }
        double objective = program.objectiveAt(values);
        double assumed = optimal ? objective : Double.NEGATIVE_INFINITY;
        if (!Programs.needsBranching(program)) {
            return optimal
                    ? Solution.optimal(objective, objective, values).withDuals(translated.duals())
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
