package org.hubwright.matrix.internal;

import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Side;

/** A converter as dispatch-factor models see it: throughput = Σ weight × input, and output = gain × throughput. */
public final class Transfer {
    private Transfer() {}

    /** Returns an input port's weight. Of inputs in fixed proportion the first drives, and the others weigh 0. */
    public static Formula weight(HubGraph graph, int port) {
        int node = graph.nodeOf(port);
        Converter converter = (Converter) graph.component(node);
        if (converter.pointCount() > 0) {
            return Formula.ONE;
        }
        boolean drives = converter.adjustable().on(Side.IN) || port == graph.portsOf(node)[0];
        return drives ? Symbol.efficiency(graph, port) : Formula.ZERO;
    }

    /** Returns an output port's gain. */
    public static Formula gain(HubGraph graph, int port) {
        Converter converter = (Converter) graph.component(graph.nodeOf(port));
        Formula share = hasOutputFactors(converter) ? Symbol.output(graph, port) : Formula.ONE;
        return converter.pointCount() > 0 ? share : share.times(Symbol.efficiency(graph, port));
    }

    /** Returns whether the ratio of a converter's outputs to its inputs is a decision. */
    public static boolean hasOutputFactors(Converter converter) {
        return converter.pointCount() > 0
                || (converter.adjustable().on(Side.OUT) && converter.outputs().size() > 1);
    }
}
