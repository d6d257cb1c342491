package org.hubwright.engine.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Objective;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.core.study.StudyDesign;
import org.hubwright.core.study.StudyRow;

/** The Pareto front of cost against another total, by caps on that total. This finds its non-convex parts too. */
final class Front {
    /** The room that a cap at an optimum is given, as a share of it. The wider is tried if the narrower fails. */
    private static final double[] ROOMS = {1e-10, 1e-6};

    private Front() {}

    static List<Run> ends(StudyDesign.Pareto design) {
        return List.of(
                new Run(1, new Run.End(true), null, false), new Run(design.points(), new Run.End(false), null, false));
    }

    /** Returns the runs between two ends that have schedules. */
    static List<Run> between(StudyDesign.Pareto design, StudyRow cheapest, StudyRow cleanest) {
        double most = cheapest.figure(design.against().key());
        double least = cleanest.figure(design.against().key());
        List<Run> runs = new ArrayList<>();
        for (int number = 2; number < design.points(); number++) {
            double cap = most + (least - most) * (number - 1) / (design.points() - 1);
            Run anchor = runs.isEmpty() ? null : runs.get(0);
            runs.add(new Run(number, new Run.Cap(Math.max(cap, eased(least, ROOMS[1]))), anchor, anchor == null));
        }
        return runs;
    }

    /** Returns the case that minimises cost under a cap. */
    static Case capped(Case base, Objective total, double cap) {
        return limited(base, total, cap).objective(Objective.COST).build();
    }

    /**
     * Solves for an end. Either objective alone has ties, most of which another schedule beats on the other total, so
     * the least of the other total is found first and then made the cap.
     */
    static Result end(Run.End end, Case base, Objective total, Function<Case, Result> solver) {
        Case cleanest = base.toBuilder().objective(total).build();
        Result first = solver.apply(
                end.cheapest() ? base.toBuilder().objective(Objective.COST).build() : cleanest);
        if (!first.status().hasSchedule()) {
            return first;
        }
        if (!end.cheapest()) {
            Result last = atOptimum(first.objective(), cap -> capped(base, total, cap), solver);
            return first.status() == Status.OPTIMAL ? last : unproven(last);
        }
        Result second = atOptimum(
                first.objective(), cap -> limited(cleanest, Objective.COST, cap).build(), solver);
        if (!second.status().hasSchedule()
                || second.objective() >= eased(first.totals().of(total), -ROOMS[1])) {
            return first;
        }
        Result last = atOptimum(second.objective(), cap -> capped(base, total, cap), solver);
        if (!last.status().hasSchedule()) {
            return first;
        }
        return first.status() == Status.OPTIMAL ? last : unproven(last);
    }

    /** A point is no proven end of the front if the solve that placed it was cut short. */
    private static Result unproven(Result result) {
        Status status = result.status() == Status.OPTIMAL ? Status.FEASIBLE : result.status();
        return new Result(
                result.input(),
                status,
                result.bound(),
                result.checked(),
                result.findings(),
                result.warnings(),
                result.run(),
                result.estimate());
    }

    private static Result atOptimum(double optimum, DoubleFunction<Case> capped, Function<Case, Result> solver) {
        Result result = solver.apply(capped.apply(eased(optimum, ROOMS[0])));
        return result.status() == Status.INFEASIBLE ? solver.apply(capped.apply(eased(optimum, ROOMS[1]))) : result;
    }

    private static double eased(double value, double room) {
        return value + room * Math.abs(value);
    }

    private static Case.Builder limited(Case base, Objective total, double cap) {
        return base.toBuilder().limit(total, Math.min(cap, base.limits().getOrDefault(total, cap)));
    }
}
