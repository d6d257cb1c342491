package org.hubwright.cli.analysis;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.result.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * What to analyse.
 *
 * @param index the timeline index whose efficiencies and dispatch factors count
 * @param parts what to show beside the branches, the degrees of freedom and the coupling matrix
 * @param symbols whether matrices are shown in symbols too
 * @param states the state branches that the user chose
 * @param factors the dispatch factors that the user chose
 * @param mostPaths the cap on the listing of paths
 * @param exergy the carriers' quality
 * @param schedule the schedule to trace, if any
 */
record Question(
        int index,
        Set<Part> parts,
        boolean symbols,
        List<String> states,
        Map<String, Double> factors,
        int mostPaths,
        Exergy exergy,
        @Nullable Schedule schedule) {
    /** The parts that are shown only on request, because they can be large. */
    enum Part {
        MATRICES,
        STEPS,
        PATHS,
        ALL
    }

    /** Returns the same question about a schedule. */
    Question about(Schedule solved) {
        return new Question(index, parts, symbols, states, factors, mostPaths, exergy, solved);
    }

    boolean shows(Part part) {
        return parts.contains(part) || parts.contains(Part.ALL);
    }
}
