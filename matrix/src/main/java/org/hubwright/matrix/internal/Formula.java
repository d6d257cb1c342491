package org.hubwright.matrix.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hubwright.core.internal.Numbers;

/** An immutable sum of terms, each a number times whole powers of symbols. */
public final class Formula {
    public static final Formula ZERO = new Formula(Map.of());
    public static final Formula ONE = of(1);

    private final Map<Map<Symbol, Integer>, Double> terms;

    private Formula(Map<Map<Symbol, Integer>, Double> terms) {
        this.terms = terms;
    }

    public static Formula of(double value) {
        return value == 0 ? new Formula(Map.of()) : new Formula(Map.of(Map.of(), value));
    }

    public static Formula of(Symbol symbol) {
        return new Formula(Map.of(Map.of(symbol, 1), 1.0));
    }

    /** Returns each term's number by its symbols and their powers. */
    public Map<Map<Symbol, Integer>, Double> terms() {
        return Collections.unmodifiableMap(terms);
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    public Formula plus(Formula other) {
        Map<Map<Symbol, Integer>, Double> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((powers, number) -> add(sum, powers, number));
        return new Formula(sum);
    }

    public Formula times(double number) {
        return number == 1 ? this : times(of(number));
    }

    public Formula times(Formula other) {
        Map<Map<Symbol, Integer>, Double> product = new LinkedHashMap<>();
        terms.forEach((left, leftNumber) -> other.terms.forEach((right, rightNumber) -> {
            Map<Symbol, Integer> powers = new LinkedHashMap<>(left);
            right.forEach((symbol, power) -> powers.merge(symbol, power, (a, b) -> a + b == 0 ? null : a + b));
            add(product, powers, leftNumber * rightNumber);
        }));
        return new Formula(product);
    }

    /** Returns the reciprocal of a formula of one term. */
    public Formula reciprocal() {
        if (terms.size() != 1) {
            throw new IllegalStateException("cannot divide by " + this);
        }
        var term = terms.entrySet().iterator().next();
        Map<Symbol, Integer> powers = new LinkedHashMap<>();
        term.getKey().forEach((symbol, power) -> powers.put(symbol, -power));
        return new Formula(Map.of(powers, 1 / term.getValue()));
    }

    public double evaluate(ToDoubleFunction<Symbol> values) {
        double sum = 0;
        for (var term : terms.entrySet()) {
            double product = term.getValue();
            for (var power : term.getKey().entrySet()) {
                product *= Math.pow(values.applyAsDouble(power.getKey()), power.getValue());
            }
            sum += product;
        }
        return sum;
    }

    public String latex() {
        return write(true);
    }

    @Override
    public String toString() {
        return write(false);
    }

    private static void add(Map<Map<Symbol, Integer>, Double> sum, Map<Symbol, Integer> powers, double number) {
        sum.merge(powers, number, (a, b) -> SparseVector.cancels(a, b) ? null : a + b);
    }

    private String write(boolean latex) {
        StringBuilder out = new StringBuilder();
        terms.forEach((powers, number) -> {
            if (out.isEmpty()) {
                out.append(number < 0 ? "-" : "");
            } else {
                out.append(number < 0 ? " - " : " + ");
            }
            out.append(write(powers, Math.abs(number), latex));
        });
        return out.isEmpty() ? "0" : out.toString();
    }

    private static String write(Map<Symbol, Integer> powers, double size, boolean latex) {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        powers.forEach((symbol, power) -> {
            int exponent = Math.abs(power);
            String raised = exponent == 1 ? "" : latex ? "^{" + exponent + "}" : "^" + exponent;
            (power > 0 ? above : below).add((latex ? symbol.latex() : symbol.text()) + raised);
        });
        if (size != 1 || above.isEmpty()) {
            above.add(0, latex ? Latex.number(size) : Numbers.brief(size));
        }
        String numerator = String.join(latex ? " " : "·", above);
        if (below.isEmpty()) {
            return numerator;
        }
        return latex
                ? "\\frac{" + numerator + "}{" + String.join(" ", below) + "}"
                : numerator + "/" + String.join("/", below);
    }
}
