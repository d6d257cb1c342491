package org.hubwright.matrix.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Arithmetic on linear combinations, which map the numbers of variables to formulas. */
public final class Combination {
    private Combination() {}

    /** Adds factor × addend to a sum. */
    public static void add(Map<Integer, Formula> sum, Formula factor, Map<Integer, Formula> addend) {
        addend.forEach((variable, formula) -> sum.merge(variable, formula.times(factor), Formula::plus));
        sum.values().removeIf(Formula::isZero);
    }

    /** Returns a new sum of nothing. */
    public static Map<Integer, Formula> zero() {
        return new TreeMap<>();
    }

    /** Returns the number of symbols and terms, as a measure of the work and room that a combination takes. */
    public static long length(Map<Integer, Formula> combination) {
        return combination.values().stream()
                .flatMap(formula -> formula.terms().keySet().stream())
                .mapToLong(powers -> powers.size() + 1L)
                .sum();
    }

    public static SparseVector evaluate(Map<Integer, Formula> combination, ToDoubleFunction<Symbol> values) {
        Map<Integer, Double> numbers = new HashMap<>();
        combination.forEach((variable, formula) -> numbers.put(variable, formula.evaluate(values)));
        return SparseVector.of(numbers);
    }
}
