package org.hubwright.report;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;

/** A hub. It has branches if the case restricts its wiring, or if it is a plan, whose wiring is part of the answer. */
final class HubData {
    private HubData() {}

    static Fields of(PageSource source, Hub hub) {
        Place place = Place.hub(hub.name());
        List<Link> links = Wiring.links(source.input(), hub);
        boolean plan = source.solved()
                && (hub.components().stream().anyMatch(component -> component.invest() != null)
                        || links.stream().anyMatch(link -> link.branch().yearlyCost() != 0));
        Fields data = new Fields()
                .put("name", hub.name())
                .put("components", ComponentData.of(source, place, hub.components()))
                .put("plan", plan)
                .put("analysis", AnalysisData.of(source, hub.name(), links.size()));
        if (plan || !Wiring.isOpen(hub)) {
            List<Fields> branches = new ArrayList<>();
            for (Link link : links) {
                Key key = Key.branch(place, link);
                branches.add(new Fields()
                        .put("from", link.from().component())
                        .put("to", link.to().component())
                        .put("carrier", link.carrier())
                        .put("forced", link.branch().use() == Branch.Use.FORCED ? true : null)
                        .put(
                                "energy",
                                source.schedule().has(key)
                                        ? source.energy(source.schedule().get(key))
                                        : null));
            }
            data.put("branches", branches);
        }
        return data;
    }
}
