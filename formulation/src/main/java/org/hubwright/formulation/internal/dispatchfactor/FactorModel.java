package org.hubwright.formulation.internal.dispatchfactor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hubwright.core.model.Side;
import org.hubwright.formulation.HubModel;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Model;
import org.hubwright.matrix.internal.HubGraph;

/**
 * What both bilinear forms have: a flow and a dispatch factor for each branch, factors that sum to 1 at each source,
 * and flows that sum to each sink's. No row sums the flows at a source, for that would be the linear form.
 */
final class FactorModel {
    private final Model model;
    private final HubGraph graph;
    private final double[][] bounds;
    private final List<Linear> flows;
    private final List<Linear> factors;
    private final double[][] firstFactors;

    FactorModel(HubModel hub) {
        model = hub.model();
        graph = new HubGraph(model.input(), hub.hub(), hub.links());
        bounds = IntStream.range(0, graph.ports())
                .mapToObj(port -> hub.flowBound(graph.terminal(port)))
                .toArray(double[][]::new);
        flows = graph.branches().stream().map(hub::branch).toList();
        factors = new ArrayList<>(Collections.nCopies(flows.size(), Linear.ONE));
        firstFactors = new double[flows.size()][];
        for (int port = 0; port < graph.ports(); port++) {
            String label = graph.hub().name() + "." + graph.terminal(port);
            Linear flow = hub.flow(graph.terminal(port));
            int[] branches = graph.branchesAt(port);
            if (graph.terminal(port).side() == Side.IN || branches.length == 0) {
                model.equate(label + ".balance", flow, sum(flows, branches));
            } else {
                model.atMost(label + ".bound", flow, Linear.constant(bounds[port]));
                addFactors(label, branches);
            }
        }
    }

    HubGraph graph() {
        return graph;
    }

    Linear flow(int branch) {
        return flows.get(branch);
    }

    /** Returns a branch's dispatch factor, which is the constant 1 if the branch is alone at its source. */
    Linear factor(int branch) {
        return factors.get(branch);
    }

    /** Returns the first guess at a branch's dispatch factor. */
    double[] firstFactor(int branch) {
        return firstFactors[branch];
    }

    String label(int branch, String role) {
        return graph.hub().name() + "." + graph.branches().get(branch) + "." + role;
    }

    private void addFactors(String label, int[] branches) {
        int size = model.timeline().size();
        double[][] most = new double[branches.length][size];
        double[] total = new double[size];
        boolean[] idle = new boolean[size];
        Arrays.fill(idle, true);
        for (int at = 0; at < branches.length; at++) {
            int branch = branches[at];
            double[] guess = new double[size];
            for (int index = 0; index < size; index++) {
                most[at][index] = Math.min(bounds[graph.source(branch)][index], bounds[graph.sink(branch)][index]);
                double even = Math.min(evenPart(graph.source(branch), index), evenPart(graph.sink(branch), index));
                guess[index] = Double.isFinite(even) ? even : 0;
                total[index] += guess[index];
                idle[index] &= most[at][index] == 0;
            }
            model.atMost(label(branch, "bound"), flow(branch), Linear.constant(most[at]));
            model.suggest(flow(branch), guess);
            firstFactors[branch] = guess.clone();
        }
        for (int at = 0; at < branches.length; at++) {
            int branch = branches[at];
            double[] first = firstFactors[branch];
            Arrays.setAll(first, index -> total[index] > 0 ? first[index] / total[index] : 1.0 / branches.length);
            if (branches.length > 1) {
                factors.set(branch, model.numbers(label(branch, "factor"), 0, 1));
                model.suggest(factor(branch), first);
                // A branch that can carry nothing gets no share, or "factor × flow = 0" would leave a choice to make.
                for (int index = 0; index < size; index++) {
                    if (most[at][index] == 0) {
                        model.row(label(branch, "closed"), index)
                                .add(factor(branch), index, 1)
                                .equalTo(idle[index] && at == 0 ? 1 : 0);
                    }
                }
            }
        }
        if (branches.length > 1) {
            model.equate(label + ".factors", sum(factors, branches), Linear.ONE);
        }
    }

    /** The start shares each port's greatest flow evenly among its branches. */
    private double evenPart(int port, int index) {
        return bounds[port][index] / graph.branchesAt(port).length;
    }

    private static Linear sum(List<Linear> byBranch, int[] branches) {
        return Linear.sum(Arrays.stream(branches).mapToObj(byBranch::get).toList());
    }
}
