package org.hubwright.engine.internal.rolling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.internal.Candidates;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.formulation.internal.bounds.FlowBounds;
import org.hubwright.formulation.internal.model.Slack;

/**
 * Works back from the end to the flows from which a port's ramps still reach its later limits and outages.
 *
 * <pre>
 * most[t-1]  = min(most[t], bound[t]) + down[t], or what a stop allows if that is more
 * least[t-1] = max(least[t], min[t]) - up[t], for a port that never starts or stops
 * </pre>
 */
final class RampCorridors {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Timeline whole;
    private final FlowBounds bounds;
    private final Place place;

    RampCorridors(Case input, FlowBounds bounds, Place place) {
        this.bounds = bounds;
        this.place = place;
        whole = Timeline.of(input);
    }

    List<Corridor> of(Component component) {
        Map<Terminal, Port> ports = new LinkedHashMap<>();
        if (component instanceof Supply supply) {
            ports.put(new Terminal(supply.name(), Side.OUT, supply.carrier()), supply.port());
        } else if (component instanceof Converter converter) {
            for (Side side : Side.values()) {
                converter
                        .ports(side)
                        .forEach((carrier, port) -> ports.put(new Terminal(converter.name(), side, carrier), port));
            }
        }
        boolean switches = component instanceof Converter converter
                && (converter.commitment() != null || !Profile.is(converter.available(), 1));
        List<Corridor> corridors = new ArrayList<>();
        ports.forEach((terminal, port) -> {
            if (!Profile.is(port.rampUp(), INFINITY) || !Profile.is(port.rampDown(), INFINITY)) {
                corridors.add(corridor(terminal, port, switches, Candidates.mostUnits(component)));
            }
        });
        return corridors;
    }

    private Corridor corridor(Terminal terminal, Port port, boolean switches, double units) {
        double[] bound = bounds.of(place, terminal);
        double[] min = Corridor.times(units, whole.values(port.min()));
        double[] up = Corridor.times(units, whole.values(port.rampUp()));
        double[] down = Corridor.times(units, whole.values(port.rampDown()));
        double firstPoint = port.points().isEmpty() ? 0 : units * port.points().get(0);
        double[] least = new double[min.length];
        double[] most = new double[min.length];
        Arrays.fill(least, -INFINITY);
        Arrays.fill(most, INFINITY);
        for (int index = min.length - 2; index >= 0; index--) {
            int next = index + 1;
            if (next % whole.steps() != 0) {
                most[index] = Math.min(most[next], bound[next]) + down[next] * whole.hours();
                if (switches) {
                    double stop = Math.max(firstPoint, min[index]);
                    // Of several units, some may stop while the others ramp down.
                    double some = units > 1 ? Math.min(most[next], bound[next]) : 0;
                    most[index] = Math.max(most[index], some + stop);
                } else {
                    least[index] = Math.max(least[next], min[next]) - up[next] * whole.hours();
                }
            }
        }
        return new Corridor(Key.flow(place, terminal), Slack.Rule.RAMP, Slack.Measure.POWER, least, most);
    }
}
