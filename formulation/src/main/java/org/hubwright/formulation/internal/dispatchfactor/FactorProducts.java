package org.hubwright.formulation.internal.dispatchfactor;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Model;
import org.hubwright.matrix.internal.Symbol;

/** Products of dispatch factors. A row multiplies only two variables, so a longer product gets one at each factor. */
final class FactorProducts {
    private final Model model;
    private final FactorModel factors;
    private final Map<Integer, Product> singles = new HashMap<>();
    private int count;

    /** A product, the first guess at it, and the longer ones that begin with it by their next branch. */
    private static final class Product {
        final Linear value;
        final double[] first;
        final Map<Integer, Product> longer = new HashMap<>();

        Product(Linear value, double[] first) {
            this.value = value;
            this.first = first;
        }
    }

    FactorProducts(Model model, FactorModel factors) {
        this.model = model;
        this.factors = factors;
    }

    /** Returns the product of the dispatch factors among the symbols of a path. */
    Linear of(Collection<Symbol> symbols) {
        Product product = null;
        for (Symbol symbol : symbols) {
            if (symbol.kind() != Symbol.Kind.EFFICIENCY) {
                Product before = product;
                product = before == null
                        ? singles.computeIfAbsent(
                                symbol.index(),
                                branch -> new Product(factors.factor(branch), factors.firstFactor(branch)))
                        : before.longer.computeIfAbsent(symbol.index(), branch -> multiply(before, branch));
            }
        }
        return product == null ? Linear.ONE : product.value;
    }

    private Product multiply(Product before, int branch) {
        String label = factors.label(branch, "product" + ++count);
        double[] first = new double[before.first.length];
        Arrays.setAll(first, index -> before.first[index] * factors.firstFactor(branch)[index]);
        Linear value = model.numbers(label, 0, 1);
        model.suggest(value, first);
        for (int index = 0; index < first.length; index++) {
            model.row(label, index)
                    .addProduct(before.value, factors.factor(branch), index, 1)
                    .add(value, index, -1)
                    .equalTo(0);
        }
        return new Product(value, first);
    }
}
