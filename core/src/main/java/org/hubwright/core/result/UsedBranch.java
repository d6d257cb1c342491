package org.hubwright.core.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.model.Wiring;

/**
 * A branch that a plan needs.
 *
 * @param hub the hub's name
 * @param link its ends and its carrier
 * @param energy the weighted energy that it carries
 */
public record UsedBranch(String hub, Link link, double energy) {
    /** The share of the largest flow below which the checker, too, sees none. */
    private static final double NOISE = 1e-7;

    /** Returns the forced branches and those with flow, or none if the case leaves nothing to build. */
    public static List<UsedBranch> of(Result result) {
        Result.Checked checked = result.checked();
        Case input = result.input();
        if (checked == null || !checked.verification().passed() || !isPlan(input, checked.schedule())) {
            return List.of();
        }
        Schedule schedule = checked.schedule();
        Timeline timeline = Timeline.of(input);
        double largest = 0;
        Set<Place> wired = new HashSet<>();
        for (Key key : schedule.keys()) {
            if (key.quantity() == Quantity.BRANCH) {
                wired.add(key.place());
            } else if (key.quantity() == Quantity.IN || key.quantity() == Quantity.OUT) {
                largest = Math.max(largest, peak(schedule.get(key)));
            }
        }
        List<UsedBranch> used = new ArrayList<>();
        for (Hub hub : input.hubs()) {
            Place place = Place.hub(hub.name());
            Map<String, double[]> pools = pools(input, hub, schedule);
            for (Link link : Wiring.links(input, hub)) {
                double[] flow = wired.contains(place)
                        ? arrayOrNone(schedule, Key.branch(place, link))
                        : share(schedule, place, link, Objects.requireNonNull(pools.get(link.carrier())));
                if (link.branch().use() == Branch.Use.FORCED || peak(flow) > NOISE * largest) {
                    used.add(new UsedBranch(hub.name(), link, flow.length == 0 ? 0 : timeline.energy(flow)));
                }
            }
        }
        return used;
    }

    private static boolean isPlan(Case input, Schedule schedule) {
        for (Hub hub : input.hubs()) {
            for (Branch branch : hub.branches() == null ? hub.branchRules() : hub.branches()) {
                if (branch.yearlyCost() != 0 || branch.use() == Branch.Use.FORCED) {
                    return true;
                }
            }
        }
        return !schedule.units().isEmpty();
    }

    /** Returns what all sources of each carrier give. */
    private static Map<String, double[]> pools(Case input, Hub hub, Schedule schedule) {
        Map<String, double[]> pools = new HashMap<>();
        for (Terminal terminal : Wiring.terminals(input, hub.components())) {
            if (terminal.side() == Side.OUT) {
                double[] flow = schedule.get(Key.flow(Place.hub(hub.name()), terminal));
                double[] others = pools.put(terminal.carrier(), flow);
                for (int i = 0; others != null && i < flow.length; i++) {
                    flow[i] += others[i];
                }
            }
        }
        return pools;
    }

    /** Where the schedule does not say who feeds whom, each source feeds each sink in proportion. */
    private static double[] share(Schedule schedule, Place hub, Link link, double[] pool) {
        double[] flow = schedule.get(Key.flow(hub, link.from()));
        double[] taken = schedule.get(Key.flow(hub, link.to()));
        for (int i = 0; i < flow.length; i++) {
            flow[i] = flow[i] > 0 && pool[i] > 0 ? Math.min(1, flow[i] / pool[i]) * taken[i] : 0;
        }
        return flow;
    }

    private static double[] arrayOrNone(Schedule schedule, Key key) {
        return schedule.has(key) ? schedule.get(key) : new double[0];
    }

    private static double peak(double[] values) {
        double peak = 0;
        for (double value : values) {
            peak = Math.max(peak, value);
        }
        return peak;
    }
}
