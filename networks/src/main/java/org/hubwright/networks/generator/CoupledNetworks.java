package org.hubwright.networks.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.model.Units;

/** Draws one case. Counts are those of the paper's Table 2, scaled by the number of hubs; other values are made up. */
final class CoupledNetworks {
    private static final double SHARE_WITH_STORAGE = 0.75;

    /** The share of those hubs that have a store on both sides; it gives the paper's 118 stores. */
    private static final double SHARE_WITH_TWO_STORES = 0.58;

    private final RandomNetworks settings;
    private final Dice dice;
    private final MeshedNetwork power;
    private final MeshedNetwork gas;
    private final List<Node> farms = new ArrayList<>();
    private final List<Node> heatLoads = new ArrayList<>();
    private final List<HubDraft> hubs = new ArrayList<>();

    CoupledNetworks(RandomNetworks settings) {
        this.settings = settings;
        dice = new Dice(settings.seed());
        power = new MeshedNetwork(Carrier.POWER, scaled(100, 2), scaled(12, 1), scaled(22, 1), dice);
        gas = new MeshedNetwork(Carrier.GAS, scaled(100, 2), scaled(8, 1), scaled(8, 1), dice);
    }

    Case build() {
        while (farms.size() < scaled(20, 0)) {
            addFarm();
        }
        while (heatLoads.size() < scaled(30, 1)) {
            addHeatLoad();
        }
        while (hubs.size() < settings.hubs()) {
            hubs.add(anyHub());
        }
        Case.Builder result = Case.builder(TimeAxis.builder(settings.steps()).build())
                .name("random-" + settings.hubs() + "-seed-" + settings.seed())
                .units(new Units(Units.Power.MW, "EUR"))
                .series(Day.series(settings.steps()))
                .network(power.build(Network.Physics.DC, scaled(218, 1), 25, 45))
                .network(gas.build(Network.Physics.TRANSPORT, scaled(244, 1), 10, 20));
        if (!farms.isEmpty()) {
            result.network(withoutLines(Carrier.WIND, farms));
        }
        result.network(withoutLines(Carrier.HEAT, heatLoads));
        // Stores are drawn last, so that leaving them out changes nothing else.
        if (settings.storage()) {
            addStores();
        }
        return result.hubs(IntStream.range(0, hubs.size())
                        .mapToObj(i -> hubs.get(i).build("h" + (i + 1)))
                        .toList())
                .build();
    }

    private void addFarm() {
        int node = farms.size();
        Profile wind = Day.scaled(Day.WIND, dice.between(2, 4));
        farms.add(Node.builder(Carrier.node(node))
                .add(Supply.builder("farm", Carrier.WIND.carrier)
                        .port(Port.builder().max(wind).build())
                        .build())
                .build());
        hubs.add(new HubDraft(Carrier.WIND, node).output(Carrier.POWER, power.randomNode(), 0.95));
    }

    /** Adds a heat load, and a boiler that can serve it alone. */
    private void addHeatLoad() {
        int node = heatLoads.size();
        double peak = dice.between(0.5, 1.5);
        heatLoads.add(
                Node.builder(Carrier.node(node)).add(Carrier.HEAT.load(peak)).build());
        Carrier fuel = dice.below(2) == 0 ? Carrier.POWER : Carrier.GAS;
        MeshedNetwork grid = fuel == Carrier.POWER ? power : gas;
        int source = grid.randomNode();
        double efficiency = boilerEfficiency(fuel);
        grid.reserve(source, peak / efficiency);
        hubs.add(new HubDraft(fuel, source).output(Carrier.HEAT, node, efficiency));
    }

    private HubDraft anyHub() {
        int heatNode = dice.below(heatLoads.size());
        return switch (dice.below(5)) {
            case 0 ->
                new HubDraft(Carrier.POWER, power.randomNode())
                        .output(Carrier.GAS, gas.randomNode(), dice.between(0.55, 0.7));
            case 1 ->
                new HubDraft(Carrier.POWER, power.randomNode())
                        .output(Carrier.HEAT, heatNode, boilerEfficiency(Carrier.POWER));
            case 2 ->
                new HubDraft(Carrier.GAS, gas.randomNode())
                        .output(Carrier.POWER, power.randomNode(), dice.between(0.4, 0.55));
            default ->
                new HubDraft(Carrier.GAS, gas.randomNode())
                        .output(Carrier.POWER, power.randomNode(), dice.between(0.3, 0.38))
                        .output(Carrier.HEAT, heatNode, dice.between(0.35, 0.45));
        };
    }

    private double boilerEfficiency(Carrier fuel) {
        return fuel == Carrier.POWER ? dice.between(0.9, 0.99) : dice.between(0.75, 0.9);
    }

    /** Gives every wind hub a store at its output, and three quarters of the others one store or two. */
    private void addStores() {
        hubs.subList(0, farms.size()).forEach(hub -> hub.addOutputStore(dice));
        int[] order = dice.shuffled(hubs.size() - farms.size());
        long withStorage = Math.round(SHARE_WITH_STORAGE * order.length);
        for (int i = 0; i < withStorage; i++) {
            HubDraft hub = hubs.get(farms.size() + order[i]);
            boolean both = i < Math.round(SHARE_WITH_TWO_STORES * withStorage);
            boolean atInput = dice.below(2) == 0;
            if (both || atInput) {
                hub.addInputStore(dice);
            }
            if (both || !atInput) {
                hub.addOutputStore(dice);
            }
        }
    }

    private int scaled(int inTable2, int least) {
        return (int) Math.max(least, Math.round((double) inTable2 * settings.hubs() / RandomNetworks.TABLE_2.hubs()));
    }

    private static Network withoutLines(Carrier carrier, List<Node> nodes) {
        return Network.builder(carrier.network, carrier.carrier).nodes(nodes).build();
    }
}
