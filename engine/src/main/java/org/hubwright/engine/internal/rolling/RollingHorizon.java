package org.hubwright.engine.internal.rolling;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Schedule;
import org.hubwright.core.result.Status;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.internal.Answer;
import org.hubwright.engine.internal.Job;
import org.hubwright.engine.internal.Plugins;
import org.hubwright.engine.internal.Quiet;
import org.hubwright.engine.internal.Request;
import org.hubwright.engine.internal.WarmStart;
import org.hubwright.engine.internal.search.Clock;
import org.hubwright.solver.Settings;
import org.jspecify.annotations.Nullable;

/** Optimises a window and its look-ahead, keeps the window, and goes on from there. The checker sees the whole. */
public final class RollingHorizon {
    /** A window may take this many times its even share of the time that is left, since most need less. */
    private static final double SHARES_OF_TIME = 3;

    private final Job job;
    private final Request request;
    private final Timeline whole;
    private final int window;
    private final int span;
    private final List<Result.Run> runs = new ArrayList<>();

    private RollingHorizon(Job job, Request request, Case input, int window, int lookahead) {
        this.job = job;
        this.request = request.withExtension(new WindowEndRules(input));
        this.window = window;
        whole = Timeline.of(input);
        span = window + lookahead;
    }

    /**
     * Returns the checked result.
     *
     * @throws InvalidInputException if the case or the durations do not suit a rolling horizon
     */
    public static Result solve(Plugins plugins, Request request, Case input, Duration window, Duration lookahead) {
        Job job = new Job(plugins, request, input);
        Suitability.require(input, window, lookahead);
        int kept = input.time().stepsIn(window);
        int ahead = input.time().stepsIn(lookahead);
        if (kept + ahead >= input.time().steps()) {
            return job.solve(WarmStart.none());
        }
        if (!request.extensions().isEmpty()) {
            job.warn("extensions see one window at a time: a constraint of theirs over several steps holds within each"
                    + " window, not across windows");
        }
        return job.conclude(new RollingHorizon(job, request, input, kept, ahead).roll());
    }

    private Answer roll() {
        Clock clock = new Clock(request.settings());
        Splice joined = new Splice(whole);
        for (int from = 0; from < whole.steps(); ) {
            Timeline seen = whole.window(from, Math.min(whole.steps(), from + span));
            Schedule past = from == 0 ? null : joined.schedule();
            Answer answer = job.under(request.withSettings(share(clock, from))).optimise(seen, past);
            runs.add(answer.run());
            if (answer.status() == Status.NO_SOLUTION && !clock.isUp()) {
                answer = job.under(request.withSettings(Quiet.of(clock.settings())))
                        .optimise(seen, past);
                runs.add(answer.run());
            }
            Schedule schedule = answer.schedule();
            if (schedule == null) {
                return failure(answer, seen);
            }
            // A window that sees the end knows all that a later one would, so all of it is kept.
            int kept = seen.reachesEnd() ? seen.steps() : window;
            joined.add(schedule, seen, kept);
            from += kept;
        }
        return answer(Status.FEASIBLE, joined.schedule(), List.of());
    }

    private Settings share(Clock clock, int from) {
        double windowsLeft = 1 + Math.ceil(Math.max(0, whole.steps() - from - span) / (double) window);
        Settings settings = Quiet.of(clock.settings());
        return settings.withTimeLimit(settings.timeLimit() * Math.min(1, SHARES_OF_TIME / (2 + windowsLeft)));
    }

    private Answer failure(Answer answer, Timeline seen) {
        String which = "the window of steps " + (seen.firstStep() + 1) + " to " + (seen.firstStep() + seen.steps());
        if (answer.status() == Status.NO_SOLUTION) {
            job.warn("the rolling horizon got no further than " + which);
            return answer(answer.status(), null, List.of());
        }
        String message = which + " is " + answer.status().key()
                + (seen.firstStep() == 0 ? "" : " after what the earlier windows decided")
                + "; the case as a whole may not be: try a longer look-ahead, or no window";
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.of(Finding.Kind.LIMIT, "window", message));
        for (Finding finding : answer.findings()) {
            findings.add(new Finding(
                    finding.kind(),
                    finding.owner(),
                    spread(finding.amounts(), seen),
                    finding.unit(),
                    finding.message()));
        }
        return answer(answer.status(), null, findings);
    }

    /** Returns a window's amounts over the whole timeline. */
    private Series spread(Series amounts, Timeline seen) {
        if (amounts.size() != seen.size()) {
            return amounts;
        }
        double[] all = new double[whole.size()];
        Splice.copy(amounts.toArray(), seen, seen.steps(), all);
        return Series.of(all);
    }

    /** The windows' bounds say nothing of the whole case, so there is none. */
    private Answer answer(Status status, @Nullable Schedule schedule, List<Finding> findings) {
        Result.Run largest =
                Collections.max(runs, Comparator.comparingInt(run -> run.size().columns()));
        Result.Seconds seconds = new Result.Seconds(
                0,
                runs.stream().mapToDouble(run -> run.seconds().build()).sum(),
                runs.stream().mapToDouble(run -> run.seconds().solve()).sum(),
                0);
        Result.Run run = new Result.Run(
                largest.formulation(), largest.extensions(), largest.solver(), "rolling", largest.size(), seconds);
        return new Answer(status, Double.NaN, Double.NEGATIVE_INFINITY, 0, schedule, findings, run);
    }
}
