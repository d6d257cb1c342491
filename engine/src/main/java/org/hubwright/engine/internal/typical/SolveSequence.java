package org.hubwright.engine.internal.typical;

import org.hubwright.core.model.Case;
import org.hubwright.core.result.Result;
import org.hubwright.engine.internal.Job;
import org.hubwright.engine.internal.Plugins;
import org.hubwright.engine.internal.Quiet;
import org.hubwright.engine.internal.Request;
import org.hubwright.engine.internal.WarmStart;
import org.hubwright.engine.internal.search.Clock;
import org.hubwright.solver.Settings;

/** The several solves of one request, which share its time limit and add up their seconds. */
final class SolveSequence {
    /** The share of the remaining time that a side question may take, so that some is left for the answer. */
    private static final double SIDE_SHARE = 0.5;

    private final Plugins plugins;
    private final Request request;
    private final Clock clock;
    private final long started = System.nanoTime();
    private double building;
    private double verifying;

    SolveSequence(Plugins plugins, Request request) {
        this.plugins = plugins;
        this.request = request;
        clock = new Clock(request.settings());
    }

    boolean isOver() {
        return clock.isUp();
    }

    /** Solves a case whose schedule nobody sees. */
    Result side(Case input) {
        Settings left = clock.settings();
        Settings quiet = Quiet.of(left).withTimeLimit(SIDE_SHARE * left.timeLimit());
        return solve(request.withPrices(false).withSettings(quiet), input);
    }

    /** Solves a case with a fixed design. Its bound holds for no other design, so it is not reported. */
    Result operate(Case fixed) {
        Settings.Listener listener = request.settings().listener();
        Settings unbounded = clock.settings()
                .withListener((objective, bound) -> listener.progress(objective, Double.NEGATIVE_INFINITY));
        return solve(request.withSettings(unbounded), fixed);
    }

    /** Solves the user's case as it is. */
    Result whole(Case input) {
        return solve(request.withSettings(clock.settings()), input);
    }

    Result.Seconds seconds() {
        return new Result.Seconds(0, building, Clock.secondsSince(started) - building - verifying, verifying);
    }

    private Result solve(Request asked, Case input) {
        Result result = new Job(plugins, asked, input).solve(WarmStart.none());
        building += result.run().seconds().build();
        verifying += result.run().seconds().verify();
        return result;
    }
}
