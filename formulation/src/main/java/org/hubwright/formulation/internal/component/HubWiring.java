package org.hubwright.formulation.internal.component;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.HubModel;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Model;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.GuardedModel;
import org.hubwright.formulation.internal.site.SiteModel;
import org.hubwright.solver.Program;
import org.jspecify.annotations.Nullable;

/** A hub as its formulation sees it, with the limits and costs of its branches. */
public final class HubWiring implements HubModel {
    /** In multiples of the loads, the bound past which a limit only stands for "none", and is no use as a big-M. */
    private static final double LOOSEST_BOUND = 1e10;

    private final Hub hub;
    private final SiteModel site;
    private final SiteEquations equations;
    private final Assembly model;
    private final GuardedModel guarded;
    private final boolean planned;
    private final List<Runnable> afterFlows = new ArrayList<>();
    private @Nullable List<Link> links;

    public HubWiring(Assembly model, Hub hub) {
        this.hub = hub;
        this.model = model;
        guarded = new GuardedModel(model);
        site = new SiteModel(model, Place.hub(hub.name()), hub.components());
        equations = new SiteEquations(site);
        planned = hub.components().stream().anyMatch(component -> component.invest() != null);
    }

    @Override
    public Model model() {
        return guarded;
    }

    /** Returns the model with all that only the built-in formulations may use. */
    public Assembly assembly() {
        return model;
    }

    @Override
    public Hub hub() {
        return hub;
    }

    @Override
    public List<Terminal> terminals() {
        return site.terminals();
    }

    @Override
    public List<Link> links() {
        if (links == null) {
            links = List.copyOf(Wiring.links(model.input(), hub));
        }
        return links;
    }

    @Override
    public Linear flow(Terminal terminal) {
        return equations.flow(terminal);
    }

    @Override
    public void define(Terminal terminal, Linear flow) {
        site.flows().define(terminal, guarded.checked(terminal.component(), flow));
    }

    @Override
    public Linear branch(Link link) {
        Linear flow = model.flows(Key.branch(site.place(), link).column());
        defineBranch(link, flow);
        return flow;
    }

    @Override
    public void defineBranch(Link link, Linear flow) {
        Key key = Key.branch(site.place(), link);
        model.readout().report(key, guarded.checked(key.column(), flow));
        model.keepWithin(
                key.column(),
                flow,
                new double[model.size()],
                model.values(link.branch().max()),
                Linear.ONE);
        model.ledger().chargeHourly(Objective.COST, flow, link.branch().cost(), 1);
        boolean binaryAnyway = planned && model.options().traits().contains(Formulation.Trait.DESIGN_BINARIES);
        if (link.branch().use() == Branch.Use.OPTIONAL && (link.branch().yearlyCost() != 0 || binaryAnyway)) {
            addChoice(link, key.column(), flow);
        }
    }

    @Override
    public boolean takeOverConversion(Converter converter) {
        return equations.takeOverConversion(converter);
    }

    @Override
    public double[] flowBound(Terminal terminal) {
        model.noteBoundAtLoads();
        return model.exactFlowBounds().of(site.place(), terminal).clone();
    }

    /**
     * Wires terminals of one carrier, each of whose sources may feed each of its sinks freely, by one balance. Their
     * branches' flows, where a result shows them, are shared out in proportion.
     */
    public void pool(List<Terminal> terminals) {
        String carrier = terminals.get(0).carrier();
        Linear net = equations.pool(terminals).plus(imbalance(carrier));
        model.equate(site.place() + "." + carrier + ".balance", net, Linear.ZERO);
        if (reportsBranches()) {
            afterFlows.add(() -> model.readout().then(new SharedOut(site.place(), terminals, links())));
        }
    }

    /** Returns whether a schedule must have the flows of this hub's branches. */
    public boolean reportsBranches() {
        return planned || !Wiring.isOpen(hub);
    }

    /** Returns what an elastic model may add to a balance, less what it may take away. */
    public Linear imbalance(String carrier) {
        return site.imbalance(carrier);
    }

    /** Adds what the formulation has not asked for, and the forced branches. */
    public void finish() {
        guarded.requireFinished();
        equations.finish();
        afterFlows.forEach(Runnable::run);
        for (Link link : Wiring.isOpen(hub) ? List.<Link>of() : links()) {
            if (link.branch().use() == Branch.Use.FORCED) {
                model.ledger()
                        .charge(Objective.COST, Linear.ONE, 0, link.branch().yearlyCost());
                String label = Key.branch(site.place(), link).column();
                requireEnd(link.from(), label, Linear.ONE);
                requireEnd(link.to(), label, Linear.ONE);
            }
        }
    }

    /** flow ≤ M × used, with M the lesser of what the source can give and the sink can take. */
    private void addChoice(Link link, String label, Linear flow) {
        double[] bound = model.flowBounds().of(site.place(), link);
        if (Arrays.stream(bound).anyMatch(most -> most > LOOSEST_BOUND * model.typicalPower())) {
            if (link.branch().yearlyCost() == 0) {
                return;
            }
            throw new InvalidInputException("the branch " + label
                    + " has a yearly cost, but nothing in the case limits its flow: set max on the branch");
        }
        Linear used = model.binary(label + ".used", Program.NO_STAGE);
        model.atMost(label + ".used", flow, used.times(bound));
        model.ledger().charge(Objective.COST, used, 0, link.branch().yearlyCost());
        if (link.branch().yearlyCost() == 0) {
            model.noteFormality(used.column(0, 0));
            afterFlows.add(() -> requireWholeEnds(link, label, used));
        }
    }

    private void requireWholeEnds(Link link, String label, Linear used) {
        for (Terminal end : List.of(link.from(), link.to())) {
            Investment invest = site.component(end.component()).invest();
            if (invest != null && invest.whole()) {
                requireEnd(end, label, used);
            }
        }
    }

    private void requireEnd(Terminal end, String label, Linear used) {
        Linear units = site.candidate(site.component(end.component())).units();
        model.row(label + ".end", Program.NO_STAGE)
                .add(used, 0, 1)
                .add(units, 0, -1)
                .atMost(0);
    }
}
