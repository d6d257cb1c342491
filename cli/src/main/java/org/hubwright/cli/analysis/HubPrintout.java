package org.hubwright.cli.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubwright.cli.analysis.Question.Part;
import org.hubwright.cli.print.Cells;
import org.hubwright.cli.print.Item;
import org.hubwright.cli.print.Item.Fact;
import org.hubwright.cli.print.Item.Grid;
import org.hubwright.cli.print.Item.Group;
import org.hubwright.cli.print.Item.Lines;
import org.hubwright.cli.print.Item.Table;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Link;
import org.hubwright.core.result.Schedule;
import org.hubwright.matrix.Coupling;
import org.hubwright.matrix.DispatchFactors;
import org.hubwright.matrix.Freedom;
import org.hubwright.matrix.HubMatrices;
import org.hubwright.matrix.Matrix;
import org.hubwright.matrix.MultiStepModel;
import org.hubwright.matrix.SymbolicMatrix;
import org.jspecify.annotations.Nullable;

/** The analysis of one hub, as items to print. */
final class HubPrintout {
    private final HubMatrices hub;
    private final Question question;
    private final @Nullable DispatchFactors factors;
    private final List<String> shortNames;
    private final List<Item> items = new ArrayList<>();
    private final List<String> notes;

    private HubPrintout(HubMatrices hub, Question question) {
        this.hub = hub;
        this.question = question;
        Schedule schedule = question.schedule();
        if (schedule != null) {
            factors = hub.factors(schedule);
        } else {
            factors = question.factors().isEmpty() ? null : hub.factors(question.factors());
        }
        shortNames = IntStream.rangeClosed(1, hub.links().size())
                .mapToObj(number -> "v" + number)
                .toList();
        notes = new ArrayList<>(hub.notes());
    }

    static Item of(Case input, String name, Question question) {
        HubPrintout printout = new HubPrintout(HubMatrices.of(input, name).at(question.index()), question);
        printout.addFreedom();
        printout.addCoupling();
        if (question.shows(Part.MATRICES)) {
            printout.addMatrices();
        }
        if (question.shows(Part.STEPS)) {
            printout.addSteps();
        }
        printout.items.addAll(PathPrintout.of(input, name, printout.hub, question));
        printout.items.add(3, new Lines("notes", "Notes", printout.notes));
        return new Group(name, "Hub " + name, printout.items);
    }

    private void addFreedom() {
        Freedom freedom = hub.freedom();
        items.add(new Fact("branches", "Branches", hub.links().size()));
        items.add(new Fact("degrees_of_freedom", "Degrees of freedom", freedom.total()));
        List<Item> split = new ArrayList<>(List.of(
                new Fact("dispatch", "  from flows that divide", freedom.dispatch()),
                new Fact("conversion", "  from converters", freedom.conversion()),
                new Fact("storage", "  from stores", freedom.storage()),
                new Fact("dependent", "  from equations that fix no branch", freedom.dependent())));
        if (freedom.responseBranches() != 0 || freedom.responseConversion() != 0) {
            split.add(new Fact("without_response", "Without demand response", freedom.withoutResponse()));
            split.add(new Fact("response_branches", "  its branches add", freedom.responseBranches()));
            split.add(new Fact("response_conversion", "  its converters add", freedom.responseConversion()));
        }
        items.add(new Group("freedom", "", split));
        List<List<Object>> rows = new ArrayList<>();
        for (Link link : hub.links()) {
            rows.add(List.of(
                    shortNames.get(rows.size()),
                    link.from().component(),
                    link.to().component(),
                    link.carrier()));
        }
        items.add(new Table("branch_list", "Branches V", List.of("branch", "from", "to", "carrier"), rows));
    }

    private void addCoupling() {
        Coupling coupling = hub.coupling(question.states());
        items.add(Grid.of("coupling", "Coupling matrix: outputs from inputs and states", coupling.matrix()));
        items.add(new Lines(
                "states",
                "State branches",
                coupling.states().stream().map(Link::toString).toList()));
        items.add(new Lines("conditions", "Conditions on the inputs", coupling.conditions()));
        if (question.symbols()) {
            addSymbols(
                    "symbolic_coupling",
                    "Coupling matrix in symbols",
                    hub.symbolicCoupling(question.states()),
                    "is too long, or needs other states: these leave a loop to solve");
            addSymbols(
                    "symbolic_factor_coupling",
                    "Coupling matrix with dispatch factors in symbols",
                    MultiStepModel.of(hub).symbolicProduct(),
                    "is too long; --show steps gives its factors");
        }
        if (factors != null) {
            List<List<Object>> rows = new ArrayList<>();
            factors.branches().forEach((link, share) -> rows.add(List.of(link.toString(), share)));
            factors.outputs().forEach((output, share) -> rows.add(List.of(output.toString(), share)));
            items.add(new Table("dispatch_factors", "Dispatch factors", List.of("flow", "share"), rows));
            items.add(Grid.of("factor_coupling", "Coupling matrix with these factors", hub.coupling(factors)));
        }
    }

    private void addSymbols(String key, String title, Optional<SymbolicMatrix> matrix, String why) {
        matrix.ifPresentOrElse(
                found -> items.add(Grid.of(key, title, found)),
                () -> notes.add("The c" + title.substring(1) + " " + why + "."));
    }

    private void addMatrices() {
        List<Item> incidence = new ArrayList<>();
        List<Item> characteristic = new ArrayList<>();
        for (String node : hub.nodes()) {
            incidence.add(byBranch(node, "Port-branch incidence A of " + node, hub.a(node)));
            characteristic.add(Grid.of(node, "Characteristic H of " + node, hub.h(node)));
        }
        List<Item> matrices = new ArrayList<>(List.of(
                new Group("A", "", incidence),
                new Group("H", "", characteristic),
                byBranch("X", "Input incidence X", hub.x()),
                byBranch("Y", "Output incidence Y", hub.y()),
                byBranch("Z", "Conversion Z", hub.z()),
                byBranch("Q", "Q, which stacks X, the stores and Z", hub.q()),
                Grid.of("R", "R", hub.r())));
        if (question.symbols()) {
            matrices.add(new Grid("symbolic_Q", "Q in symbols", Cells.of(hub.symbolicQ()), shortNames));
        }
        if (factors != null) {
            matrices.add(byBranch("factor_Z", "Z with the dispatch factors", hub.z(factors)));
        }
        items.add(new Group("matrices", "Standardized matrices", matrices));
    }

    private Grid byBranch(String key, String title, Matrix matrix) {
        return new Grid(key, title, Cells.of(matrix), shortNames);
    }

    private void addSteps() {
        MultiStepModel model = MultiStepModel.of(hub);
        List<Item> symbolic = new ArrayList<>();
        for (SymbolicMatrix step : model.symbolicSteps()) {
            int number = symbolic.size() + 1;
            symbolic.add(Grid.of(String.valueOf(number), "Step " + number + " in symbols", step));
        }
        List<Item> parts = new ArrayList<>(List.of(
                new Fact("layers", "Layers", model.layers().size()),
                new Fact("virtual_nodes", "Virtual nodes", model.virtualNodes()),
                new Lines(
                        "backward_branches",
                        "Backward branches",
                        model.backwardBranches().stream().map(Link::toString).toList()),
                new Group("symbolic_steps", "", symbolic)));
        if (factors != null) {
            List<Matrix> steps = model.steps(factors);
            List<Item> numeric = new ArrayList<>();
            for (Matrix step : steps) {
                int number = numeric.size() + 1 + symbolic.size() - steps.size();
                String title = "Step " + number + (number == 0 ? ", which feeds the loops" : "");
                numeric.add(Grid.of(String.valueOf(number), title, step));
            }
            parts.add(new Group("steps", "", numeric));
            parts.add(Grid.of("product", "Product of the steps", model.product(factors)));
        }
        items.add(new Group("multi_step", "Multi-step model", parts));
    }
}
