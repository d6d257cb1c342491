package org.hubwright.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Side;
import org.hubwright.matrix.internal.Elimination;
import org.hubwright.matrix.internal.Expansion;
import org.hubwright.matrix.internal.Formula;
import org.hubwright.matrix.internal.HubGraph;
import org.hubwright.matrix.internal.Layering;
import org.hubwright.matrix.internal.SparseVector;

/**
 * A hub as a chain of steps, in each of which energy is converted at most once, after Sadiqi et al., "Matrix modeling
 * and optimization calculation method for large scale integrated energy system".
 *
 * <p>The first layer is what supplies, connections, negative loads and stores give, and the last what they and the
 * demands take. A branch that closes a loop is cut: it ends in the last layer and starts again in the first.
 */
public final class MultiStepModel {
    private final HubMatrices hub;
    private final HubGraph graph;
    private final Layering layering;
    private final StepMatrices matrices;

    private MultiStepModel(HubMatrices hub) {
        this.hub = hub;
        graph = hub.graph();
        layering = new Layering(graph);
        matrices = new StepMatrices(layering);
    }

    /** Sorts a hub into layers. */
    public static MultiStepModel of(HubMatrices hub) {
        return new MultiStepModel(hub);
    }

    /** Returns the names of each layer's nodes. */
    public List<List<String>> layers() {
        return matrices.layers();
    }

    /** Returns the number of nodes that only carry a branch across a layer. */
    public int virtualNodes() {
        return matrices.virtualNodes();
    }

    /** Returns the branches that run towards the network side: round a loop, or to a sale, an export or a store. */
    public List<Link> backwardBranches() {
        return IntStream.range(0, graph.branches().size())
                .filter(layering::isBackward)
                .mapToObj(graph.branches()::get)
                .toList();
    }

    /** Returns each step's coupling matrix in symbols, equation (2.2), the first step first. */
    public List<SymbolicMatrix> symbolicSteps() {
        return matrices.steps();
    }

    /** Returns the product of {@link #symbolicSteps()}, loops still cut. It is empty if the formulas grow too long. */
    public Optional<SymbolicMatrix> symbolicProduct() {
        return Expansion.of(layering, converter -> false, SymbolicMatrix.LONGEST)
                .map(this::matrix);
    }

    /**
     * Returns each step's coupling matrix, the first step first. If the hub has loops, one more matrix leads: it takes
     * the inputs to the first layer, and its lower rows are the flows that the loops bring back per unit of input.
     */
    public List<Matrix> steps(DispatchFactors factors) {
        factors.require(graph);
        List<Matrix> steps = new ArrayList<>();
        matrices.steps().forEach(step -> steps.add(step.evaluate(factors::value)));
        if (layering.loops().length > 0) {
            steps.add(0, returns(multiply(steps)));
        }
        return List.copyOf(steps);
    }

    /** Returns the product of the steps, equation (2.7), without the loops' rows: outputs = product × inputs. */
    public Matrix product(DispatchFactors factors) {
        Matrix product = multiply(steps(factors));
        int outputs = product.rows().size() - layering.loops().length;
        return new Matrix(
                product.rows().subList(0, outputs),
                product.columns(),
                product.entries().subList(0, outputs));
    }

    private static Matrix multiply(List<Matrix> steps) {
        Matrix product = steps.get(0);
        for (Matrix step : steps.subList(1, steps.size())) {
            product = step.times(product);
        }
        return product;
    }

    /** Solves "what leaves through a loop is what it brings back" for the loops' flows. */
    private Matrix returns(Matrix cut) {
        int[] loops = layering.loops();
        int width = cut.columns().size();
        int inputs = width - loops.length;
        List<SparseVector> closing = new ArrayList<>();
        for (int loop = 0; loop < loops.length; loop++) {
            SparseVector leaving = cut.entries().get(cut.rows().size() - loops.length + loop);
            closing.add(leaving.plus(-1, SparseVector.unit(inputs + loop)));
        }
        Elimination solved = new Elimination(
                closing, IntStream.range(0, width).map(at -> width - 1 - at).toArray());
        List<SparseVector> rows = new ArrayList<>();
        for (int node = 0; node < width; node++) {
            if (node >= inputs && !solved.isDependent(node)) {
                throw hub.selfFeeding(graph.branches().get(loops[node - inputs]));
            }
            rows.add(solved.express(node));
        }
        return new Matrix(cut.columns(), cut.columns().subList(0, inputs), rows);
    }

    private SymbolicMatrix matrix(Expansion expansion) {
        Map<Integer, Integer> column = new HashMap<>();
        Arrays.stream(graph.boundaryAndStores(Side.OUT)).forEach(port -> column.put(port, column.size()));
        List<Map<Integer, Formula>> flows = new ArrayList<>();
        Arrays.stream(graph.boundaryAndStores(Side.IN)).forEach(port -> flows.add(expansion.atPort(port)));
        for (int branch : layering.loops()) {
            column.put(Expansion.loopRoot(graph, branch), column.size());
            flows.add(expansion.sent(branch));
        }
        List<Map<Integer, Formula>> rows = new ArrayList<>();
        for (Map<Integer, Formula> flow : flows) {
            Map<Integer, Formula> row = new HashMap<>();
            flow.forEach((root, formula) -> row.put(column.get(root), formula));
            rows.add(row);
        }
        List<List<String>> layers = layers();
        return new SymbolicMatrix(layers.get(layering.last()), layers.get(0), rows);
    }
}
