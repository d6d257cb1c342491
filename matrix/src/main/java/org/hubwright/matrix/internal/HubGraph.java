package org.hubwright.matrix.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.validation.InvalidInputException;

/** A hub's nodes (components), ports (terminals) and branches (links), each numbered from 0 in the case's order. */
public final class HubGraph {
    /** What a node does to the energy that reaches it. */
    public enum Role {
        /** Energy enters or leaves the hub here. */
        BOUNDARY,
        /** It passes the energy on within the step. */
        CONVERTER,
        /** It passes the energy on, now or later: a storage or a pipe. */
        STORE
    }

    private final Case input;
    private final Hub hub;
    private final List<Link> branches;
    private final List<Terminal> ports = new ArrayList<>();
    private final int[] firstPort;
    private final int[] nodeOf;
    private final int[] source;
    private final int[] sink;
    private final int[][] branchesAt;

    /** Numbers a hub of a valid case. */
    public HubGraph(Case input, Hub hub) {
        this(input, hub, Wiring.links(input, hub));
    }

    /** Numbers a hub that has only these branches. */
    public HubGraph(Case input, Hub hub, List<Link> branches) {
        this.input = input;
        this.hub = hub;
        this.branches = List.copyOf(branches);
        firstPort = new int[nodes() + 1];
        for (int node = 0; node < nodes(); node++) {
            ports.addAll(Wiring.terminals(input, component(node)));
            firstPort[node + 1] = ports.size();
        }
        nodeOf = new int[ports.size()];
        for (int node = 0; node < nodes(); node++) {
            Arrays.fill(nodeOf, firstPort[node], firstPort[node + 1], node);
        }
        Map<Terminal, Integer> numbers = new HashMap<>();
        List<List<Integer>> attached = new ArrayList<>();
        for (Terminal port : ports) {
            numbers.put(port, numbers.size());
            attached.add(new ArrayList<>());
        }
        source = new int[branches.size()];
        sink = new int[branches.size()];
        for (int branch = 0; branch < source.length; branch++) {
            source[branch] = numbers.getOrDefault(branches.get(branch).from(), -1);
            sink[branch] = numbers.getOrDefault(branches.get(branch).to(), -1);
            attached.get(source[branch]).add(branch);
            attached.get(sink[branch]).add(branch);
        }
        branchesAt = attached.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** Numbers the hub that has this name. */
    public static HubGraph of(Case input, String hub) {
        for (Hub candidate : input.hubs()) {
            if (candidate.name().equals(hub)) {
                return new HubGraph(input, candidate);
            }
        }
        List<String> names = input.hubs().stream().map(Hub::name).toList();
        throw new InvalidInputException("there is no hub '" + hub + "'; " + Spelling.hint(hub, names));
    }

    public Case input() {
        return input;
    }

    public Hub hub() {
        return hub;
    }

    public List<Link> branches() {
        return branches;
    }

    public int nodes() {
        return hub.components().size();
    }

    public int ports() {
        return ports.size();
    }

    public Component component(int node) {
        return hub.components().get(node);
    }

    public Role role(int node) {
        Component component = component(node);
        if (component instanceof Converter) {
            return Role.CONVERTER;
        }
        return component instanceof Storage || component instanceof Pipe ? Role.STORE : Role.BOUNDARY;
    }

    public Terminal terminal(int port) {
        return ports.get(port);
    }

    public int nodeOf(int port) {
        return nodeOf[port];
    }

    /** Returns the port at which a branch starts. */
    public int source(int branch) {
        return source[branch];
    }

    /** Returns the port at which a branch ends. */
    public int sink(int branch) {
        return sink[branch];
    }

    /** Returns the branches that start or end at a port. The array must not be changed. */
    public int[] branchesAt(int port) {
        return branchesAt[port];
    }

    /** Returns the nodes that have a role. */
    public int[] nodes(Role role) {
        return IntStream.range(0, nodes()).filter(node -> role(node) == role).toArray();
    }

    /** Returns a node's ports, inputs first. */
    public int[] portsOf(int node) {
        return IntStream.range(firstPort[node], firstPort[node + 1]).toArray();
    }

    /** Returns the ports on one side of a node. */
    public int[] portsOf(int node, Side side) {
        return IntStream.range(firstPort[node], firstPort[node + 1])
                .filter(port -> terminal(port).side() == side)
                .toArray();
    }

    /** Returns the ports on one side of all nodes that pass a test. */
    public int[] portsWhere(Side side, IntPredicate node) {
        return IntStream.range(0, ports())
                .filter(port -> terminal(port).side() == side && node.test(nodeOf[port]))
                .toArray();
    }

    /** Returns the boundary's ports on a side: {@code OUT} for the hub's inputs, {@code IN} for its outputs. */
    public int[] boundary(Side side) {
        return portsWhere(side, node -> role(node) == Role.BOUNDARY);
    }

    /** Returns the boundary's and the stores' ports on a side, which is how dispatch-factor models see a hub. */
    public int[] boundaryAndStores(Side side) {
        return portsWhere(side, node -> role(node) != Role.CONVERTER);
    }

    /** Names a port for a row or column: "gas", "grid (sale)", "tank (charge)", "chp.out.heat". */
    public String label(int port) {
        Terminal terminal = terminal(port);
        Component component = component(nodeOf[port]);
        boolean in = terminal.side() == Side.IN;
        String name = terminal.component();
        if (component instanceof Converter || component instanceof Pipe) {
            return terminal.toString();
        } else if (component instanceof Storage) {
            return name + (in ? " (charge)" : " (discharge)");
        } else if (in && (component instanceof Supply || component instanceof Connection)) {
            return name + (component instanceof Supply ? " (sale)" : " (export)");
        }
        return !in && component instanceof Demand ? name + " (feed-in)" : name;
    }

    /** Names every branch: "chp->warg.heat". */
    public List<String> branchLabels() {
        return branches.stream().map(Link::toString).toList();
    }

    public List<String> labels(int[] selected) {
        return Arrays.stream(selected).mapToObj(this::label).toList();
    }

    /**
     * Returns for each source port the branch that leaves the converters soonest, the last of equals, or -1 if it has
     * none. Such branches form no loop through single-output converters, so they make good dependent variables.
     */
    public int[] mainBranches() {
        int[] distance = new int[nodes()];
        Arrays.fill(distance, Integer.MAX_VALUE);
        Deque<Integer> queue = new ArrayDeque<>();
        for (int node = 0; node < nodes(); node++) {
            if (role(node) != Role.CONVERTER) {
                // A demand beats a store or a sale, so that the main branches serve the loads.
                distance[node] = component(node) instanceof Demand ? 0 : 1;
                queue.add(node);
            }
        }
        while (!queue.isEmpty()) {
            int node = queue.remove();
            for (int port : portsOf(node, Side.IN)) {
                for (int branch : branchesAt[port]) {
                    int feeder = nodeOf[source[branch]];
                    if (distance[feeder] == Integer.MAX_VALUE) {
                        distance[feeder] = Math.max(2, distance[node] + 1);
                        queue.add(feeder);
                    }
                }
            }
        }
        int[] main = new int[ports()];
        Arrays.fill(main, -1);
        for (int branch = 0; branch < source.length; branch++) {
            int best = main[source[branch]];
            if (best < 0 || distance[nodeOf[sink[branch]]] <= distance[nodeOf[sink[best]]]) {
                main[source[branch]] = branch;
            }
        }
        return main;
    }
}
