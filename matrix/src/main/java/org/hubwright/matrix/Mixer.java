package org.hubwright.matrix;

import java.util.Arrays;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Schedule;
import org.hubwright.matrix.internal.HubGraph;
import org.hubwright.matrix.internal.Symbol;

/**
 * How a converter or store passes on the parcels that reach it. What leaves it has the mix of what entered in the same
 * pool: a step for a converter, a scenario for a store, and the year for a store under a calendar. The input spent
 * on a parcel is shared among the outputs by their energy, or by their throughput where they are adjustable.
 */
final class Mixer {
    private final int firstPort;
    private final int poolLength;
    /** By port and index: the energy, and what a unit of it counts in the pool. */
    private final double[][] energy;

    private final double[][] worth;
    /** By pool: all that entered and left, which includes what the level lost and gained. */
    private final double[] entered;

    private final double[] left;
    private final double[] drawn;
    private final double[] gained;

    Mixer(HubGraph graph, int node, Schedule schedule, double[][] energyAtPort) {
        Timeline timeline = Timeline.of(graph.input());
        int[] ports = graph.portsOf(node);
        boolean store = graph.role(node) == HubGraph.Role.STORE;
        firstPort = ports[0];
        poolLength = !store ? 1 : graph.input().calendar().isEmpty() ? timeline.steps() : timeline.size();
        int pools = timeline.size() / poolLength;
        drawn = new double[pools];
        gained = new double[pools];
        if (graph.component(node) instanceof Storage storage && !storage.end().cyclic()) {
            readLevels(Place.hub(graph.hub().name()), storage, schedule, timeline);
        }
        entered = drawn.clone();
        left = gained.clone();
        energy = Arrays.copyOfRange(energyAtPort, firstPort, firstPort + ports.length);
        worth = new double[ports.length][];
        for (int at = 0; at < ports.length; at++) {
            Side side = graph.terminal(ports[at]).side();
            boolean weighed = !(graph.component(node) instanceof Converter converter)
                    || converter.adjustable().on(side);
            worth[at] = timeline.values(Symbol.efficiencyProfile(graph, ports[at]));
            for (int index = 0; index < timeline.size(); index++) {
                double efficiency = weighed && worth[at][index] > 0 ? worth[at][index] : 1;
                worth[at][index] = side == Side.IN ? efficiency : 1 / efficiency;
                (side == Side.IN ? entered : left)[index / poolLength] += energy[at][index] * worth[at][index];
            }
        }
    }

    /** Returns an empty parcel with an entry for each pool. */
    Parcel emptyPools() {
        return new Parcel(entered.length);
    }

    /** Returns the pools that hold just what a storage gives from its initial level. */
    Parcel initialContent() {
        Parcel pools = emptyPools();
        System.arraycopy(drawn, 0, pools.energy, 0, drawn.length);
        System.arraycopy(drawn, 0, pools.input, 0, drawn.length);
        return pools;
    }

    /** Adds energy, and the input spent on it, that reaches an input port. */
    void take(Parcel pools, int port, int index, double amount, double input) {
        pools.energy[index / poolLength] += amount * worth[port - firstPort][index];
        pools.input[index / poolLength] += input;
    }

    /** Returns what an output port gives of the pools. */
    Parcel give(Parcel pools, int port) {
        double[] given = energy[port - firstPort];
        Parcel parcel = new Parcel(given.length);
        for (int index = 0; index < given.length; index++) {
            int pool = index / poolLength;
            if (given[index] > 0 && entered[pool] > 0) {
                parcel.energy[index] = given[index] * pools.energy[pool] / entered[pool];
                parcel.input[index] = pools.input[pool] * given[index] * worth[port - firstPort][index] / left[pool];
            }
        }
        return parcel;
    }

    /** Returns what never leaves: a storage's gain in level, and all of a pool that gives nothing. */
    Parcel keep(Parcel pools) {
        Parcel kept = emptyPools();
        for (int pool = 0; pool < entered.length; pool++) {
            if (entered[pool] > 0) {
                kept.energy[pool] = gained[pool] * pools.energy[pool] / entered[pool];
                kept.input[pool] = pools.input[pool] * (left[pool] > 0 ? gained[pool] / left[pool] : 1);
            }
        }
        return kept;
    }

    private void readLevels(Place place, Storage storage, Schedule schedule, Timeline timeline) {
        double[] before = schedule.get(Key.of(Quantity.INITIAL_LEVEL, place, storage.name()));
        double[] levels = schedule.get(Key.of(Quantity.LEVEL, place, storage.name()));
        for (int scenario = 0; scenario < timeline.scenarios(); scenario++) {
            int end = (scenario + 1) * timeline.steps() - 1;
            gained[end / poolLength] += timeline.weight(end) * (levels[end] - before[scenario]);
        }
        for (int pool = 0; pool < gained.length; pool++) {
            drawn[pool] = Math.max(0, -gained[pool]);
            gained[pool] = Math.max(0, gained[pool]);
        }
    }
}
