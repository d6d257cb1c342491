package org.hubwright.formulation.internal.model;

import java.util.Set;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Schedule;
import org.hubwright.formulation.Formulation;
import org.jspecify.annotations.Nullable;

/**
 * What to build, beyond the case.
 *
 * @param timeline the steps to cover
 * @param past for a window that does not begin at the first step, the schedule of the steps before it, in arrays
 *     over the case's whole timeline
 * @param traits the formulation's choices
 * @param nativeQuadratic whether the solver takes quadratic costs as they are
 * @param elastic whether rules get {@link Slack}s and the objective is left empty, to diagnose an infeasible case
 * @param scaled whether the program may use units of its own that suit the solver
 */
public record BuildOptions(
        Timeline timeline,
        @Nullable Schedule past,
        Set<Formulation.Trait> traits,
        boolean nativeQuadratic,
        boolean elastic,
        boolean scaled) {}
