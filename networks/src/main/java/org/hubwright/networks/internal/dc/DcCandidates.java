package org.hubwright.networks.internal.dc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hubwright.core.model.Line;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.networks.internal.line.Lines;

/**
 * Candidate DC lines. Each unit has a flow and a binary z, and M is the widest that the angles at its ends can part.
 *
 * <pre>
 * least × z ≤ flow ≤ most × z
 * |reactance × flow + shift - (angle at from - angle at to)| ≤ (M + |shift|) × (1 - z)
 * </pre>
 */
final class DcCandidates {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Lines lines;
    private final Assembly model;
    private final Graph existing;
    private final Function<Line, Linear> across;
    private final AngleSpans spans;
    private final int[] root;
    private final Map<Integer, Linear> rootAngles = new HashMap<>();

    /** Takes the graph of the lines that are simply there, and the angle across each of them. */
    DcCandidates(Lines lines, Graph existing, Function<Line, Linear> across) {
        this.lines = lines;
        this.existing = existing;
        this.across = across;
        model = lines.model();
        spans = new AngleSpans(lines, existing);
        root = IntStream.range(0, lines.network().nodes().size()).toArray();
        existing.forest(line -> 1).forEach(hop -> root[hop.to()] = root[hop.from()]);
    }

    void add() {
        for (Line line : lines.network().lines()) {
            if (line.invest() != null) {
                add(line, lines.separateUnits(line, line.invest()));
            }
        }
    }

    private void add(Line line, List<Linear> units) {
        String label = lines.label(line);
        double[] least = spans.flowLimit(line, false);
        double[] most = spans.flowLimit(line, true);
        double apart = (spans.betweenEnds(line) + Math.abs(line.shift())) / Math.abs(line.reactance());
        if (!units.isEmpty() && Double.isInfinite(apart + spans.across(line))) {
            throw new InvalidInputException("the line " + label + " is a candidate, but nothing in the case limits its"
                    + " flow or the angle between its ends: set max on it and on the lines around it");
        }
        Linear driven = difference(line).minus(Linear.constant(line.shift())).times(1 / line.reactance());
        List<Linear> flows = new ArrayList<>();
        for (Linear built : units) {
            String unit = label + "#" + (flows.size() + 1);
            Linear flow = model.powers(unit, -INFINITY, INFINITY);
            model.keepWithin(unit, flow, least, most, built);
            Linear freedom = Linear.ONE.minus(built).times(apart);
            model.atMost(unit + ".law", flow.minus(driven), freedom);
            model.atMost(unit + ".law", driven.minus(flow), freedom);
            flows.add(flow);
        }
        Linear total = Linear.sum(flows);
        lines.carry(line, total, total, total);
    }

    /** Returns the angle at a line's first node less that at its second. */
    private Linear difference(Line line) {
        int from = lines.from(line);
        int to = lines.to(line);
        return root[from] == root[to] ? fall(from, to) : angle(from).minus(angle(to));
    }

    private Linear angle(int node) {
        Linear atRoot = rootAngles.computeIfAbsent(root[node], island -> {
            String label = lines.label(lines.network().nodes().get(island)) + ".angle";
            return model.powers(label, -INFINITY, INFINITY).times(typicalReactance());
        });
        return atRoot.plus(fall(node, root[node]));
    }

    private Linear fall(int from, int to) {
        return Linear.sum(existing.path(from, to, line -> 1).stream()
                .map(hop -> across.apply(hop.line()).times(hop.sign()))
                .toList());
    }

    private double typicalReactance() {
        return Math.exp(lines.network().lines().stream()
                .mapToDouble(line -> Math.log(Math.abs(line.reactance())))
                .average()
                .orElseThrow());
    }
}
