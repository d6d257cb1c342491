package org.hubwright.formulation.internal.component.supply;

import java.util.Arrays;
import java.util.List;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Ledger;
import org.hubwright.formulation.internal.model.NeverBoth;
import org.hubwright.formulation.internal.site.PortEquations;
import org.hubwright.formulation.internal.site.SiteModel;

/** A supply: cost = Σ hours × (price × bought + quadratic × bought² - sell price × sold), and its factors. */
public final class SupplyEquations {
    private SupplyEquations() {}

    public static void add(SiteModel site, Supply supply) {
        Ledger ledger = site.model().ledger();
        Terminal out = new Terminal(supply.name(), Side.OUT, supply.carrier());
        QuadraticCost.add(site, supply, out, supply.port(), supply.quadraticCost());
        Linear bought = PortEquations.add(site, supply, out, supply.port());
        ledger.chargeHourly(Objective.COST, bought, supply.price(), 1);
        ledger.chargeHourly(Objective.COST, site.candidate(supply).units(), supply.standingCost(), 1);
        ledger.chargeHourly(Objective.EMISSIONS, bought, supply.emissions(), 1);
        ledger.chargeHourly(Objective.PRIMARY_ENERGY, bought, supply.primaryEnergy(), 1);
        Linear net = bought;
        Sale sale = supply.sell();
        if (sale != null) {
            Terminal in = new Terminal(supply.name(), Side.IN, supply.carrier());
            QuadraticCost.add(site, supply, in, sale.port(), sale.quadraticCost());
            Linear sold = PortEquations.add(site, supply, in, sale.port());
            ledger.chargeHourly(Objective.COST, sold, sale.price(), -1);
            site.model()
                    .refinements()
                    .add(new NeverBoth(
                            site.model(),
                            site.label(supply) + ".buys",
                            site.way(out, "max"),
                            site.way(in, "sell.max"),
                            () -> addResaleCuts(site, in, out)));
            net = bought.minus(sold);
        }
        if (!supply.costCurve().isEmpty() && ledger.tracks(Objective.COST)) {
            addCostCurve(site.model(), site.label(supply) + ".cost_curve", net, supply.costCurve());
        }
    }

    /** What is sold comes from the carrier's other sources, since nothing is bought in that step. */
    private static void addResaleCuts(SiteModel site, Terminal in, Terminal out) {
        List<Terminal> others = site.others(in);
        if (!others.isEmpty()) {
            List<Linear> sources = others.stream()
                    .filter(other -> other.side() == Side.OUT && !other.equals(out))
                    .map(site.flows()::get)
                    .toList();
            site.model().atMost(site.flows().label(in) + ".cut", site.flows().get(in), Linear.sum(sources));
        }
    }

    /** A convex curve is the greatest of its segments' lines. The variable is the cost over the steepest slope. */
    private static void addCostCurve(Assembly model, String label, Linear net, List<Supply.CostPoint> points) {
        double[] slopes = new double[points.size() - 1];
        Arrays.setAll(
                slopes,
                segment -> (points.get(segment + 1).cost() - points.get(segment).cost())
                        / (points.get(segment + 1).flow() - points.get(segment).flow()));
        double unit = Arrays.stream(slopes)
                .map(Math::abs)
                .filter(slope -> slope > 0)
                .max()
                .orElse(1);
        Linear cost = model.powers(label, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (int segment = 0; segment < slopes.length; segment++) {
            Supply.CostPoint corner = points.get(segment);
            Linear line =
                    net.times(slopes[segment]).plus(Linear.constant(corner.cost() - slopes[segment] * corner.flow()));
            model.atMost(label, line.times(1 / unit), cost);
        }
        model.ledger().chargeHourly(Objective.COST, cost, Profile.ONE, unit);
    }
}
