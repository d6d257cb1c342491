package org.hubwright.formulation.internal.component;

import java.util.List;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.formulation.internal.model.NeverBoth;
import org.hubwright.formulation.internal.site.PortEquations;
import org.hubwright.formulation.internal.site.SiteModel;

/** A hub's connection to a network: a port each way, never both at once. */
final class ConnectionEquations {
    private ConnectionEquations() {}

    static void add(SiteModel site, Connection connection) {
        for (Terminal terminal : Wiring.terminals(site.model().input(), connection)) {
            PortEquations.add(site, connection, terminal, connection.port());
        }
    }

    /** Where only the difference of the two flows appears anywhere, reading out that difference is enough. */
    static void addExclusivity(SiteModel site, Connection connection) {
        List<Terminal> ways = Wiring.terminals(site.model().input(), connection);
        if (ways.size() < 2) {
            return;
        }
        Port port = connection.port();
        boolean onlyTheDifference =
                site.inOnePool(ways.get(0), ways.get(1)) && Profile.is(port.cost(), 0) && !PortEquations.hasRamp(port);
        if (!onlyTheDifference || !site.netOut(ways.get(0), ways.get(1))) {
            String label = site.label(connection) + ".exports";
            site.model()
                    .refinements()
                    .add(new NeverBoth(
                            site.model(), label, site.way(ways.get(0), "max"), site.way(ways.get(1), "max"), null));
        }
    }
}
