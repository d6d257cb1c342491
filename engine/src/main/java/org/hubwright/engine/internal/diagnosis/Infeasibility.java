package org.hubwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hubwright.core.result.Finding;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.internal.Quiet;
import org.hubwright.engine.internal.SolverChoice;
import org.hubwright.engine.internal.search.Clock;
import org.hubwright.engine.internal.search.Refining;
import org.hubwright.engine.internal.search.Search;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.formulation.internal.model.Slack;
import org.hubwright.solver.Settings;
import org.hubwright.solver.internal.SideSolves;

/**
 * Finds the least breach that would make a case feasible. It tries one family of rules at a time, so that the answer
 * is one cause and not a mixture, and all together only if no single family is enough.
 */
public final class Infeasibility {
    private static final double MOST_SECONDS = 120;

    /** How much dearer than a shortfall any other breach is, when all are allowed. */
    private static final double OTHER_BREACH = 10;

    private Infeasibility() {}

    /** Returns the findings for the elastic model of an infeasible case. */
    public static List<Finding> explain(Assembly elastic, SolverChoice solver, Clock requestClock) {
        Settings settings = Quiet.of(requestClock.settings());
        Clock clock = new Clock(settings.withTimeLimit(Math.min(MOST_SECONDS, Math.max(10, settings.timeLimit())))
                .withGap(1e-4)
                .withOptions(Map.of()));
        List<Set<Slack.Rule>> attempts = new ArrayList<>();
        for (Slack.Rule rule : Slack.Rule.values()) {
            if (elastic.slacks().stream().anyMatch(slack -> slack.rule() == rule)) {
                attempts.add(EnumSet.of(rule));
            }
        }
        attempts.add(EnumSet.allOf(Slack.Rule.class));
        boolean ruledOut = true;
        for (Set<Slack.Rule> allowed : attempts) {
            Optional<List<Finding>> findings =
                    SideSolves.orElse(() -> attempt(elastic, solver, clock, allowed), Optional.empty());
            if (findings.isPresent() && !findings.get().isEmpty()) {
                return findings.get();
            }
            // The last attempt eases all that the others do, so it alone decides.
            ruledOut = findings.isPresent();
        }
        return List.of(Finding.of(Finding.Kind.LIMIT, elastic.input().name(), withoutCause(clock, ruledOut)));
    }

    private static String withoutCause(Clock clock, boolean ruledOut) {
        if (clock.isUp()) {
            return "the search for the cause ran out of time";
        }
        return ruledOut
                ? "no shortfall or eased limit would help: look for rules that contradict each other, such as minimum"
                        + " times, exclusions, operating points outside a port's limits, or an extension's constraints"
                : "the search for the cause failed: give unlimited flows a max near their real size, or try another solver";
    }

    /** Returns the breaches that cure the case, which are none if these rules cannot; nothing if that stays open. */
    private static Optional<List<Finding>> attempt(
            Assembly model, SolverChoice solver, Clock clock, Set<Slack.Rule> allowed) {
        try (Restrictions restrictions = new Restrictions(model);
                Search search = new Search(model, solver, clock)) {
            for (Slack slack : model.slacks()) {
                for (int index = 0; index < model.size(); index++) {
                    int column = slack.amount().column(0, index);
                    if (allowed.contains(slack.rule())) {
                        restrictions.setCost(column, slack.rule() == Slack.Rule.DEMAND ? 1 : OTHER_BREACH);
                    } else {
                        restrictions.setBounds(column, 0, 0);
                    }
                }
            }
            return Optional.of(
                    new Refining(search).run().hasSchedule() ? Breaches.at(model, search.point()) : List.of());
        } catch (InvalidInputException needsABound) {
            return Optional.empty();
        }
    }
}
