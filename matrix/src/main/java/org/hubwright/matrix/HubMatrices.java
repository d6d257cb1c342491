package org.hubwright.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Schedule;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.matrix.internal.Characteristic;
import org.hubwright.matrix.internal.Formula;
import org.hubwright.matrix.internal.HubGraph;
import org.hubwright.matrix.internal.Layering;
import org.hubwright.matrix.internal.SparseVector;
import org.hubwright.matrix.internal.Symbol;

/**
 * One hub in one step, in the matrices of Wang et al., "Standardized Matrix Modeling of Multiple Energy Systems"
 * (2019). The variables V are the branch flows. Inputs are purchases, imports and negative loads; outputs are demands,
 * buildings, sales and exports. Storages and pipes are stores, each with a rate ΔE at which flows fill it.
 *
 * <pre>{@code
 * HubMatrices site = HubMatrices.of(campus, "site");
 * int free = site.freedom().total();
 * Matrix c = site.coupling(List.of("chp -> warg")).matrix();
 * }</pre>
 *
 * <p>A name that does not exist, or a choice that cannot work, is explained by an {@link InvalidInputException}.
 */
public final class HubMatrices {
    private final HubGraph graph;
    private final FlowEquations equations;
    private final int index;

    private HubMatrices(HubGraph graph, FlowEquations equations, int index) {
        this.graph = graph;
        this.equations = equations;
        this.index = index;
    }

    /** Returns the matrices of a hub of a valid case, with the efficiencies of the first step. */
    public static HubMatrices of(Case input, String hub) {
        HubGraph graph = HubGraph.of(input, hub);
        return new HubMatrices(graph, FlowEquations.of(graph), 0);
    }

    /** Returns the matrices with the efficiencies at an index of the case's {@link Timeline}, counted from 0. */
    public HubMatrices at(int timelineIndex) {
        int size = Timeline.of(graph.input()).size();
        return new HubMatrices(graph, equations, Objects.checkIndex(timelineIndex, size));
    }

    /** Returns the branches, in the order of V. */
    public List<Link> links() {
        return graph.branches();
    }

    /** Returns the names of the converters and stores, which are the nodes that have an A and an H. */
    public List<String> nodes() {
        return IntStream.range(0, graph.nodes())
                .filter(node -> graph.role(node) != HubGraph.Role.BOUNDARY)
                .mapToObj(node -> graph.component(node).name())
                .toList();
    }

    /** Returns a node's port-branch incidence matrix A, equation (5). */
    public Matrix a(String node) {
        int[] ports = graph.portsOf(find(node));
        List<Map<Integer, Formula>> rows = Arrays.stream(ports)
                .mapToObj(port -> FlowEquations.sum(graph, port, Formula.of(Characteristic.incidence(graph, port))))
                .toList();
        return numbers(new SymbolicMatrix(graph.labels(ports), graph.branchLabels(), rows));
    }

    /** Returns a node's characteristic matrix H, equations (8) to (15); for a store (50), without its last 1. */
    public Matrix h(String node) {
        int number = find(node);
        int[] ports = graph.portsOf(number);
        List<String> labels = new ArrayList<>();
        List<SparseVector> rows = new ArrayList<>();
        for (Characteristic row : Characteristic.of(graph, number)) {
            Map<Integer, Double> entries = new HashMap<>();
            row.entries().forEach((port, entry) -> entries.put(port - ports[0], entry.evaluate(this::value)));
            labels.add(row.label());
            rows.add(SparseVector.of(entries));
        }
        return new Matrix(labels, graph.labels(ports), rows);
    }

    /** Returns the input incidence matrix X: inputs = X V. */
    public Matrix x() {
        return numbers(equations.x());
    }

    /** Returns the output incidence matrix Y: outputs = Y V. */
    public Matrix y() {
        return numbers(equations.y());
    }

    /** Returns the system conversion matrix Z, which stacks every converter's H A: Z V = 0. */
    public Matrix z() {
        return numbers(equations.z());
    }

    /** Returns Z with a row appended for each dispatch factor, equation (43). */
    public Matrix z(DispatchFactors factors) {
        factors.require(graph);
        return FactorRows.of(new Layering(graph)).evaluate(factors::value);
    }

    /** Returns Q, which stacks X, every store's H A, and Z: Q V + R (inputs, ΔE) = 0. */
    public Matrix q() {
        return numbers(equations.q());
    }

    /** Returns R, which is -I above zeros. */
    public Matrix r() {
        return numbers(equations.r());
    }

    /** Returns Q in symbols. */
    public SymbolicMatrix symbolicQ() {
        return equations.q();
    }

    /** Returns the degrees of freedom. */
    public Freedom freedom() {
        return Flexibility.split(
                graph,
                reduce(List.of()).freedom(),
                equations.z().rows().size(),
                part -> new EliminatedEquations(
                                part, FlowEquations.of(part), symbol -> efficiency(part, symbol.index()), List.of())
                        .freedom());
    }

    /** Returns sentences on what a reader should know: loose ports, linearised curves, an over-determined hub. */
    public List<String> notes() {
        return Flexibility.notes(graph, reduce(List.of()).conditions());
    }

    /** Returns the coupling matrix. Its states are the branches that divert a flow from its shortest way out. */
    public Coupling coupling() {
        return coupling(List.of());
    }

    /**
     * Returns the coupling matrix for these states, and as many others as the hub needs.
     *
     * @param states branches, each as "chp->warg.heat", as "chp -> warg", or by its place from 1 as "v2"
     */
    public Coupling coupling(List<String> states) {
        return reduce(states).coupling();
    }

    /**
     * Returns {@link #coupling(List)} in symbols. It is empty if the formulas grow too long, or if these states leave
     * equations that must be solved together, as in a loop.
     */
    public Optional<SymbolicMatrix> symbolicCoupling(List<String> states) {
        EliminatedEquations eliminated = reduce(states);
        eliminated.refuseDependentStates();
        return Substitution.coupling(equations, eliminated.free());
    }

    /**
     * Returns the classical coupling matrix, equation (44), by elimination from {@link #z(DispatchFactors)}. What the
     * stores give and take counts among its inputs and outputs.
     */
    public Matrix coupling(DispatchFactors factors) {
        factors.require(graph);
        FlowEquations closed = FlowEquations.withOpenStores(graph, FactorRows.of(new Layering(graph)));
        Coupling coupling = new EliminatedEquations(graph, closed, factors::value, List.of()).coupling();
        if (!coupling.states().isEmpty()) {
            throw selfFeeding(coupling.states().get(0));
        }
        return coupling.matrix();
    }

    /** Returns a schedule's dispatch factors in this step. An idle source sends all along its shortest way out. */
    public DispatchFactors factors(Schedule schedule) {
        return DispatchFactors.of(this, schedule, index);
    }

    /**
     * Returns these dispatch factors of branches, which are named as states are. The other branches of a source share
     * its rest equally, as do adjustable outputs; a converter with operating points runs at its largest.
     */
    public DispatchFactors factors(Map<String, Double> shares) {
        return DispatchFactors.of(this, shares);
    }

    HubGraph graph() {
        return graph;
    }

    double efficiency(int port) {
        return efficiency(graph, port);
    }

    InvalidInputException selfFeeding(Link branch) {
        return new InvalidInputException("hub '" + graph.hub().name() + "': with these dispatch factors the loop"
                + " that feeds " + branch + " sustains itself, so the outputs do not follow from the inputs");
    }

    private double efficiency(HubGraph of, int port) {
        int steps = graph.input().time().steps();
        Timeline step = Timeline.of(graph.input()).window(index % steps, index % steps + 1);
        return step.values(Symbol.efficiencyProfile(of, port))[index / steps];
    }

    private double value(Symbol symbol) {
        return efficiency(symbol.index());
    }

    private Matrix numbers(SymbolicMatrix matrix) {
        return matrix.evaluate(this::value);
    }

    private EliminatedEquations reduce(List<String> states) {
        List<Integer> chosen = states.stream()
                .map(name -> BranchNames.find(graph, name))
                .distinct()
                .toList();
        return new EliminatedEquations(graph, equations, this::value, chosen);
    }

    private int find(String name) {
        for (int node = 0; node < graph.nodes(); node++) {
            if (graph.component(node).name().equals(name) && graph.role(node) != HubGraph.Role.BOUNDARY) {
                return node;
            }
        }
        throw new InvalidInputException("hub '" + graph.hub().name() + "' has no converter or store '" + name + "'; "
                + Spelling.hint(name, nodes()));
    }
}
