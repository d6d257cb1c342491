package org.hubwright.formulation.internal.component.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Terminal;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Linears;
import org.hubwright.formulation.internal.model.NeverBoth;
import org.hubwright.formulation.internal.site.PortEquations;
import org.hubwright.formulation.internal.site.SiteModel;

/**
 * A storage, with Δ the step in hours.
 *
 * <pre>
 * level[t] = level[t-1] × (1 - loss)^Δ + charge × efficiency × Δ - discharge ÷ efficiency × Δ
 * </pre>
 */
public final class StorageEquations {
    /** A cut whose terms differ by more than this, as where a flow has next to no room, makes solvers fail. */
    private static final double STEEPEST_CUT = 1e5;

    private final SiteModel site;
    private final Assembly model;
    private final Storage storage;
    private final Terminal in;
    private final Terminal out;
    private final double kept;
    private final Linear stored;
    private final Linear drawn;
    private final StateChain chain;

    private StorageEquations(SiteModel site, Storage storage) {
        this.site = site;
        this.storage = storage;
        model = site.model();
        in = new Terminal(storage.name(), Side.IN, storage.chargeCarrier());
        out = new Terminal(storage.name(), Side.OUT, storage.dischargeCarrier());
        double hours = model.timeline().hours();
        kept = Math.pow(1 - storage.lossPerHour(), hours);
        stored = PortEquations.add(site, storage, in, storage.charge())
                .times(model.values(storage.charge().efficiency()))
                .times(hours);
        drawn = PortEquations.add(site, storage, out, storage.discharge())
                .over(model.values(storage.discharge().efficiency()))
                .times(hours);
        chain = new StateChain(
                site, storage, StateChain.Kind.LEVEL, storage.minLevel(), storage.capacity(), storage.chargeCarrier());
    }

    public static void add(SiteModel site, Storage storage) {
        new StorageEquations(site, storage).add();
    }

    private void add() {
        if (model.input().calendar().isEmpty()) {
            chain.link(kept, 1, stored.minus(drawn), storage.initial(), storage.end());
        } else {
            chain.link(kept, 1, stored.minus(drawn), null, EndState.FREE);
            CalendarLink.add(site, storage, chain, kept);
        }
        if (storage.exclusive()) {
            NeverBoth rule = new NeverBoth(
                    model,
                    site.label(storage) + ".charges",
                    site.way(in, "charge.max"),
                    site.way(out, "discharge.max"),
                    this::addOneWayCuts);
            model.refinements().add(rule);
            if (model.options().traits().contains(Formulation.Trait.STORAGE_BINARIES)) {
                rule.enforce();
            }
        }
    }

    /**
     * What follows from going one way at a time: the two flows share the step, a charge fits the room that is left,
     * and a discharge fits the level. Nor can a store serve a load in the share of a step in which it charges:
     * discharge + load × charge ÷ max ≤ load + what else takes the carrier.
     */
    private void addOneWayCuts() {
        String label = site.label(storage) + ".one_way";
        Linear units = site.candidate(storage).units();
        boolean sized = storage.invest() != null;
        double[] chargeMax = sized ? model.values(storage.charge().max()) : site.bound(in);
        double[] dischargeMax = sized ? model.values(storage.discharge().max()) : site.bound(out);
        double[] capacity = model.values(storage.capacity());
        double[] least = model.values(storage.minLevel());
        Linear takers = takers();
        for (int index = 0; index < model.size(); index++) {
            if (chargeMax[index] > 0
                    && dischargeMax[index] * STEEPEST_CUT > chargeMax[index]
                    && Double.isFinite(chargeMax[index] + dischargeMax[index])) {
                model.row(label, index)
                        .add(site.flows().get(in), index, 1)
                        .add(site.flows().get(out), index, chargeMax[index] / dischargeMax[index])
                        .add(units, index, -chargeMax[index])
                        .atMost(0);
            }
            if (!sized
                    && chargeMax[index] * STEEPEST_CUT > takers.constantAt(index)
                    && Double.isFinite(chargeMax[index])
                    && takers.constantAt(index) > 0) {
                model.row(label, index)
                        .add(site.flows().get(out), index, 1)
                        .add(site.flows().get(in), index, takers.constantAt(index) / chargeMax[index])
                        .add(takers, index, -1)
                        .atMost(0);
            }
            if (index % model.timeline().steps() == 0 || model.options().elastic()) {
                continue;
            }
            double room = Math.max(capacity[index], kept * capacity[index - 1]);
            if (Double.isFinite(room)) {
                model.row(label, index)
                        .add(stored, index, 1)
                        .add(chain.state(), index - 1, kept)
                        .add(units, index, -room)
                        .atMost(0);
            }
            double floor = Math.min(least[index], kept * least[index - 1]);
            model.row(label, index)
                    .add(drawn, index, 1)
                    .add(chain.state(), index - 1, -kept)
                    .add(units, index, floor)
                    .atMost(0);
        }
    }

    /** Returns what else takes the discharged carrier, if that is fixed loads plus flows that are never negative. */
    private Linear takers() {
        List<Linear> parts = new ArrayList<>();
        for (Terminal other : site.others(out)) {
            if (other.side() == Side.IN && !other.equals(in)) {
                parts.add(site.flows().get(other));
            }
        }
        Linear takers = Linear.sum(parts);
        return IntStream.range(0, model.size()).allMatch(index -> Linears.onlyRises(takers, index))
                ? takers
                : Linear.ZERO;
    }
}
