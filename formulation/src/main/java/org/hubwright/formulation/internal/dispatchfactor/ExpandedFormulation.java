package org.hubwright.formulation.internal.dispatchfactor;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.HubModel;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Row;
import org.hubwright.matrix.internal.Coefficients;
import org.hubwright.matrix.internal.Expansion;
import org.hubwright.matrix.internal.HubGraph;
import org.hubwright.matrix.internal.Layering;
import org.hubwright.matrix.internal.Transfer;

/**
 * C(factors) multiplied out, as the papers print it: each flow is a sum over the paths that lead to it, of
 * efficiencies × dispatch factors × an input. Discharges, loops and outputs that are not in proportion to their
 * converter's input count as inputs.
 */
public final class ExpandedFormulation implements Formulation {
    private static final int MOST_SYMBOLS = 50_000;

    private record Term(Linear factors, Linear input) {}

    @Override
    public String description() {
        return "the classical form multiplied out: every path's dispatch factors times an input";
    }

    @Override
    public void wire(HubModel hub) {
        FactorModel factors = new FactorModel(hub);
        HubGraph graph = factors.graph();
        Expansion expansion = Expansion.of(new Layering(graph), Transfer::hasOutputFactors, MOST_SYMBOLS)
                .orElseThrow(() -> new InvalidInputException(
                        "hub '" + hub.hub().name() + "' has too many paths to multiply its coupling matrix out; "
                                + "use the formulation dispatch-factor, or list the hub's branches"));
        Coefficients coefficients = new Coefficients(graph, hub.model().timeline());
        FactorProducts products = new FactorProducts(hub.model(), factors);
        for (int branch = 0; branch < graph.branches().size(); branch++) {
            List<Term> terms = new ArrayList<>();
            expansion.sent(branch).forEach((root, formula) -> {
                Linear input = root < graph.ports()
                        ? hub.flow(graph.terminal(root))
                        : factors.flow(root - Expansion.loopRoot(graph, 0));
                formula.terms()
                        .forEach((powers, number) -> terms.add(new Term(
                                products.of(powers.keySet()).times(number).times(coefficients.of(powers)), input)));
            });
            String label = factors.label(branch, "coupling");
            for (int index = 0; index < hub.model().timeline().size(); index++) {
                Row row = hub.model().row(label, index).add(factors.flow(branch), index, -1);
                for (Term term : terms) {
                    row.addProduct(term.factors(), term.input(), index, 1);
                }
                row.equalTo(0);
            }
        }
    }
}
