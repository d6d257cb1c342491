package org.hubwright.io.internal.yaml.field;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys that each kind of map may hold. A test holds the JSON Schema and the manual to this table. */
public enum Section {
    CASE("format name units time series data scenarios calendar objective limits finance hubs networks $schema"),
    UNITS("power currency"),
    TIME("step steps start zone weight"),
    SCENARIO("weight series data start"),
    LIMITS("cost emissions primary_energy"),
    FINANCE("interest lifetime"),
    REFERENCE("series scale offset unit"),
    RANGE("min max"),
    HUB("supplies demands converters storages buildings pipes connections branches branch_rules"),
    SUPPLY("carrier price quadratic_cost standing_cost cost_curve emissions primary_energy sell invest " + Shared.PORT),
    SALE("price quadratic_cost " + Shared.PORT),
    COST_POINT("flow cost"),
    DEMAND("carrier load unserved_cost surplus_cost shift"),
    SHIFT("max window cost"),
    CONVERTER("in out adjustable shape part_load commitment available excludes demand_response invest"),
    CONVERTER_PORT("efficiency points " + Shared.PORT),
    PART_LOAD("of rated load efficiency"),
    COMMITMENT("start_cost running_cost min_up min_down initially_on initial_duration"),
    STORAGE("carrier capacity min_level loss_per_hour charge discharge initial final exclusive invest"),
    STORAGE_PORT("carrier efficiency " + Shared.PORT),
    BUILDING("carrier capacitance resistance outdoor max mode indoor"),
    TEMPERATURE("min max initial final"),
    PIPE("carrier length diameter loss ambient mode temperature in out"),
    PIPE_PORT("carrier " + Shared.PORT),
    CONNECTION("network node direction " + Shared.PORT),
    BRANCH("from to carrier max cost yearly_cost use"),
    INVEST("cost min_units max_units whole fixed_cost yearly_cost lifetime"),
    NETWORK("carrier physics nodes lines tolerance"),
    NODE("supplies demands storages pressure"),
    LINE("from to max one_way efficiency reactance shift angle k compressor invest"),
    COMPRESSOR("max_ratio max_pressure fuel");

    /** The keys under which the user's own names follow. */
    public static final Set<String> BY_NAME = Set.of(
            "hubs",
            "networks",
            "nodes",
            "lines",
            "scenarios",
            "series",
            "supplies",
            "demands",
            "converters",
            "storages",
            "buildings",
            "pipes",
            "connections");

    private static final class Shared {
        static final String PORT = "min max ramp_up ramp_down cost";
    }

    // A list that List.of made is immutable.
    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> keys;

    Section(String keys) {
        this.keys = List.of(keys.split(" ", -1));
    }

    public List<String> keys() {
        return keys;
    }

    /** Says where a key belongs that people often put here, or returns null. */
    @Nullable
    String home(String key) {
        boolean portKey = key.equals("efficiency")
                || Arrays.asList(Shared.PORT.split(" ", -1)).contains(key);
        if (this == CONVERTER && (portKey || key.equals("points"))) {
            return "put it on a port, as in 'out: {heat: {" + key + ": …}}'";
        } else if (this == CONVERTER && COMMITMENT.keys.contains(key)) {
            return "put it under 'commitment'";
        } else if (this == STORAGE && portKey) {
            return "put it under 'charge' or 'discharge'"
                    + (key.equals("max") ? ", or use 'capacity' for the level" : "");
        } else if (this == SUPPLY && key.equals("capacity")) {
            return "a supply's limit is 'max'";
        } else if ((this == SUPPLY || this == CONNECTION) && (key.equals("efficiency") || key.equals("points"))) {
            return "only a converter's ports have it; add a converter";
        } else if (this == CONNECTION && key.equals("carrier")) {
            return "a connection has its network's carrier; remove it";
        } else if (this == NODE && HUB.keys.contains(key)) {
            return "a node holds only supplies, demands and storages; put this in a hub and connect the hub to the node";
        } else if (this == CASE && HUB.keys.contains(key)) {
            return "put it under 'hubs' and a hub's name";
        } else if (this == CASE && TIME.keys.contains(key)) {
            return "put it under 'time'";
        } else if (this == HUB && SUPPLY.keys.contains(key)) {
            return "it belongs to a component; check the indentation";
        }
        return null;
    }
}
