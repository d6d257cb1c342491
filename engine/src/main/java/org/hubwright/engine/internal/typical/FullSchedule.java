package org.hubwright.engine.internal.typical;

import org.hubwright.core.check.Checker;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Site;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Schedule;
import org.hubwright.core.result.Verification;
import org.hubwright.formulation.internal.site.Candidate;
import org.hubwright.solver.SolverException;

/** The operation of a fixed design, as a schedule of the case that left the design open. */
final class FullSchedule {
    private FullSchedule() {}

    static Result.Checked checkedAgainst(Case open, Result run) {
        Schedule.Builder builder = run.schedule().toBuilder();
        for (Site site : open.sites()) {
            for (Component component : site.components()) {
                if (Candidate.runsAsSeparateUnits(component)) {
                    numberSingleUnit(run.schedule(), Key.of(Quantity.UNITS, site.place(), component.name()), builder);
                }
            }
        }
        Schedule schedule = builder.build();
        Verification verification = Checker.check(open, schedule);
        if (!verification.passed()) {
            throw SolverException.fault(
                    "the design's schedule failed verification, and is not reported:\n  "
                            + String.join("\n  ", verification.violations()),
                    null);
        }
        return new Result.Checked(schedule, verification);
    }

    /** Where several units could be built, each has arrays under its number, even if it is the only one. */
    private static void numberSingleUnit(Schedule schedule, Key candidate, Schedule.Builder builder) {
        double units = schedule.get(candidate)[0];
        for (Key key : schedule.keys()) {
            boolean own = key.unit() == 0
                    && key.place().equals(candidate.place())
                    && key.name().equals(candidate.name());
            boolean flow = key.quantity() == Quantity.IN || key.quantity() == Quantity.OUT;
            if (own && units == 1 && (flow || key.quantity() == Quantity.ON)) {
                builder.put(key.ofUnit(1), schedule.get(key));
            }
            if (own && key.quantity() == Quantity.ON) {
                builder.remove(key);
            }
        }
    }
}
