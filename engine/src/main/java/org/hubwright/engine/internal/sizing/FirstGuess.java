package org.hubwright.engine.internal.sizing;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Quantity;
import org.hubwright.engine.TypicalDays;
import org.hubwright.engine.internal.Quiet;
import org.hubwright.engine.internal.search.Search;
import org.hubwright.engine.internal.typical.DayReduction;
import org.hubwright.formulation.internal.Assembler;
import org.hubwright.formulation.internal.auto.AutoFormulation;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.BuildOptions;
import org.hubwright.networks.internal.NetworkLines;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;

/** A first design, from a few typical days. */
final class FirstGuess {
    private static final int DAYS = 6;

    private FirstGuess() {}

    /** Returns a point of the program with the guessed sizes, and NaN for each column that it has no guess at. */
    static double[] of(Search search) {
        Assembly model = search.model();
        double[] guess = new double[model.program().columns()];
        Arrays.fill(guess, Double.NaN);
        if (!DayReduction.obstacles(model.input(), DAYS).isEmpty()) {
            return guess;
        }
        Case reduced =
                DayReduction.of(model.input(), TypicalDays.of(DAYS), Set.of()).reduced();
        if (Timeline.of(reduced).size() > model.size() / 2) {
            return guess;
        }
        BuildOptions options = new BuildOptions(Timeline.of(reduced), null, Set.of(), false, false, true);
        Assembly small = new Assembler(new AutoFormulation(), new NetworkLines(), List.of()).assemble(reduced, options);
        Settings settings = Quiet.oneOfMany(search.clock().settings()).withGap(0.01);
        Solution solution = search.solver().solver().solve(small.program(), settings);
        model.readout().expressions().forEach((key, units) -> {
            if (key.quantity() == Quantity.UNITS && solution.hasValues()) {
                double built = small.quantity(key).valueAt(0, solution.values());
                for (int term = 0; term < units.terms(); term++) {
                    guess[units.column(term, 0)] = units.terms() == 1 ? built : term + 0.5 < built ? 1 : 0;
                }
            }
        });
        return guess;
    }
}
