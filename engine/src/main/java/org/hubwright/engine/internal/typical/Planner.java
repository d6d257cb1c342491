package org.hubwright.engine.internal.typical;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Estimate;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.core.validation.Validator;
import org.hubwright.engine.TypicalDays;
import org.hubwright.engine.internal.Job;
import org.hubwright.engine.internal.Plugins;
import org.hubwright.engine.internal.Request;
import org.hubwright.engine.internal.design.Choices;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a design on typical days and runs it over the full horizon. If it fails there, the days on which it fails
 * worst are kept as they are, and a design is chosen again.
 */
public final class Planner {
    private static final int MOST_DESIGNS = 6;

    private final Case input;
    private final TypicalDays options;
    private final SolveSequence solves;
    private final Set<String> warnings = new LinkedHashSet<>();

    private Planner(Plugins plugins, Request request, Case input, TypicalDays options) {
        Job.validate(input);
        this.input = input;
        this.options = options;
        solves = new SolveSequence(plugins, request);
        warnings.addAll(Validator.warnings(input));
    }

    /** Returns the full horizon's result, with the estimate beside it. */
    public static Result solve(Plugins plugins, Request request, Case input, TypicalDays options) {
        return new Planner(plugins, request, input, options).solve();
    }

    private Result solve() {
        Lessons lessons = new Lessons(input);
        for (int design = 1; ; design++) {
            DayReduction reduction = lessons.reduce(options);
            if (reduction.reduced().equals(input)) {
                return finish(solves.whole(input), reduction, null);
            }
            Result plan = solves.side(reduction.reduced());
            if (plan.status() == Status.NO_SOLUTION) {
                return withoutSchedule(plan, List.of(), null);
            } else if (plan.checked() == null) {
                // Typical days are no relaxation, so only the real ones can prove that there is no optimum.
                warnings.add("the case is " + plan.status().key() + " on typical days, so it was solved in full");
                return finish(solves.whole(input), null, null);
            }
            Case fixed = new Choices(plan).imposeOn(input);
            Result run = solves.operate(fixed);
            if (run.status() == Status.UNBOUNDED || fixed.equals(input)) {
                return finish(run, reduction, plan);
            } else if (run.checked() != null) {
                return withSchedule(run, plan, estimate(reduction, plan, figures(run)));
            }
            boolean mayRetry = run.status() == Status.INFEASIBLE && design < MOST_DESIGNS && !solves.isOver();
            if (!mayRetry || !lessons.learn(plan, reduction, run, solves)) {
                return withoutSchedule(run, run.findings(), estimate(reduction, plan, Shortfall.of(run, solves)));
            }
        }
    }

    private Result withSchedule(Result run, Result plan, Estimate estimate) {
        if (plan.status() != Status.OPTIMAL) {
            warnings.add("the design is not proven the best even for the typical days");
        }
        if (run.status() != Status.OPTIMAL) {
            warnings.add("the design's operation is not proven the best, so the design may do better");
        }
        // What the fixed case is warned of follows from the design, unless it is about the run itself.
        List<String> ofTheRun = new ArrayList<>(run.warnings());
        ofTheRun.removeAll(Validator.warnings(run.input()));
        warnings.addAll(ofTheRun);
        return new Result(
                input,
                Status.FEASIBLE,
                Double.NEGATIVE_INFINITY,
                FullSchedule.checkedAgainst(input, run),
                List.of(),
                List.copyOf(warnings),
                timed(run.run()),
                estimate);
    }

    /** A design that fails says nothing about the others, so the case is not called infeasible. */
    private Result withoutSchedule(Result last, List<Finding> findings, @Nullable Estimate estimate) {
        return new Result(
                input,
                Status.NO_SOLUTION,
                Double.NEGATIVE_INFINITY,
                null,
                findings,
                List.copyOf(warnings),
                timed(last.run()),
                estimate);
    }

    /** Passes on a result whose status and bound hold for the whole case. */
    private Result finish(Result result, @Nullable DayReduction reduction, @Nullable Result plan) {
        Estimate estimate = reduction == null || result.checked() == null
                ? null
                : estimate(reduction, plan == null ? result : plan, figures(result));
        warnings.addAll(result.warnings());
        return new Result(
                input,
                result.status(),
                result.bound(),
                result.checked(),
                result.findings(),
                List.copyOf(warnings),
                timed(result.run()),
                estimate);
    }

    private Result.Run timed(Result.Run last) {
        return new Result.Run(
                last.formulation(), last.extensions(), last.solver(), last.strategy(), last.size(), solves.seconds());
    }

    private static Estimate.Figures figures(Result result) {
        return Estimate.Figures.of(result.totals());
    }

    private Estimate estimate(DayReduction reduction, Result plan, Estimate.Figures full) {
        return new Estimate(
                options.method().key(),
                options.seed(),
                reduction.typicalDays(),
                reduction.extremeDays().stream().map(day -> day + 1).toList(),
                plan.schedule().units(),
                figures(plan),
                full);
    }
}
