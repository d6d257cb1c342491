package org.example.plugin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.HubModel;
import org.hubwright.formulation.Linear;

/**
 * A source with n branches needs only n - 1 variables, because its last branch carries what the others leave:
 *
 * <pre>
 * v[n] = source - (v[1] + ... + v[n-1]) &gt;= 0     for each source
 * sink = sum of the v that end there            for each sink
 * </pre>
 */
final class RemainderFormulation implements Formulation {
    @Override
    public String description() {
        return "branch flows as variables, but each source's last branch carries the remainder";
    }

    @Override
    public void wire(HubModel hub) {
        Map<Terminal, List<Linear>> arriving = new HashMap<>();
        for (Terminal source : terminals(hub, Side.OUT)) {
            List<Link> links = hub.links().stream()
                    .filter(link -> link.from().equals(source))
                    .toList();
            // Asking for a flow adds its component's own equations.
            Linear rest = hub.flow(source);
            if (links.isEmpty()) {
                hub.model().equate(label(hub, source), rest, Linear.ZERO);
            }
            for (Link link : links) {
                Linear flow;
                if (link.equals(links.get(links.size() - 1))) {
                    flow = rest;
                    hub.defineBranch(link, flow);
                } else {
                    flow = hub.branch(link);
                    rest = rest.minus(flow);
                }
                arriving.computeIfAbsent(link.to(), sink -> new ArrayList<>()).add(flow);
            }
        }
        for (Terminal sink : terminals(hub, Side.IN)) {
            hub.model().equate(label(hub, sink), Linear.sum(arriving.getOrDefault(sink, List.of())), hub.flow(sink));
        }
    }

    private static List<Terminal> terminals(HubModel hub, Side side) {
        return hub.terminals().stream().filter(each -> each.side() == side).toList();
    }

    private static String label(HubModel hub, Terminal terminal) {
        return hub.hub().name() + "." + terminal + ".balance";
    }
}
