package org.hubwright.core.validation;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.internal.Durations;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Shift;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.jspecify.annotations.Nullable;

/** The rules for supplies, demands and connections; the other kinds are passed on. */
final class ComponentRules {
    private final Case input;
    private final Checks checks;
    private final PortRules ports;
    private final StoreRules stores;
    private final ConverterRules converters;
    private final InvestmentRules investments;
    private final Map<String, Set<String>> nodeNames = new LinkedHashMap<>();

    ComponentRules(Case input, Checks checks) {
        this.input = input;
        this.checks = checks;
        this.ports = new PortRules(checks);
        this.stores = new StoreRules(input, checks);
        this.converters = new ConverterRules(checks);
        this.investments = new InvestmentRules(input, checks);
        for (Network network : input.networks()) {
            Set<String> names = new LinkedHashSet<>();
            for (Node node : network.nodes()) {
                names.add(node.name());
            }
            nodeNames.put(network.name(), names);
        }
    }

    void check(At at, Component component) {
        String needsWhole = null;
        if (component instanceof Supply supply) {
            supply(at, supply);
        } else if (component instanceof Demand demand) {
            demand(at, demand);
        } else if (component instanceof Converter converter) {
            converters.check(at, converter);
            needsWhole = converter.commitment() != null ? "commitment" : converter.pointCount() > 0 ? "points" : null;
        } else if (component instanceof Storage storage) {
            stores.storage(at, storage);
        } else if (component instanceof Building building) {
            stores.building(at, building);
        } else if (component instanceof Pipe pipe) {
            stores.pipe(at, pipe);
        } else {
            connection(at, (Connection) component);
        }
        investments.check(at, component.invest(), needsWhole);
    }

    private void supply(At at, Supply supply) {
        checks.name(at.in("carrier"), supply.carrier());
        Values leastBought = ports.plain(at, supply.port());
        checks.profile(at.in("price"), supply.price(), Range.FINITE);
        checks.profile(at.in("quadratic_cost"), supply.quadraticCost(), Range.NOT_NEGATIVE);
        checks.profile(at.in("standing_cost"), supply.standingCost(), Range.FINITE);
        checks.profile(at.in("emissions"), supply.emissions(), Range.FINITE);
        checks.profile(at.in("primary_energy"), supply.primaryEnergy(), Range.FINITE);
        Sale sale = supply.sell();
        if (sale != null) {
            At sell = at.in("sell");
            ports.notBoth(
                    sell.in("min"),
                    leastBought,
                    ports.plain(sell, sale.port()),
                    "the supply must also buy then, and it never does both in one step; remove one min");
            checks.profile(sell.in("price"), sale.price(), Range.FINITE);
            checks.profile(sell.in("quadratic_cost"), sale.quadraticCost(), Range.NOT_NEGATIVE);
        }
        if (!supply.costCurve().isEmpty()) {
            costCurve(at.in("cost_curve"), supply.costCurve());
            if (supply.invest() != null) {
                checks.fail(
                        at.in("cost_curve"),
                        "does not go with invest; use price and quadratic_cost, or one supply for each segment");
            }
        }
    }

    private void costCurve(At at, List<Supply.CostPoint> points) {
        boolean finite = true;
        for (int k = 0; k < points.size(); k++) {
            finite &= checks.number(at.entry(k).in("flow"), points.get(k).flow(), Range.FINITE);
            finite &= checks.number(at.entry(k).in("cost"), points.get(k).cost(), Range.FINITE);
        }
        if (points.size() < 2) {
            checks.fail(at, "has 1 point, but needs at least 2; for a fixed cost per hour use standing_cost");
        }
        double before = Double.NEGATIVE_INFINITY;
        for (int k = 1; finite && k < points.size(); k++) {
            double width = points.get(k).flow() - points.get(k - 1).flow();
            double slope = (points.get(k).cost() - points.get(k - 1).cost()) / width;
            if (width <= 0) {
                checks.fail(
                        at.entry(k),
                        "the flow " + Checks.shown(points.get(k).flow()) + " follows "
                                + Checks.shown(points.get(k - 1).flow()) + "; list the points by rising flow");
                return;
            }
            if (slope < before - 1e-9 * Math.abs(before)) {
                checks.fail(
                        at.entry(k),
                        "the cost per unit falls from " + Numbers.brief(before) + " to " + Numbers.brief(slope)
                                + ", but the curve must be convex; for another shape use a converter with points");
                return;
            }
            before = slope;
        }
    }

    private void demand(At at, Demand demand) {
        checks.name(at.in("carrier"), demand.carrier());
        checks.profile(at.in("load"), demand.load(), Range.FINITE);
        Profile unserved = demand.unservedCost();
        if (unserved != null) {
            checks.profile(at.in("unserved_cost"), unserved, Range.NOT_NEGATIVE);
        }
        Profile surplus = demand.surplusCost();
        if (surplus != null) {
            // A paid surplus beside a shortfall would earn money from nothing.
            checks.profile(at.in("surplus_cost"), surplus, unserved == null ? Range.FINITE : Range.NOT_NEGATIVE);
        }
        Shift shift = demand.shift();
        if (shift != null) {
            checks.profile(at.in("shift").in("max"), shift.max(), Range.LIMIT);
            checks.profile(at.in("shift").in("cost"), shift.cost(), Range.NOT_NEGATIVE);
            window(at.in("shift").in("window"), shift.window());
        }
    }

    private void window(At at, @Nullable Duration window) {
        if (window == null || !checks.duration(at, window)) {
            return;
        }
        Duration step = input.time().step();
        int steps = input.time().stepsIn(window);
        if (window.isZero() || !step.multipliedBy(steps).equals(window)) {
            checks.fail(
                    at,
                    "is " + Durations.text(window) + ", but must be a whole number of steps of " + Durations.text(step)
                            + ", such as " + Durations.text(step.multipliedBy(Math.max(1, steps))));
        }
    }

    private void connection(At at, Connection connection) {
        Values min = ports.plain(at, connection.port());
        if (connection.direction() == Connection.Direction.BOTH && min.greatest() > 0) {
            checks.fail(at.in("min"), "a two-way connection has no minimum; set direction to in or out");
        }
        Set<String> nodes = nodeNames.get(connection.network());
        if (nodes == null) {
            checks.fail(
                    at.in("network"),
                    "there is no network '" + connection.network() + "'; "
                            + checks.hint(connection.network(), nodeNames.keySet()));
        } else if (!nodes.contains(connection.node())) {
            checks.fail(
                    at.in("node"),
                    "the network " + connection.network() + " has no node '" + connection.node() + "'; "
                            + checks.hint(connection.node(), nodes));
        }
    }
}
