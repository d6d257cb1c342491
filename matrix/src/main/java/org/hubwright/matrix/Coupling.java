package org.hubwright.matrix;

import java.util.List;
import org.hubwright.core.model.Link;

/**
 * The outputs of a hub as a linear function: C of equation (34) in Wang et al. (2019) or, with states, C′ of (38).
 *
 * @param matrix a row for each output; columns for the inputs, then for each store's free rate ΔE, then for the states
 * @param states the branches whose flows are chosen
 * @param conditions the equations that the inputs of an over-determined hub must meet, such as "gas = 2 water"
 */
public record Coupling(Matrix matrix, List<Link> states, List<String> conditions) {
    /** Copies the lists. */
    public Coupling {
        states = List.copyOf(states);
        conditions = List.copyOf(conditions);
    }
}
