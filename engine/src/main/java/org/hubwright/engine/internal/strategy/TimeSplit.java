package org.hubwright.engine.internal.strategy;

import org.hubwright.engine.internal.pieces.JoinedBasis;
import org.hubwright.engine.internal.pieces.Stages;
import org.hubwright.engine.internal.search.Search;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.solver.Basis;
import org.hubwright.solver.Settings;

/** Starts the first solve of a long program from the joined bases of its pieces, found on all threads. */
final class TimeSplit implements Strategy {
    @Override
    public String name() {
        return "time split";
    }

    @Override
    public boolean apply(Search search) {
        if (!Structure.isWorthCutting(search) || !Structure.isLooselyTied(search.program())) {
            return false;
        }
        try (Restrictions restrictions = new Restrictions(search.model())) {
            restrictions.relaxIntegers();
            Stages stages = new Stages(search.program(), search.model().size());
            Basis basis = JoinedBasis.of(
                    stages,
                    search.model().timeline().hours(),
                    search.solver().solver(),
                    search.clock().settings());
            search.hint(settings -> settings.withBasis(basis).withMethod(Settings.Method.DUAL_SIMPLEX));
        }
        return true;
    }
}
