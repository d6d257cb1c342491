package org.hubwright.io.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Shift;
import org.hubwright.core.model.Supply;
import org.hubwright.io.internal.yaml.field.Amounts;
import org.hubwright.io.internal.yaml.field.Dimension;
import org.hubwright.io.internal.yaml.field.Field;
import org.hubwright.io.internal.yaml.field.Section;
import org.hubwright.io.internal.yaml.field.Times;
import org.jspecify.annotations.Nullable;

/** Reads supplies, demands, connections and investments; the other kinds are passed on. */
final class ComponentReader {
    private final Amounts amounts;
    private final Profiles profiles;

    ComponentReader(Amounts amounts, Profiles profiles) {
        this.amounts = amounts;
        this.profiles = profiles;
    }

    /**
     * Reads the components of a hub or node in the file's order.
     *
     * @param carrier a node's carrier, which its components need not name
     */
    List<Component> all(Field site, @Nullable String carrier) {
        List<Component> components = new ArrayList<>();
        for (Field kind : site.entries()) {
            if (!kind.key().startsWith("branch") && !kind.key().equals("pressure")) {
                for (Field field : kind.entries()) {
                    components.add(component(kind.key(), field, carrier));
                }
            }
        }
        return components;
    }

    @Nullable
    Investment invest(Field owner) {
        if (!owner.get("invest").isSet()) {
            return null;
        }
        Field field = owner.get("invest").as(Section.INVEST);
        if (field.isNull()) {
            field.expected("a map such as {cost: 1000}; remove it if the thing is simply there");
        }
        double least = amounts.number(field.get("min_units"), Dimension.PLAIN, 0);
        Double most = amounts.optional(field.get("max_units"), Dimension.PLAIN);
        Double lifetime = amounts.optional(field.get("lifetime"), Dimension.YEARS);
        boolean whole = field.get("whole").flag(true);
        if (whole != field.get("whole").flag(false) && field.get("whole").isGiven()) {
            field.skip();
        } else if (most == null && field.get("max_units").isGiven()) {
            field.get("min_units").skip();
        }
        return new Investment(
                amounts.number(field.get("cost"), Dimension.UNIT_COST, 0),
                least,
                most,
                whole,
                amounts.number(field.get("fixed_cost"), Dimension.MONEY, 0),
                amounts.number(field.get("yearly_cost"), Dimension.YEARLY_COST, 0),
                lifetime);
    }

    static String carrier(Field owner, @Nullable String fallback) {
        Field field = owner.get("carrier");
        return fallback == null
                ? field.required("name what flows, as in 'carrier: electricity'")
                        .text("")
                : field.text(fallback);
    }

    private Component component(String kind, Field field, @Nullable String carrier) {
        return switch (kind) {
            case "supplies" -> supply(field.as(Section.SUPPLY), carrier);
            case "demands" -> demand(field.as(Section.DEMAND), carrier);
            case "converters" -> new ConverterReader(amounts, profiles).read(field.as(Section.CONVERTER), this);
            case "storages" -> new StoreReader(amounts, profiles).storage(field.as(Section.STORAGE), carrier, this);
            case "buildings" -> new StoreReader(amounts, profiles).building(field.as(Section.BUILDING));
            case "pipes" -> new StoreReader(amounts, profiles).pipe(field.as(Section.PIPE));
            default -> connection(field.as(Section.CONNECTION));
        };
    }

    private Supply supply(Field field, @Nullable String carrier) {
        Sale sale = null;
        if (field.get("sell").isSet()) {
            Field sell = field.get("sell").as(Section.SALE);
            if (sell.isNull()) {
                sell.expected("a map such as {price: 0.05}; remove it if nothing is sold");
            }
            sale = new Sale(profiles.port(sell), profiles.price(sell.get("price")), quadraticCost(sell));
        }
        return new Supply(
                field.key(),
                carrier(field, carrier),
                profiles.port(field),
                profiles.price(field.get("price")),
                quadraticCost(field),
                profiles.read(field.get("standing_cost"), Dimension.HOURLY_COST, Profile.ZERO),
                costCurve(field.get("cost_curve")),
                profiles.read(field.get("emissions"), Dimension.EMISSION_FACTOR, Profile.ZERO),
                profiles.read(field.get("primary_energy"), Dimension.FACTOR, Profile.ZERO),
                sale,
                invest(field));
    }

    private Profile quadraticCost(Field owner) {
        return profiles.read(owner.get("quadratic_cost"), Dimension.QUADRATIC_COST, Profile.ZERO);
    }

    private List<Supply.CostPoint> costCurve(Field list) {
        List<Supply.CostPoint> points = new ArrayList<>();
        for (int index = 0, size = list.size(); index < size; index++) {
            Field item = list.item(index);
            boolean pair = item.isList() && item.size() == 2;
            Field point = pair ? item : item.as(Section.COST_POINT);
            Double flow = amounts.optional(
                    pair ? item.item(0) : point.get("flow").required("give the point's flow"), Dimension.POWER);
            Double cost = amounts.optional(
                    pair ? item.item(1) : point.get("cost").required("give the cost per hour"), Dimension.HOURLY_COST);
            if (flow == null || cost == null) {
                list.skip();
            } else {
                points.add(new Supply.CostPoint(flow, cost));
            }
        }
        return points;
    }

    private Demand demand(Field field, @Nullable String carrier) {
        Shift shift = null;
        if (field.get("shift").isSet()) {
            Field given = field.get("shift").as(Section.SHIFT);
            if (given.isNull()) {
                given.expected("a map such as {max: 10, window: 24h}; remove it if the load cannot move");
            }
            shift = new Shift(
                    profiles.limit(given.get("max"), Dimension.POWER),
                    Times.duration(given.get("window")),
                    profiles.price(given.get("cost")));
        }
        return new Demand(
                field.key(),
                carrier(field, carrier),
                profiles.read(
                        field.get("load").required("give a number, a list or a series; 0 for a vent"),
                        Dimension.POWER,
                        Profile.ZERO),
                optionalPrice(field.get("unserved_cost")),
                optionalPrice(field.get("surplus_cost")),
                shift);
    }

    private @Nullable Profile optionalPrice(Field field) {
        return field.isSet() ? profiles.optional(field, Dimension.PRICE) : null;
    }

    private Connection connection(Field field) {
        return new Connection(
                field.key(),
                field.get("network").required("name the network").text(""),
                field.get("node").required("name the network's node").text(""),
                field.get("direction").choice(Connection.Direction.values(), Connection.Direction.BOTH),
                profiles.port(field));
    }
}
