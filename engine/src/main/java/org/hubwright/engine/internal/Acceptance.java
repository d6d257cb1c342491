package org.hubwright.engine.internal;

import java.util.List;
import org.hubwright.core.check.Checker;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Schedule;
import org.hubwright.core.result.Status;
import org.hubwright.core.result.Verification;
import org.hubwright.engine.internal.search.Clock;
import org.hubwright.solver.SolverException;

/** Turns an answer into a result, if the checker agrees with its schedule, its objective and its bound. */
final class Acceptance {
    /** How far the checker's objective may be from the program's, in multiples of the rounding noise. */
    private static final double AGREEMENT = 1e4;

    private Acceptance() {}

    static Result on(Case input, Answer answer, double gap, List<String> warnings) {
        Schedule schedule = answer.schedule();
        if (schedule == null) {
            return new Result(
                    input, answer.status(), answer.bound(), null, answer.findings(), warnings, answer.run(), null);
        }
        long started = System.nanoTime();
        Verification verification = Checker.check(input, schedule);
        if (!verification.passed()) {
            throw fault(answer, String.join("\n  ", verification.violations()));
        }
        double objective = verification.totals().of(input.objective());
        double allowed = AGREEMENT * answer.noise();
        // A point may pay for what it does not use, so the true objective can be lower, but never below the bound.
        if (objective > answer.objective() + allowed || objective < answer.bound() - allowed) {
            throw fault(
                    answer,
                    "its objective is " + objective + ", but the program gave " + answer.objective()
                            + " with a bound of " + answer.bound());
        }
        double bound = objective - answer.bound() <= answer.noise() ? objective : answer.bound();
        boolean proven = objective - bound <= gap * Math.abs(objective) + answer.noise();
        Result.Run run = answer.run();
        Result.Seconds seconds =
                new Result.Seconds(0, run.seconds().build(), run.seconds().solve(), Clock.secondsSince(started));
        return new Result(
                input,
                proven ? Status.OPTIMAL : Status.FEASIBLE,
                bound,
                new Result.Checked(schedule, verification),
                List.of(),
                warnings,
                new Result.Run(run.formulation(), run.extensions(), run.solver(), run.strategy(), run.size(), seconds),
                null);
    }

    private static SolverException fault(Answer answer, String detail) {
        return SolverException.fault(
                "the schedule from " + answer.run().solver() + " in the formulation "
                        + answer.run().formulation() + " failed verification, and is not reported:\n  " + detail,
                null);
    }
}
