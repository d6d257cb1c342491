package org.hubwright.formulation.internal.site;

import java.util.HashMap;
import java.util.Map;
import org.hubwright.core.model.Terminal;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.jspecify.annotations.Nullable;

/** The expression of each terminal's flow. The first one given defines it, and any later one is equated to that. */
public final class FlowTable {
    private final Assembly model;
    private final String prefix;
    private final Map<Terminal, Linear> flows = new HashMap<>();

    public FlowTable(Assembly model, String prefix) {
        this.model = model;
        this.prefix = prefix;
    }

    public String label(Terminal terminal) {
        return prefix + terminal;
    }

    public @Nullable Linear find(Terminal terminal) {
        return flows.get(terminal);
    }

    /** Returns a terminal's flow, which becomes a variable of its own if it has no expression yet. */
    public Linear get(Terminal terminal) {
        return flows.computeIfAbsent(terminal, unused -> model.flows(label(terminal)));
    }

    public void define(Terminal terminal, Linear flow) {
        Linear earlier = flows.putIfAbsent(terminal, flow);
        if (earlier != null) {
            model.equate(label(terminal), earlier, flow);
        }
    }
}
