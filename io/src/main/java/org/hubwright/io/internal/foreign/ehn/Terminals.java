package org.hubwright.io.internal.foreign.ehn;

import java.util.List;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Supply;
import org.hubwright.io.internal.foreign.common.Generators;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.hubwright.io.internal.foreign.common.Refusals;

/** The generators and loads of a network's nodes, read and written. */
final class Terminals {
    private Terminals() {}

    /** Reads {@code lim(min,max) [(linear[,quadratic[,constant]])] [ramp(up[,down])]}. */
    static Supply generator(Statement statement, String name, String carrier, SeriesBook series) {
        Port limits = series.limits(statement);
        Profile[] costs = {Profile.ZERO, Profile.ZERO, Profile.ZERO};
        if (statement.hasBlock("")) {
            List<String> values = statement.block("", 1, 3, "(linear cost,quadratic cost)");
            for (int i = 0; i < values.size(); i++) {
                costs[i] = series.profile(values.get(i));
            }
        }
        Supply supply = Generators.between(name, carrier, limits.min(), limits.max(), costs[0], costs[1])
                .standingCost(costs[2])
                .build();
        if (!statement.hasBlock("ramp")) {
            return supply;
        }
        Mistake.unless(supply.sell() == null, "a generator with a negative minimum cannot have a ramp");
        List<String> ramps = statement.block("ramp", 1, 2, "ramp(up,down)");
        return ramped(supply, series.profile(ramps.get(0)), series.profile(ramps.get(ramps.size() - 1)));
    }

    /** Reads {@code lim(value) [shed(cost)] [spill(cost)]}, or {@code lim(min,max)} for a load that may vary freely. */
    static Component load(Statement statement, String name, String carrier, SeriesBook series) {
        Port limits = series.limits(statement);
        if (!limits.min().equals(limits.max())) {
            return flexibleLoad(name, carrier, limits);
        }
        Demand.Builder demand = Demand.builder(name, carrier).load(limits.max());
        if (statement.hasBlock("shed")) {
            demand.unservedCost(
                    series.profile(statement.block("shed", 1, 1, "shed(cost)").get(0)));
        }
        if (statement.hasBlock("spill")) {
            demand.surplusCost(
                    series.profile(statement.block("spill", 1, 1, "spill(cost)").get(0)));
        }
        return demand.build();
    }

    /** Returns whether a supply is what a load with two limits is read as. */
    static boolean isFlexibleLoad(Supply supply) {
        Sale sale = supply.sell();
        return sale != null && supply.equals(flexibleLoad(supply.name(), supply.carrier(), sale.port()));
    }

    static String write(Supply supply, ValueWriter values, List<String> path, Refusals refusals) {
        Port port = supply.port();
        Sale sale = supply.sell();
        if (sale != null && isFlexibleLoad(supply)) {
            return values.limits(sale.port());
        }
        Profile least = port.min();
        Profile most = port.max();
        if (sale != null && sale.port().max() instanceof Profile.Constant sold) {
            least = Profile.of(-sold.value());
            if (sale.port().min() instanceof Profile.Constant mustSell && mustSell.value() > 0) {
                most = Profile.of(-mustSell.value());
            }
        }
        Supply held = Generators.between(
                        supply.name(), supply.carrier(), least, most, supply.price(), supply.quadraticCost())
                .standingCost(supply.standingCost())
                .build();
        refusals.unlessEqual(path, supply, sale == null ? ramped(held, port.rampUp(), port.rampDown()) : held);
        String text = values.block("lim", least, most) + " "
                + (Profile.is(supply.standingCost(), 0)
                        ? values.block("", supply.price(), supply.quadraticCost())
                        : values.block("", supply.price(), supply.quadraticCost(), supply.standingCost()));
        boolean free =
                port.rampUp().equals(Profile.UNLIMITED) && port.rampDown().equals(Profile.UNLIMITED);
        return free ? text : text + " " + values.block("ramp", port.rampUp(), port.rampDown());
    }

    static String write(Demand demand, ValueWriter values, List<String> path, Refusals refusals) {
        Profile shed = demand.unservedCost();
        Profile spill = demand.surplusCost();
        refusals.unlessEqual(
                path,
                demand,
                Demand.builder(demand.name(), demand.carrier())
                        .load(demand.load())
                        .unservedCost(shed)
                        .surplusCost(spill)
                        .build());
        return values.block("lim", demand.load())
                + (shed == null ? "" : " " + values.block("shed", shed))
                + (spill == null ? "" : " " + values.block("spill", spill));
    }

    private static Supply flexibleLoad(String name, String carrier, Port limits) {
        return Supply.builder(name, carrier)
                .port(Port.upTo(0))
                .sell(Sale.builder().port(ValueWriter.range(limits)).build())
                .build();
    }

    private static Supply ramped(Supply supply, Profile up, Profile down) {
        return supply.toBuilder()
                .port(supply.port().toBuilder().rampUp(up).rampDown(down).build())
                .build();
    }
}
