package org.hubwright.matrix.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Side;

/**
 * Every flow of a hub multiplied out: a sum over paths of efficiencies × dispatch factors × a root. The roots are the
 * ports that give energy to the hub, by their numbers, and the branches that close loops, by {@link #loopRoot}.
 */
public final class Expansion {
    private final Layering layering;
    private final HubGraph graph;
    private final List<Map<Integer, Formula>> atPort;
    private long length;

    private Expansion(Layering layering) {
        this.layering = layering;
        graph = layering.graph();
        atPort = new ArrayList<>(Collections.nCopies(graph.ports(), Map.of()));
    }

    /**
     * Multiplies a hub out, unless that takes more than {@code longest} symbols.
     *
     * @param opaque the converters whose outputs are roots too
     */
    public static Optional<Expansion> of(Layering layering, Predicate<Converter> opaque, long longest) {
        Expansion expansion = new Expansion(layering);
        HubGraph graph = layering.graph();
        for (int port : graph.portsWhere(Side.OUT, node -> true)) {
            expansion.atPort.set(port, Map.of(port, Formula.ONE));
        }
        for (int node : layering.converters()) {
            expansion.convert(node, opaque.test((Converter) graph.component(node)));
            if (expansion.length > longest) {
                return Optional.empty();
            }
        }
        for (int port : graph.boundaryAndStores(Side.IN)) {
            expansion.collect(port);
            if (expansion.length > longest) {
                return Optional.empty();
            }
        }
        return Optional.of(expansion);
    }

    /** Returns the root that stands for the flow of a branch that closes a loop. */
    public static int loopRoot(HubGraph graph, int branch) {
        return graph.ports() + branch;
    }

    /** Returns the flow at a port. */
    public Map<Integer, Formula> atPort(int port) {
        return atPort.get(port);
    }

    /** Returns what a branch's source sends along it. */
    public Map<Integer, Formula> sent(int branch) {
        Map<Integer, Formula> flow = Combination.zero();
        Combination.add(flow, layering.share(branch), atPort.get(graph.source(branch)));
        return flow;
    }

    private void convert(int node, boolean opaque) {
        Map<Integer, Formula> throughput = Combination.zero();
        for (int port : graph.portsOf(node, Side.IN)) {
            Combination.add(throughput, Transfer.weight(graph, port), collect(port));
        }
        for (int port : opaque ? new int[0] : graph.portsOf(node, Side.OUT)) {
            Map<Integer, Formula> flow = Combination.zero();
            Combination.add(flow, Transfer.gain(graph, port), throughput);
            atPort.set(port, flow);
        }
    }

    private Map<Integer, Formula> collect(int port) {
        Map<Integer, Formula> sum = Combination.zero();
        for (int branch : graph.branchesAt(port)) {
            boolean loop = layering.closesLoop(branch);
            Combination.add(sum, Formula.ONE, loop ? Map.of(loopRoot(graph, branch), Formula.ONE) : sent(branch));
        }
        atPort.set(port, sum);
        length += Combination.length(sum);
        return sum;
    }
}
