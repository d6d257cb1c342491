package org.hubwright.networks.internal.almassalkhi;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Terminal;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.HubModel;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Model;
import org.hubwright.formulation.internal.component.HubWiring;

/**
 * The hub equations (5) and (8) in the dispatch flows P̂, with Q what a store takes less what it gives. Each hub adds
 * one block of the block-diagonal system (19) and (20). The limit (6) follows from (5) and P̂ ≥ 0.
 *
 * <pre>
 * P = S_in Q_in + F P̂
 * L = C P̂ + S_out Q_out
 * </pre>
 */
final class AlmassalkhiFormulation implements Formulation {
    @Override
    public String description() {
        return "the matrices S_in, F, C and S_out, a binary for each store and step (Almassalkhi and Hiskens 2011)";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.STORAGE_BINARIES);
    }

    @Override
    public void wire(HubModel hub) {
        Model model = hub.model();
        String name = hub.hub().name();
        HubShape shape = new HubShape(hub.hub(), hub.terminals(), hub.links());
        Blocks blocks = new Blocks(shape, model.timeline());
        List<Linear> dispatched = new ArrayList<>();
        for (Blocks.Dispatch dispatch : blocks.dispatches) {
            Linear flow = model.flows(name + ".dispatch#" + (dispatched.size() + 1));
            for (Converter converter : dispatch.converters()) {
                if (!hub.takeOverConversion(converter)) {
                    throw shape.refusal("the units of " + converter.name() + " run separately");
                }
            }
            dispatch.shares().forEach((terminal, share) -> hub.define(terminal, flow.times(share)));
            dispatched.add(flow);
        }
        List<Linear> storedIn = blocks.sIn.times(netCharges(hub, shape.inputs));
        List<Linear> storedOut = blocks.sOut.times(netCharges(hub, shape.outputs));
        List<Linear> taken = blocks.f.times(dispatched);
        List<Linear> made = blocks.c.times(dispatched);
        for (int i = 0; i < shape.inputs.size(); i++) {
            Linear p = total(hub, shape.inputs.get(i).ends());
            model.equate(name + ".input#" + (i + 1), p, storedIn.get(i).plus(taken.get(i)));
        }
        for (int n = 0; n < shape.outputs.size(); n++) {
            Linear l = total(hub, shape.outputs.get(n).ends());
            model.equate(name + ".output#" + (n + 1), l, made.get(n).plus(storedOut.get(n)));
        }
        int firstBypass = dispatched.size() - shape.bypasses.size();
        Branches.add((HubWiring) hub, shape, dispatched.subList(firstBypass, dispatched.size()));
    }

    private static List<Linear> netCharges(HubModel hub, List<Bus> buses) {
        return buses.stream()
                .flatMap(bus -> bus.stores().stream())
                .map(store -> hub.flow(store.charge()).minus(hub.flow(store.discharge())))
                .toList();
    }

    private static Linear total(HubModel hub, List<Terminal> terminals) {
        return Linear.sum(terminals.stream().map(hub::flow).toList());
    }
}
