package org.hubwright.formulation.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hubwright.formulation.Linear;

/** Work on expressions that plug-ins have no need of. */
public final class Linears {
    private Linears() {}

    /** Returns an expression's value at one index as an expression that is the same at all. */
    public static Linear at(Linear expression, int index) {
        List<Linear> parts = new ArrayList<>(List.of(Linear.constant(expression.constantAt(index))));
        for (int term = 0; term < expression.terms(); term++) {
            parts.add(Linear.columns(expression.column(term, index), 0).times(expression.coefficient(term, index)));
        }
        return Linear.sum(parts);
    }

    /** Returns whether a flow is its constant plus terms that are never negative. */
    public static boolean onlyRises(Linear flow, int index) {
        return IntStream.range(0, flow.terms()).allMatch(term -> flow.coefficient(term, index) >= 0);
    }
}
