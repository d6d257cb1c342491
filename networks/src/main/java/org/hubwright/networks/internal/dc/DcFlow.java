package org.hubwright.networks.internal.dc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubwright.core.model.Line;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Slack;
import org.hubwright.networks.internal.line.Lines;

/**
 * DC flow in the cycle form. The angle across a line is reactance × flow + shift, and around each cycle of a basis
 * these sum to 0. The nodes' angles are no variables: they are worked out from the flows afterwards.
 */
public final class DcFlow {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Lines lines;
    private final Assembly model;
    private final Map<String, Linear> across = new HashMap<>();

    private DcFlow(Lines lines) {
        this.lines = lines;
        model = lines.model();
    }

    public static void add(Lines lines) {
        DcFlow dc = new DcFlow(lines);
        List<Line> existing = lines.network().lines().stream()
                .filter(line -> line.invest() == null)
                .toList();
        existing.forEach(dc::addFlow);
        Graph graph = new Graph(lines, existing);
        dc.addCycles(graph);
        if (existing.size() < lines.network().lines().size()) {
            new DcCandidates(lines, graph, dc::across).add();
        }
        lines.model().readout().then(new Angles(lines));
    }

    private Linear across(Line line) {
        return Objects.requireNonNull(across.get(line.name()));
    }

    private void addFlow(Line line) {
        String label = lines.label(line);
        Linear flow = model.powers(label, -INFINITY, INFINITY);
        lines.keepWithinMax(line, label, flow);
        Linear angle = flow.times(line.reactance()).plus(Linear.constant(line.shift()));
        if (line.minAngle() != -INFINITY || line.maxAngle() != INFINITY) {
            String text = "must pass its angle limits by %s rad";
            Linear excess = model.slack(Slack.Rule.NETWORK, Slack.Subject.of(label, text, Slack.Measure.PLAIN));
            Linear least = Linear.constant(line.minAngle()).minus(excess);
            Linear most = Linear.constant(line.maxAngle()).plus(excess);
            double toFlow = 1 / Math.abs(line.reactance());
            model.atMost(label + ".angle", least.times(toFlow), angle.times(toFlow));
            model.atMost(label + ".angle", angle.times(toFlow), most.times(toFlow));
        }
        across.put(line.name(), angle);
        lines.carry(line, flow, flow, flow);
    }

    /**
     * Grows the network outwards, and closes each cycle by the fewest lines that are there already. Each cycle has a
     * line that no earlier one has, so they are a basis; and they are short, so their rows are sparse.
     */
    private void addCycles(Graph whole) {
        Graph grown = new Graph(lines, List.of());
        for (Graph.Hop entry : whole.forest(line -> 1)) {
            grown.join(entry.line());
            for (Graph.Hop hop : whole.hopsFrom(entry.to())) {
                if (!hop.line().name().equals(entry.line().name())
                        && !grown.hopsFrom(hop.to()).isEmpty()) {
                    List<Graph.Hop> cycle = grown.path(hop.to(), hop.from(), line -> 1);
                    cycle.add(hop);
                    addCycle(lines.label(hop.line()) + ".cycle", cycle);
                    grown.join(hop.line());
                }
            }
        }
    }

    /** Divided by the largest reactance, the row is in units of power. */
    private void addCycle(String label, List<Graph.Hop> cycle) {
        double largest = 0;
        for (Graph.Hop hop : cycle) {
            largest = Math.max(largest, Math.abs(hop.line().reactance()));
        }
        List<Linear> angles = new ArrayList<>();
        for (Graph.Hop hop : cycle) {
            angles.add(across(hop.line()).times(hop.sign() / largest));
        }
        model.equate(label, Linear.sum(angles), Linear.ZERO);
    }
}
