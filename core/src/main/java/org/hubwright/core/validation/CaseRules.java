package org.hubwright.core.validation;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.internal.Durations;
import org.hubwright.core.internal.Sizes;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Finance;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.TimeAxis;
import org.jspecify.annotations.Nullable;

/** The rules for what a case holds besides its hubs and networks. */
final class CaseRules {
    private static final At TIME = At.TOP.in("time");
    private static final Instant EARLIEST = Instant.ofEpochSecond(-62_135_596_800L);
    private static final Instant LATEST = Instant.ofEpochSecond(253_402_300_799L);

    private final Case input;
    private final Checks checks;

    CaseRules(Case input, Checks checks) {
        this.input = input;
        this.checks = checks;
    }

    /** Checks the time axis and the case's size, and returns whether its profiles can be laid out over time. */
    boolean checkSize() {
        TimeAxis time = input.time();
        long steps = (long) time.steps() * Math.max(1, input.scenarios().size());
        long components = 0;
        for (Site site : input.sites()) {
            components += site.components().size();
        }
        for (Network network : input.networks()) {
            components += network.nodes().size() + network.lines().size();
        }
        int before = checks.problems().size();
        if (time.steps() < 1) {
            checks.fail(TIME.in("steps"), "is " + time.steps() + ", but must be 1 or more");
        } else if (steps > Sizes.MOST_STEPS) {
            checks.fail(
                    TIME.in("steps"),
                    steps + " steps in all pass the limit of " + Sizes.MOST_STEPS
                            + "; use a longer step or a shorter horizon");
        } else if (steps * components > Sizes.MOST_COMPONENT_STEPS) {
            checks.fail(
                    TIME.in("steps"),
                    steps + " steps × " + components + " components pass the limit of " + Sizes.MOST_COMPONENT_STEPS
                            + "; use a longer step or a shorter horizon");
        }
        if (time.step().compareTo(Duration.ofMillis(1)) < 0) {
            checks.fail(
                    TIME.in("step"),
                    "is " + Durations.text(time.step()) + ", but must be at least 0.001s; a usual step is 1h");
        } else if (time.step().toSeconds() * (double) time.steps() > Checks.LONGEST.toSeconds()) {
            checks.fail(
                    TIME.in("step"),
                    "is " + Durations.text(time.step()) + ", so that the horizon passes the limit of 10,000 years");
        }
        start(TIME, time.start());
        for (Scenario scenario : input.scenarios()) {
            start(At.TOP.in("scenarios").in(scenario.name()), scenario.start());
        }
        return checks.problems().size() == before;
    }

    void checkRest() {
        checks.number(TIME.in("weight"), input.time().weight(), Range.POSITIVE);
        checks.name(At.TOP.in("units").in("currency"), input.units().currency());
        series(At.TOP, input.series());
        scenarios();
        calendar();
        for (Map.Entry<Objective, Double> limit : input.limits().entrySet()) {
            checks.number(At.TOP.in("limits").in(limit.getKey().key()), limit.getValue(), Range.CEILING);
        }
        Finance finance = input.finance();
        if (finance != null) {
            At at = At.TOP.in("finance");
            if (checks.number(at.in("interest"), finance.interest(), Range.FINITE) && finance.interest() <= -1) {
                checks.fail(
                        at.in("interest"),
                        "is " + Checks.shown(finance.interest()) + ", but must be more than -1; 0.05 is 5%");
            }
            if (finance.lifetime() != null) {
                checks.number(at.in("lifetime"), finance.lifetime(), Range.POSITIVE);
            }
        }
        if (input.hubs().isEmpty() && input.networks().isEmpty()) {
            checks.fail(
                    At.TOP.in("hubs"),
                    "the case has nothing to operate; add a hub under 'hubs' or a network under 'networks'");
        }
    }

    private void start(At owner, @Nullable Instant start) {
        if (start != null && (start.isBefore(EARLIEST) || start.isAfter(LATEST))) {
            checks.fail(owner.in("start"), "is " + start + ", but must be in the years 1 to 9999");
        }
    }

    private void series(At owner, Map<String, Series> all) {
        for (Map.Entry<String, Series> series : all.entrySet()) {
            checks.length(owner.in("series").in(series.getKey()), series.getValue());
        }
    }

    private void scenarios() {
        Set<String> names = new HashSet<>();
        boolean anyOccurs = input.scenarios().isEmpty();
        for (Scenario scenario : input.scenarios()) {
            At at = At.TOP.in("scenarios").in(scenario.name());
            checks.name(at, scenario.name());
            if (!names.add(scenario.name())) {
                checks.fail(at, "two scenarios are called '" + scenario.name() + "'; rename one");
            }
            checks.number(at.in("weight"), scenario.weight(), Range.NOT_NEGATIVE);
            anyOccurs |= scenario.weight() != 0;
            series(at, scenario.series());
        }
        if (!anyOccurs) {
            checks.fail(At.TOP.in("scenarios"), "every weight is 0, so nothing would cost anything; raise one");
        }
    }

    private void calendar() {
        if (input.calendar().isEmpty()) {
            return;
        }
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Scenario scenario : input.scenarios()) {
            counts.put(scenario.name(), 0);
        }
        Set<String> unknown = new HashSet<>();
        for (int period = 0; period < input.calendar().size(); period++) {
            String name = input.calendar().get(period);
            Integer count = counts.get(name);
            if (count != null) {
                counts.put(name, count + 1);
            } else if (unknown.add(name)) {
                checks.fail(
                        At.TOP.in("calendar").entry(period),
                        "there is no scenario '" + name + "'; " + checks.hint(name, counts.keySet()));
            }
        }
        for (Scenario scenario : input.scenarios()) {
            int count = counts.getOrDefault(scenario.name(), 0);
            if (unknown.isEmpty() && scenario.weight() >= 0 && Math.abs(scenario.weight() - count) > 1e-9) {
                checks.fail(
                        At.TOP.in("scenarios").in(scenario.name()).in("weight"),
                        "is " + Checks.shown(scenario.weight()) + ", but the calendar names the scenario " + count
                                + (count == 1 ? " time" : " times") + "; set it to " + count + " or leave it out");
            }
        }
    }
}
