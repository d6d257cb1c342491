package org.hubwright.matrix;

import java.util.function.ToDoubleFunction;
import org.hubwright.core.model.Terminal;

/**
 * Energy that went from a source to a sink over the whole weighted timeline.
 *
 * @param source a purchase, an import, a negative load, or a storage that ends emptier than it began
 * @param sink a demand, a building, a sale, an export, a storage that ends fuller than it began, or a converter or
 *     store that took energy and gave none
 * @param input the energy that left the source on this account
 * @param delivered the energy that reached the sink
 */
public record Delivery(Terminal source, Terminal sink, double input, double delivered) {
    /** Returns input less delivered, which is negative where a heat pump adds ambient heat. */
    public double energyLoss() {
        return input - delivered;
    }

    /** Returns the exergy lost, given the exergy in a unit of energy of each carrier. */
    public double exergyLoss(ToDoubleFunction<String> quality) {
        return input * quality.applyAsDouble(source.carrier()) - delivered * quality.applyAsDouble(sink.carrier());
    }
}
