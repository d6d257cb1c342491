package org.hubwright.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Side;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.matrix.internal.Elimination;
import org.hubwright.matrix.internal.HubGraph;
import org.hubwright.matrix.internal.SparseVector;
import org.hubwright.matrix.internal.Symbol;

/** The flow equations after elimination. Their variables are the branches, then the inputs, then the stores' rates. */
final class EliminatedEquations {
    private static final int MOST_TERMS_SHOWN = 8;

    private final HubGraph graph;
    private final Matrix outputs;
    private final List<String> names;
    private final int branches;
    private final int inputs;
    private final List<Integer> chosen;
    private final Elimination elimination;

    /** Eliminates the branches but the chosen states; then those, the rates and the inputs, as far as they follow. */
    EliminatedEquations(
            HubGraph graph, FlowEquations equations, ToDoubleFunction<Symbol> values, List<Integer> chosen) {
        this.graph = graph;
        this.chosen = chosen;
        Matrix system = equations.system().evaluate(values);
        outputs = equations.y().evaluate(values);
        names = system.columns();
        branches = equations.branches();
        inputs = equations.x().rows().size();
        Set<Integer> order = new LinkedHashSet<>(dependentByChoice(graph));
        IntStream.range(0, branches).forEach(order::add);
        chosen.forEach(order::remove);
        for (int state = chosen.size() - 1; state >= 0; state--) {
            order.add(chosen.get(state));
        }
        IntStream.range(branches + inputs, names.size()).forEach(order::add);
        IntStream.range(branches, branches + inputs).forEach(order::add);
        elimination = new Elimination(
                system.entries(), order.stream().mapToInt(Integer::intValue).toArray());
    }

    /** Returns the number of branches and rates that are free. */
    int freedom() {
        return free().length - inputs;
    }

    /** Returns the variables of the coupling matrix's columns: inputs, free rates, chosen states, other states. */
    int[] free() {
        Set<Integer> free = new LinkedHashSet<>();
        IntStream.range(branches, names.size()).forEach(free::add);
        free.addAll(chosen);
        IntStream.range(0, branches).forEach(free::add);
        return free.stream()
                .mapToInt(Integer::intValue)
                .filter(variable -> isInput(variable) || !elimination.isDependent(variable))
                .toArray();
    }

    /** Returns what the inputs must meet. */
    List<String> conditions() {
        return IntStream.range(branches, branches + inputs)
                .filter(elimination::isDependent)
                .mapToObj(this::equation)
                .toList();
    }

    Coupling coupling() {
        refuseDependentStates();
        int[] free = free();
        int[] column = new int[names.size()];
        Arrays.fill(column, -1);
        for (int at = 0; at < free.length; at++) {
            column[free[at]] = at;
        }
        List<SparseVector> rows = outputs.entries().stream()
                .map(row -> elimination.reduce(row, names.size() - inputs).moved(column))
                .toList();
        return new Coupling(
                new Matrix(
                        outputs.rows(), Arrays.stream(free).mapToObj(names::get).toList(), rows),
                Arrays.stream(free)
                        .filter(variable -> variable < branches)
                        .mapToObj(graph.branches()::get)
                        .toList(),
                conditions());
    }

    void refuseDependentStates() {
        for (int state : chosen) {
            if (elimination.isDependent(state)) {
                long room =
                        Arrays.stream(free()).filter(free -> free < branches).count();
                throw new InvalidInputException("hub '" + graph.hub().name() + "': the branch " + names.get(state)
                        + " cannot be a state, because its flow is already fixed: " + equation(state)
                        + ". Leave it out; the hub has room for " + room + (room == 1 ? " state" : " states")
                        + ", and those not named are chosen for you");
            }
        }
    }

    private boolean isInput(int variable) {
        return variable >= branches && variable < branches + inputs;
    }

    private String equation(int variable) {
        SparseVector sum = elimination.express(variable);
        StringBuilder text = new StringBuilder(names.get(variable) + " =");
        for (int entry = 0; entry < Math.min(sum.size(), MOST_TERMS_SHOWN); entry++) {
            String size = Numbers.brief(Math.abs(sum.value(entry)));
            text.append(sum.value(entry) < 0 ? " - " : entry == 0 ? " " : " + ")
                    .append(size.equals("1") ? "" : size + " ")
                    .append(names.get(sum.index(entry)));
        }
        return text + (sum.size() == 0 ? " 0" : sum.size() > MOST_TERMS_SHOWN ? " + …" : "");
    }

    /** One branch for each equation that a source has, so that the states are what is diverted from those. */
    private static List<Integer> dependentByChoice(HubGraph graph) {
        int[] main = graph.mainBranches();
        List<Integer> dependent = new ArrayList<>();
        Set<Integer> served = new HashSet<>();
        for (int port = 0; port < main.length; port++) {
            int node = graph.nodeOf(port);
            boolean oneEquation = graph.component(node) instanceof Converter converter
                    && converter.adjustable().on(Side.OUT);
            if (main[port] >= 0 && (served.add(node) || !oneEquation)) {
                dependent.add(main[port]);
            }
        }
        return dependent;
    }
}
