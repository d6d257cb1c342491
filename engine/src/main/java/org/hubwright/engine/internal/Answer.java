package org.hubwright.engine.internal;

import java.util.List;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Schedule;
import org.hubwright.core.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * What the optimisation of a case, or of a window of it, came to, before the checker has seen it.
 *
 * @param status optimal and feasible are claims still to be checked
 * @param objective what the program makes of the schedule, in the case's units; NaN if there is nothing to compare
 * @param noise the size of the objective's rounding errors
 */
public record Answer(
        Status status,
        double objective,
        double bound,
        double noise,
        @Nullable Schedule schedule,
        List<Finding> findings,
        Result.Run run) {}
