package org.hubwright.engine.internal.search;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.hubwright.core.result.Status;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Choice;
import org.hubwright.formulation.internal.model.Refinement;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.internal.Programs;
import org.jspecify.annotations.Nullable;

/**
 * The exact method, which finishes whatever a strategy has begun: solve the relaxation for a bound, repair its point
 * for a schedule, and tighten the relaxation until the two meet. It branches only where a solver's integer tolerance,
 * or the lack of a safe big-M, leaves a gap that no row can close.
 */
public final class Refining {
    /** Below this, asking the solver for a smaller gap gains nothing. */
    private static final double SMALLEST_GAP = 1e-10;

    /** After this many rounds of closer tangents that narrow no gap, what is left is the solver's tolerance. */
    private static final int MOST_IDLE_ROUNDS = 40;

    private static final int SETTLING_ROUNDS = 12;

    /** Choices multiply, so past these amounts of work the user is asked for the missing limit. */
    private static final int MOST_CHOICES = 300;

    private static final int MOST_CHOICES_TIMES_COLUMNS = 500_000;

    private final Search search;
    private final Assembly model;
    private final Program program;
    private final boolean anyPointWillDo;
    private boolean unbounded;
    private int choices;

    /** The program as it was before the first branch. */
    private @Nullable Program unrestricted;

    public Refining(Search search) {
        this(search, false);
    }

    Refining(Search search, boolean anyPointWillDo) {
        this.search = search;
        this.anyPointWillDo = anyPointWillDo;
        model = search.model();
        program = search.program();
    }

    /** Runs until the gap is closed or the time is up. */
    public Status run() {
        if (!search.isClosed()) {
            search.raiseBound(Math.min(explore(search.bound(), true), search.objective()));
        }
        if (unbounded) {
            return Status.UNBOUNDED;
        }
        if (search.hasPoint()) {
            return search.isClosed() ? Status.OPTIMAL : Status.FEASIBLE;
        }
        return search.bound() == Double.POSITIVE_INFINITY ? Status.INFEASIBLE : Status.NO_SOLUTION;
    }

    /** Returns a bound for the program under its present restrictions. */
    private double explore(double knownBound, boolean root) {
        double bound = knownBound;
        double gap = search.clock().settings().gap();
        double narrowest = Double.POSITIVE_INFINITY;
        int idleRounds = 0;
        while (!isDone(bound) && !search.clock().isUp()) {
            Solution relaxed = search.solve(settings(gap));
            if (relaxed.outcome() == Solution.Outcome.UNBOUNDED) {
                Rays.Verdict verdict = Rays.examine(search);
                unbounded = verdict == Rays.Verdict.UNBOUNDED;
                if (verdict == Rays.Verdict.CHOICE) {
                    return branch(choice(rule -> rule.choiceAlong(search.ray())).orElseThrow(), bound);
                }
                if (verdict != Rays.Verdict.TIGHTENED) {
                    return verdict == Rays.Verdict.INFEASIBLE ? Double.POSITIVE_INFINITY : bound;
                }
                continue;
            }
            bound = Math.max(bound, relaxed.bound());
            if (root) {
                search.raiseBound(Math.min(bound, search.objective()));
            }
            if (!relaxed.hasValues() || isDone(bound)) {
                break;
            }
            double[] point = relaxed.values();
            boolean coarse = search.understatement(point) > search.allowedGap(relaxed.objective()) / 2;
            if (!coarse || !search.hasPoint() || search.clock().isUp() || search.obeysAll(point)) {
                Repair.apply(search, point);
            }
            if (isDone(bound)
                    || relaxed.outcome() != Solution.Outcome.OPTIMAL
                    || search.clock().isUp()) {
                break;
            }
            // A strategy's bound may lie above this relaxation's, which is not idle while it catches up.
            double open = search.objective() - relaxed.bound();
            idleRounds = open < 0.99 * narrowest ? 0 : idleRounds + 1;
            narrowest = Math.min(narrowest, open);
            if (limit(point) || tighten(point, bound, coarse && idleRounds < MOST_IDLE_ROUNDS, root)) {
                if (search.hasPoint()
                        && !search.solver().solver().capabilities().containsAll(program.needs())) {
                    break;
                }
                continue;
            }
            Optional<Choice> choice = choice(rule -> rule.choiceAt(point));
            if (choice.isPresent()) {
                return branch(choice.get(), bound);
            }
            int column = Branching.choose(model, point);
            if (column >= 0) {
                return branch(column, point[column], bound);
            }
            // A solver that branches stops at its gap, which leaves no room for the tangents' share.
            if (!Programs.needsBranching(program) || gap < SMALLEST_GAP || idleRounds > 2 * MOST_IDLE_ROUNDS) {
                break;
            }
            gap = gap < 100 * SMALLEST_GAP ? 0 : gap / 4;
        }
        return bound;
    }

    private boolean isDone(double bound) {
        return unbounded || search.isClosedBy(bound) || (anyPointWillDo && search.hasPoint());
    }

    private Settings settings(double gap) {
        Settings settings = search.clock().settings().withGap(gap);
        if (search.hasPoint() && program.integers() > 0) {
            return settings.withStart(Points.complete(program, search.point()));
        }
        return settings.withStart(model.suggestion());
    }

    /** Adds closer tangents if they are coarse, and integers only if the tangents do not account for the gap. */
    private boolean tighten(double[] point, double bound, boolean coarse, boolean root) {
        boolean tangentsAlone =
                program.integers() == 0 || search.objective() - bound < 4 * search.understatement(point);
        boolean closer = coarse && tighten(point, true);
        boolean tightened = (!(closer && tangentsAlone) && tighten(point, false)) || closer;
        if (closer && root && program.integers() > 0 && search.hasPoint()) {
            Sharpening.settle(search, point, SETTLING_ROUNDS, search.allowedGap(bound) / 8);
        }
        return tightened;
    }

    /** Tightens the rules that a point breaks or, with {@code understated}, those that only make it look cheaper. */
    private boolean tighten(double[] point, boolean understated) {
        List<Refinement> chosen = model.refinements().stream()
                .filter(rule -> understated ? rule.understatement(point) > 0 : !rule.holds(point))
                .toList();
        boolean tightened = false;
        for (Refinement rule : chosen) {
            tightened |= rule.tighten(point);
        }
        return tightened;
    }

    /** Has the best schedule's objective give the big-Ms that the case does not; returns whether any rule took one. */
    private boolean limit(double[] point) {
        boolean limited = false;
        for (Refinement rule : search.hasPoint() ? model.refinements() : List.<Refinement>of()) {
            limited |=
                    rule.limit(point, flow -> Ceilings.of(flow, unrestricted == null ? program : unrestricted, search));
        }
        return limited;
    }

    private Optional<Choice> choice(Function<Refinement, @Nullable Choice> evaded) {
        return model.refinements().stream().map(evaded).filter(Objects::nonNull).findFirst();
    }

    private double branch(Choice choice, double knownBound) {
        if (++choices > MOST_CHOICES || (long) choices * program.columns() > MOST_CHOICES_TIMES_COLUMNS) {
            throw new InvalidInputException(choice.advice());
        }
        unrestricted = unrestricted == null ? program.copy() : unrestricted;
        double bound = Double.POSITIVE_INFINITY;
        for (Linear stopped : List.of(choice.second(), choice.first())) {
            try (Restrictions restrictions = new Restrictions(model)) {
                restrictions.stop(stopped, choice.index());
                bound = Math.min(bound, explore(knownBound, false));
            }
        }
        return bound;
    }

    private double branch(int column, double value, double knownBound) {
        unrestricted = unrestricted == null ? program.copy() : unrestricted;
        double bound = Double.POSITIVE_INFINITY;
        for (boolean up : new boolean[] {false, true}) {
            try (Restrictions restrictions = new Restrictions(model)) {
                if (Branching.restrict(model, column, value, up, restrictions)) {
                    bound = Math.min(bound, explore(knownBound, false));
                }
            }
        }
        return bound;
    }
}
