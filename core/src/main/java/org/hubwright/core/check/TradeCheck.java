package org.hubwright.core.check;

import java.util.List;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Supply;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Totals;

/** Supplies and connections, through which energy enters and leaves a site. */
final class TradeCheck {
    private TradeCheck() {}

    static void check(Part part, Supply supply) {
        Bookkeeper books = part.audit().books();
        Key owner = part.owner();
        double[] bought = PortCheck.check(part, Side.OUT, supply.carrier(), supply.port());
        double[] net = bought;
        books.factors(supply, bought);
        books.energy(owner, Totals.CostKind.PURCHASE, supply.price(), bought);
        bookQuadratic(part, Totals.CostKind.PURCHASE, supply.quadraticCost(), bought);
        books.hourly(
                owner, Totals.CostKind.PURCHASE, supply.standingCost(), Vectors.filled(bought.length, part.units()));
        Sale sale = supply.sell();
        if (sale != null) {
            double[] sold = PortCheck.check(part, Side.IN, supply.carrier(), sale.port());
            PortCheck.neverBoth(part, sold, bought);
            books.energy(owner, Totals.CostKind.SALE, sale.price(), sold);
            bookQuadratic(part, Totals.CostKind.SALE, sale.quadraticCost(), sold);
            net = Vectors.minus(bought, sold);
        }
        if (!supply.costCurve().isEmpty()) {
            double[] costs = new double[net.length];
            for (int i = 0; i < costs.length; i++) {
                costs[i] = costAt(supply.costCurve(), net[i]);
            }
            books.hourly(owner, Totals.CostKind.PURCHASE, Profile.ONE, costs);
        }
    }

    static void check(Part part, Connection connection) {
        String carrier = part.audit().input().network(connection.network()).carrier();
        if (connection.direction() == Connection.Direction.BOTH) {
            Port port = connection.port().toBuilder().min(Profile.ZERO).build();
            PortCheck.neverBoth(
                    part,
                    PortCheck.check(part, Side.IN, carrier, port),
                    PortCheck.check(part, Side.OUT, carrier, port));
        } else {
            Side side = connection.direction() == Connection.Direction.IN ? Side.OUT : Side.IN;
            PortCheck.check(part, side, carrier, connection.port());
        }
    }

    private static void bookQuadratic(Part part, Totals.CostKind kind, Profile cost, double[] flow) {
        if (!Profile.is(cost, 0)) {
            part.audit().books().hourly(part.owner(), kind, cost, Vectors.times(flow, flow));
        }
    }

    /** Interpolates between the two neighbouring corners; the end segments extend. */
    private static double costAt(List<Supply.CostPoint> curve, double flow) {
        if (curve.size() == 1) {
            return curve.get(0).cost();
        }
        int right = 1;
        while (right < curve.size() - 1 && curve.get(right).flow() < flow) {
            right++;
        }
        Supply.CostPoint from = curve.get(right - 1);
        Supply.CostPoint to = curve.get(right);
        return from.cost() + (to.cost() - from.cost()) * (flow - from.flow()) / (to.flow() - from.flow());
    }
}
