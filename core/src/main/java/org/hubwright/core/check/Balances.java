package org.hubwright.core.check;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.result.Key;

/** At each hub and node, as much of a carrier is taken as is given. */
final class Balances {
    private final Audit audit;
    private final Map<Key, Balance> balances = new LinkedHashMap<>();

    Balances(Audit audit) {
        this.audit = audit;
    }

    private static final class Balance {
        private double[] given;
        private double[] taken;

        Balance(int size) {
            given = new double[size];
            taken = new double[size];
        }
    }

    void add(Part part, Component component) {
        for (Terminal terminal : part.terminals()) {
            double[] flow = part.flow(terminal);
            add(part.owner().place(), terminal.carrier(), terminal.side(), flow);
            if (component instanceof Connection connection) {
                Side atNode = terminal.side() == Side.IN ? Side.OUT : Side.IN;
                add(Place.node(connection.network(), connection.node()), terminal.carrier(), atNode, flow);
            }
        }
    }

    /** Adds a flow into ({@code IN}) or out of something at a place. */
    void add(Place place, String carrier, Side side, double[] flow) {
        Key key = Audit.owner(place, carrier);
        Balance balance = balances.get(key);
        if (balance == null) {
            balance = new Balance(flow.length);
            balances.put(key, balance);
        }
        if (side == Side.OUT) {
            balance.given = Vectors.plus(balance.given, flow);
        } else {
            balance.taken = Vectors.plus(balance.taken, flow);
        }
    }

    void check() {
        for (Map.Entry<Key, Balance> entry : balances.entrySet()) {
            Balance balance = entry.getValue();
            double peak = Math.max(Vectors.peak(balance.given), Vectors.peak(balance.taken));
            audit.rule(
                            entry.getKey(),
                            "the balance's inflow",
                            audit.tolerances().flow(peak))
                    .equal(balance.given, balance.taken, "its outflow");
        }
    }
}
