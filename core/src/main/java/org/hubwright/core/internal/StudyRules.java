package org.hubwright.core.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.study.Distribution;
import org.hubwright.core.study.Study;
import org.hubwright.core.study.StudyDesign;
import org.hubwright.core.validation.Problem;

/** What a study must obey. A problem's path holds the keys of a study file. */
public final class StudyRules {
    /** The most runs of a study, whose rows are all kept in memory. */
    public static final int MOST_RUNS = 200_000;

    private final List<Problem> problems = new ArrayList<>();

    private StudyRules() {}

    /** Returns what is wrong with a design by itself. */
    public static List<Problem> problems(StudyDesign design) {
        StudyRules rules = new StudyRules();
        if (design instanceof StudyDesign.Grid grid) {
            rules.check(grid);
        } else if (design instanceof StudyDesign.Sample sample) {
            rules.requireCount(sample.runs(), 1, "sample", "runs");
            rules.require(!sample.values().isEmpty(), "names no value to draw; add a key path", "sample", "values");
            sample.values().forEach(rules::check);
        } else if (design instanceof StudyDesign.Pareto front) {
            rules.requireCount(front.points(), 2, "pareto", "points");
            rules.require(
                    front.against() != Objective.COST, "must be emissions or primary_energy", "pareto", "against");
        } else if (design instanceof StudyDesign.Outages outages && outages.unservedCost() != null) {
            double cost = outages.unservedCost();
            rules.require(
                    cost > 0 && Double.isFinite(cost),
                    "is " + Numbers.brief(cost) + ", but must be finite and above 0",
                    "outages",
                    "unserved_cost");
        }
        return rules.problems;
    }

    /** Returns where a study does not suit its case. */
    public static List<Problem> problems(Study study, Case base) {
        StudyRules rules = new StudyRules();
        Set<String> flows = new LinkedHashSet<>();
        for (Site site : base.sites()) {
            Wiring.terminals(base, site.components())
                    .forEach(terminal ->
                            flows.add(Key.flow(site.place(), terminal).column()));
        }
        flows.addAll(Parts.named(base, Set.of(StudyDesign.Outages.Kind.LINES)));
        for (int index = 0; index < study.outputs().size(); index++) {
            String output = study.outputs().get(index);
            String message = "the case has no flow '" + output + "'; " + Spelling.hint(output, flows);
            rules.require(flows.contains(output), message, "outputs", Integer.toString(index + 1));
        }
        if (study.design() instanceof StudyDesign.Outages outages) {
            rules.check(outages, base);
        } else if (study.design() instanceof StudyDesign.Pareto front) {
            rules.check(front, base);
        }
        return rules.problems;
    }

    private void check(StudyDesign.Grid grid) {
        require(!grid.values().isEmpty(), "names no value to vary; add a key path with a list of values", "grid");
        double runs = 1;
        for (Map.Entry<String, List<String>> axis : grid.values().entrySet()) {
            require(!axis.getValue().isEmpty(), "has no values; list at least one", "grid", axis.getKey());
            runs *= axis.getValue().size();
        }
        require(
                runs <= MOST_RUNS,
                "has " + Numbers.brief(runs) + " combinations, but at most " + MOST_RUNS + " are taken; try a sample",
                "grid");
    }

    private void check(String path, Distribution distribution) {
        String[] keys = {"sample", "values", path};
        if (distribution instanceof Distribution.Uniform range) {
            require(ascend(range.min(), range.max()), "needs finite numbers with min at most max", keys);
        } else if (distribution instanceof Distribution.Triangular peak) {
            boolean ordered = ascend(peak.min(), peak.mode()) && ascend(peak.mode(), peak.max());
            require(ordered, "needs finite numbers with the mode between min and max", keys);
        } else if (distribution instanceof Distribution.Normal bell) {
            boolean spread = bell.deviation() > 0 && Double.isFinite(bell.deviation());
            require(spread, "needs a finite deviation above 0", keys);
            boolean inside = Double.isFinite(bell.mean()) && bell.min() <= bell.mean() && bell.mean() <= bell.max();
            require(inside, "needs a finite mean between min and max", keys);
        } else if (distribution instanceof Distribution.Choice choice) {
            require(!choice.values().isEmpty(), "has no values; list at least one", keys);
        }
    }

    private void check(StudyDesign.Outages outages, Case base) {
        require(
                !Parts.named(base, outages.kinds()).isEmpty(),
                "the case has no such parts; choose from lines, converters, supplies",
                "outages",
                "of");
        require(
                base.objective() == Objective.COST,
                "the case minimises " + base.objective().key()
                        + ", so it would serve no load; add 'set: {objective: cost}'",
                "outages");
        List<String> candidates = Candidates.undecided(base);
        require(
                candidates.isEmpty(),
                "each run would build another plant to suit its outage; give fixed sizes to "
                        + String.join(", ", candidates),
                "outages");
        for (Site site : base.sites()) {
            for (Component component : site.components()) {
                if (outages.unservedCost() == null
                        && component instanceof Demand demand
                        && demand.unservedCost() == null) {
                    String message = "is missing, and " + site.place() + "." + demand.name()
                            + " has none of its own; give the cost of a unit of energy not served";
                    require(false, message, "outages", "unserved_cost");
                    return;
                }
            }
        }
    }

    private void check(StudyDesign.Pareto front, Case base) {
        boolean counted = base.sites().stream()
                .flatMap(site -> site.components().stream())
                .anyMatch(component -> component instanceof Supply supply
                        && !Profile.is(
                                front.against() == Objective.EMISSIONS ? supply.emissions() : supply.primaryEnergy(),
                                0));
        require(
                counted,
                "no supply of the case has the factor '" + front.against().key() + "', so there is nothing to trade",
                "pareto");
    }

    private static boolean ascend(double low, double high) {
        return low <= high && Double.isFinite(high - low);
    }

    private void requireCount(int count, int least, String... path) {
        require(
                count >= least && count <= MOST_RUNS,
                "is " + count + ", but must be from " + least + " to " + MOST_RUNS,
                path);
    }

    private void require(boolean condition, String message, String... path) {
        if (!condition) {
            problems.add(Problem.at(List.of(path), message));
        }
    }
}
