package org.hubwright.cli.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.matrix.HubMatrices;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what to find out about a hub. */
final class AnalysisOptions {
    @Option(
            names = "--show",
            paramLabel = "PART",
            split = ",",
            description = "Add matrices (A, H, X, Y, Z, Q, R), steps (the multi-step model), paths, or all.")
    private List<Question.Part> parts = new ArrayList<>();

    @Option(names = "--symbols", description = "Add the coupling matrices in symbols.")
    private boolean symbols;

    @Option(names = "--step", paramLabel = "N", description = "The step whose efficiencies and flows count; default 1.")
    private int step = 1;

    @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario of that step; default: the first.")
    private @Nullable String scenario;

    @Option(
            names = "--state",
            paramLabel = "BRANCH",
            split = ",",
            description = "Make a branch a state, such as v2 or 'chp->warg'; the rest are chosen for you.")
    private List<String> states = new ArrayList<>();

    @Option(
            names = "--factor",
            paramLabel = "BRANCH=SHARE",
            description = "Set a dispatch factor; the source's other branches share the rest equally.")
    private Map<String, Double> factors = new LinkedHashMap<>();

    @Option(names = "--paths", paramLabel = "N", description = "List paths, and at most so many; default 100.")
    private @Nullable Integer paths;

    @Option(
            names = "--exergy",
            paramLabel = "CARRIER=FACTOR",
            description = "The exergy in a unit of a carrier; by default 0.17 for heat, 0.046 for cooling, else 1.")
    private Map<String, Double> exergy = new LinkedHashMap<>();

    /** Returns what was asked, after checking all of it, so that no mistake comes to light only after a solve. */
    Question question(Case input, List<String> hubs, boolean hasSchedule) {
        int steps = input.time().steps();
        require(step >= 1 && step <= steps, "--step must be from 1 to " + steps + ", but is " + step);
        require(paths == null || paths >= 1, "--paths must be at least 1, but is " + paths);
        require(hasSchedule || exergy.isEmpty(), "--exergy applies to a schedule; add --solve");
        require(!hasSchedule || factors.isEmpty(), "a schedule has its own dispatch factors; leave out --factor");
        require(
                hubs.size() == 1 || (states.isEmpty() && factors.isEmpty()),
                "--state and --factor name the branches of one hub; choose it with --hub");
        List<String> scenarios = input.scenarios().stream().map(Scenario::name).toList();
        int number = scenario == null ? 0 : scenarios.indexOf(scenario);
        if (scenario != null && number < 0) {
            throw new InvalidInputException(
                    "there is no scenario '" + scenario + "'; " + Spelling.hint(scenario, scenarios));
        }
        int index = number * steps + step - 1;
        Set<String> carriers = new TreeSet<>();
        for (Hub hub : input.hubs()) {
            Wiring.terminals(input, hub.components()).forEach(terminal -> carriers.add(terminal.carrier()));
        }
        Exergy quality = new Exergy(exergy);
        quality.check(carriers);
        if (hasSchedule) {
            hubs.forEach(hub -> HubMatrices.of(input, hub).at(index).coupling(states));
        }
        Set<Question.Part> shown = new TreeSet<>(parts);
        if (paths != null) {
            shown.add(Question.Part.PATHS);
        }
        return new Question(index, shown, symbols, states, factors, paths == null ? 100 : paths, quality, null);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new InvalidInputException(message);
        }
    }
}
