package org.example.plugin;

import org.hubwright.core.model.Component;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.formulation.Extension;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Model;
import org.hubwright.formulation.Row;
import org.hubwright.solver.Program;

/**
 * Over the horizon, each hub's supplies give at most a share of what its demands take of a carrier. The flows are
 * asked for by key, so the row is the same under every formulation.
 */
record ImportCap(String carrier, double share) implements Extension {
    @Override
    public void addTo(Model model) {
        Timeline timeline = model.timeline();
        for (Hub hub : model.input().hubs()) {
            Linear excess = Linear.ZERO;
            for (Component component : hub.components()) {
                if (component instanceof Supply supply && supply.carrier().equals(carrier)) {
                    excess = excess.plus(flow(model, hub, supply, Side.OUT));
                } else if (component instanceof Demand demand
                        && demand.carrier().equals(carrier)) {
                    excess = excess.minus(flow(model, hub, demand, Side.IN).times(share));
                }
            }
            Row row = model.row(hub.name() + ".import_cap", Program.NO_STAGE);
            for (int index = 0; index < timeline.size(); index++) {
                row.add(excess, index, timeline.weight(index) * timeline.hours());
            }
            row.atMost(0);
        }
    }

    private Linear flow(Model model, Hub hub, Component component, Side side) {
        return model.quantity(Key.flow(Place.hub(hub.name()), new Terminal(component.name(), side, carrier)));
    }
}
