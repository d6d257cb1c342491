package org.hubwright.engine.internal.typical;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Objective;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.engine.TypicalDays;

/** What the designs that failed over the full horizon teach the next reduction: days to keep, and tighter caps. */
final class Lessons {
    /** How many more of the days before a failing one are kept in each round. */
    private static final int EVES = 3;

    private final Case input;
    private final Set<Integer> days = new TreeSet<>();
    private final Map<Objective, Double> limits = new EnumMap<>(Objective.class);

    /** How many times its excess a cap is lowered by. It doubles, since real days follow a cap only in part. */
    private double margin = 1.5;

    Lessons(Case input) {
        this.input = input;
        limits.putAll(input.limits());
    }

    DayReduction reduce(TypicalDays options) {
        return DayReduction.of(input.toBuilder().limits(limits).build(), options, days);
    }

    /** Learns from a design's infeasible operation; returns whether the next reduction will differ. */
    boolean learn(Result plan, DayReduction reduction, Result failed, SolveSequence solves) {
        Result uncapped = failed;
        boolean tightened = false;
        for (Objective total : List.copyOf(limits.keySet())) {
            uncapped = solves.side(
                    failed.input().toBuilder().limits(Map.of()).objective(total).build());
            if (uncapped.status() == Status.INFEASIBLE) {
                break;
            }
            double excess = uncapped.objective() - input.limits().getOrDefault(total, Double.POSITIVE_INFINITY);
            if (excess > 0) {
                limits.put(total, plan.totals().of(total) - margin * excess);
                tightened = true;
            }
        }
        margin *= tightened ? 2 : 1;
        return tightened || keepWorstDays(uncapped.status() == Status.INFEASIBLE ? uncapped : failed, reduction);
    }

    private boolean keepWorstDays(Result failed, DayReduction reduction) {
        int stepsPerDay = DayReduction.stepsPerDay(input);
        boolean learnt = false;
        for (Finding finding : failed.findings()) {
            double[] amounts = finding.amounts().toArray();
            if (amounts.length == 0) {
                continue;
            }
            // Days that are kept already can teach nothing more.
            for (int step = 0; step < amounts.length; step++) {
                amounts[step] = reduction.extremeDays().contains(step / stepsPerDay) ? 0 : amounts[step];
            }
            if (Arrays.stream(amounts).anyMatch(amount -> amount > 0)) {
                learnt |= days.addAll(ExtremeDays.worst(amounts, stepsPerDay));
            } else {
                learnt |= keepEves(finding, reduction);
            }
        }
        return learnt;
    }

    /** A day that fails although it was kept began with less in store than the typical days before it promised. */
    private boolean keepEves(Finding finding, DayReduction reduction) {
        int count = input.time().steps() / DayReduction.stepsPerDay(input);
        boolean learnt = false;
        for (int day : ExtremeDays.worst(finding.amounts().toArray(), DayReduction.stepsPerDay(input))) {
            IntStream.range(1, count)
                    .map(back -> Math.floorMod(day - back, count))
                    .filter(eve -> !reduction.extremeDays().contains(eve))
                    .limit(EVES)
                    .forEach(days::add);
            learnt |= !reduction.extremeDays().containsAll(days);
        }
        return learnt;
    }
}
