package org.hubwright.io.internal.foreign.ehn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Storage;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.jspecify.annotations.Nullable;

/**
 * One dispatch flow of a hub, from an input through a converter to its outputs:
 * {@code (net,node) [lim] [s] df(i,n) c(k,η…) [lim] [s…] [f(flags)] (net,node) [lim] …}.
 *
 * @param index its number among the dispatch flows of its input
 * @param count the number of those flows
 * @param intake the limits of what the converter takes
 */
record HubLine(Gate input, int index, int count, Port intake, List<Profile> efficiencies, List<Gate> outputs) {
    private static final int MOST_OUTPUTS = 100;
    private static final String STORE = "s(charge efficiency,discharge efficiency,initial level,capacity)";

    /** Where a hub meets a network, with the limits and the store that this line gives it. */
    record Gate(
            NetworkBlock network,
            int node,
            @Nullable Port limits,
            @Nullable Storage store) {
        String label() {
            return "(" + network.id + "," + node + ")";
        }

        Gate with(@Nullable Storage newStore) {
            return new Gate(network, node, limits, newStore);
        }
    }

    static HubLine read(Statement statement, Map<Integer, NetworkBlock> networks, SeriesBook series) {
        Gate input = gate(statement, networks, series);
        if (statement.hasBlock("s")) {
            input = input.with(store(statement, series));
        }
        List<String> factor = statement.block("df", 2, 2, "df(number,count)");
        int count = Statement.whole(factor.get(1), "the count in df", 1, Integer.MAX_VALUE);
        int index = Statement.whole(factor.get(0), "the number in df", 1, count);
        List<String> converter = statement.block("c", 2, MOST_OUTPUTS + 1, "c(outputs,efficiency,…)");
        int outputCount = Statement.whole(converter.get(0), "the number of outputs in c", 1, MOST_OUTPUTS);
        Mistake.unless(
                converter.size() == outputCount + 1,
                "c announces " + outputCount + " outputs, but has " + (converter.size() - 1) + " efficiencies");
        List<Profile> efficiencies =
                converter.stream().skip(1).map(series::profile).toList();
        Port intake = statement.hasBlock("lim") ? series.limits(statement) : Port.FREE;
        Map<Integer, Storage> stores = outputStores(statement, outputCount, series);
        List<Gate> outputs = new ArrayList<>();
        for (int i = 0; i < outputCount; i++) {
            outputs.add(gate(statement, networks, series).with(stores.get(i)));
        }
        statement.end();
        return new HubLine(input, index, count, intake, efficiencies, outputs);
    }

    /** Reads the stores behind a converter by output: one block for all flagged outputs, or one for each. */
    private static Map<Integer, Storage> outputStores(Statement statement, int outputCount, SeriesBook series) {
        List<Storage> stores = new ArrayList<>();
        while (statement.hasBlock("s") && stores.size() <= outputCount) {
            stores.add(store(statement, series));
        }
        List<Integer> flagged = new ArrayList<>();
        if (statement.hasBlock("f")) {
            List<String> flags = statement.block("f", outputCount, outputCount, "f(…) with a 0 or 1 for each output");
            for (int i = 0; i < outputCount; i++) {
                if (Statement.whole(flags.get(i), "a flag", 0, 1) == 1) {
                    flagged.add(i);
                }
            }
        } else if (!stores.isEmpty()) {
            Mistake.unless(
                    stores.size() == outputCount,
                    "it is not clear which outputs have storage; put flags such as f(1,0) after s(…)");
            IntStream.range(0, outputCount).forEach(flagged::add);
        }
        Mistake.unless(
                stores.size() == flagged.size() || (stores.size() == 1 && !flagged.isEmpty()),
                flagged.size() + " outputs are flagged for " + stores.size() + " stores");
        Map<Integer, Storage> byOutput = new HashMap<>();
        for (int i = 0; i < flagged.size(); i++) {
            byOutput.put(flagged.get(i), stores.get(Math.min(i, stores.size() - 1)));
        }
        return byOutput;
    }

    private static Gate gate(Statement statement, Map<Integer, NetworkBlock> networks, SeriesBook series) {
        List<String> place = statement.block("", 2, 2, "(network,node)");
        int id = Statement.whole(place.get(0), "the network", 0, Integer.MAX_VALUE);
        NetworkBlock network = networks.get(id);
        if (network == null) {
            throw new Mistake("there is no network " + id + "; define it by a line IC " + id + " …");
        }
        int node = Statement.whole(place.get(1), "the node of network " + id, 1, network.nodeCount);
        return new Gate(network, node, statement.hasBlock("lim") ? series.limits(statement) : null, null);
    }

    /** Reads a store, which may go on with its greatest charge, greatest discharge and loss per hour. */
    private static Storage store(Statement statement, SeriesBook series) {
        List<String> values = new ArrayList<>(statement.block("s", 4, 7, STORE));
        values.addAll(List.of("Inf", "Inf", "0").subList(values.size() - 4, 3));
        return Storage.builder("", "")
                .charge(storePort(series.profile(values.get(0)), series.profile(values.get(4))))
                .discharge(storePort(series.profile(values.get(1)), series.profile(values.get(5))))
                .initial(Statement.number(values.get(2), "the initial level"))
                .capacity(series.profile(values.get(3)))
                .lossPerHour(Statement.number(values.get(6), "the loss per hour"))
                .end(EndState.FREE)
                .build();
    }

    static Port storePort(Profile efficiency, Profile max) {
        return Port.builder().efficiency(efficiency).max(max).build();
    }
}
