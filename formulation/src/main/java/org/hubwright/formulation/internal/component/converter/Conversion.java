package org.hubwright.formulation.internal.component.converter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.site.FlowTable;
import org.hubwright.formulation.internal.site.PortEquations;
import org.jspecify.annotations.Nullable;

/**
 * The efficiency equations of the four converter types, in a throughput x.
 *
 * <pre>
 * input:   efficiency × flow = x,  or, adjustable,  Σ efficiency × flow = x
 * output:  flow = efficiency × x,  or, adjustable,  Σ flow ÷ efficiency = x
 * </pre>
 */
final class Conversion {
    private Conversion() {}

    static void add(Assembly model, String label, Converter converter, FlowTable flows) {
        Linear throughput = null;
        List<Terminal> proportional = new ArrayList<>();
        for (Side side : Side.values()) {
            List<Linear> shares = new ArrayList<>();
            for (Map.Entry<String, Port> entry : converter.ports(side).entrySet()) {
                Terminal terminal = new Terminal(converter.name(), side, entry.getKey());
                double[] efficiency = model.values(entry.getValue().efficiency());
                if (converter.adjustable().on(side)) {
                    Linear flow = flows.get(terminal);
                    shares.add(side == Side.IN ? flow.times(efficiency) : flow.over(efficiency));
                } else if (side == Side.IN && drives(converter, efficiency, throughput == null, flows.find(terminal))) {
                    throughput =
                            same(model, label, throughput, flows.get(terminal).times(efficiency));
                } else {
                    proportional.add(terminal);
                }
            }
            if (!shares.isEmpty()) {
                throughput = same(model, label, throughput, Linear.sum(shares));
            }
        }
        Linear known = throughput == null ? model.flows(label + ".throughput") : throughput;
        for (Terminal terminal : proportional) {
            double[] efficiency =
                    model.values(PortEquations.port(converter, terminal).efficiency());
            flows.define(terminal, terminal.side() == Side.IN ? known.over(efficiency) : known.times(efficiency));
        }
    }

    /**
     * Returns whether the throughput is written in an input, and not the input in the throughput. An efficiency of 0
     * leaves no other way. Else the first input drives, unless it has no expression yet and adjustable outputs can.
     */
    private static boolean drives(Converter converter, double[] efficiency, boolean first, @Nullable Linear flow) {
        return Arrays.stream(efficiency).anyMatch(value -> value == 0)
                || (first && (flow != null || !converter.adjustable().on(Side.OUT)));
    }

    /** The first expression of the throughput defines it, and any later one is equated to that. */
    private static Linear same(Assembly model, String label, @Nullable Linear throughput, Linear other) {
        if (throughput == null) {
            return other;
        }
        model.equate(label + ".conversion", throughput, other);
        return throughput;
    }
}
