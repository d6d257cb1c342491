package org.hubwright.engine.internal.rolling;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.hubwright.core.internal.Candidates;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.TemperatureBand;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.internal.bounds.FlowBounds;
import org.hubwright.formulation.internal.bounds.ThermalMass;
import org.hubwright.formulation.internal.model.Slack;
import org.jspecify.annotations.Nullable;

/**
 * Works back from the end to the levels and temperatures from which every later limit can still be kept.
 *
 * <pre>
 * least[t-1] = (max(least[t], min[t]) - greatest gain[t]) ÷ kept
 * most[t-1]  = (min(most[t], max[t]) - least gain[t]) ÷ kept
 * </pre>
 */
final class StateCorridors {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Dividing by what is kept blows up rounding errors step by step, so each step errs on the wide side. */
    private static final double ROUNDING = 1e-13;

    private final Case input;
    private final Timeline whole;
    private final FlowBounds bounds;
    private final Site site;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    private record Chain(double kept, double[] leastGain, double[] greatestGain) {}

    /** What a level or a temperature must keep, for one unit. */
    private record Limits(
            Profile min, Profile max, @Nullable Double initial, EndState end) {
        static Limits of(TemperatureBand band) {
            return new Limits(band.min(), band.max(), band.initial(), band.end());
        }
    }

    StateCorridors(Case input, FlowBounds bounds, Site site) {
        this.input = input;
        this.bounds = bounds;
        this.site = site;
        whole = Timeline.of(input);
    }

    Optional<Corridor> of(Component component) {
        if (component instanceof Storage storage) {
            Limits limits = new Limits(storage.minLevel(), storage.capacity(), storage.initial(), storage.end());
            return Optional.of(corridor(storage, chain(storage), limits));
        }
        if (component instanceof Building building) {
            double[] in = intake(building, building.carrier(), true);
            Chain chain = chain(ThermalMass.of(building, whole), in, new double[in.length]);
            return Optional.of(corridor(building, chain, Limits.of(building.indoor())));
        }
        if (component instanceof Pipe pipe) {
            double[] in = intake(pipe, pipe.inCarrier(), pipe.inCarrier().equals(pipe.outCarrier()));
            double[] out = bounds.of(site.place(), new Terminal(pipe.name(), Side.OUT, pipe.outCarrier()));
            Chain chain = chain(ThermalMass.of(pipe, input.units(), whole), in, out);
            return Optional.of(corridor(pipe, chain, Limits.of(pipe.temperature())));
        }
        return Optional.empty();
    }

    private Chain chain(Storage storage) {
        double[] in =
                intake(storage, storage.chargeCarrier(), storage.chargeCarrier().equals(storage.dischargeCarrier()));
        double[] out = bounds.of(site.place(), new Terminal(storage.name(), Side.OUT, storage.dischargeCarrier()));
        double[] stored = whole.values(storage.charge().efficiency());
        double[] given = whole.values(storage.discharge().efficiency());
        double[] least = new double[in.length];
        double[] most = new double[in.length];
        Arrays.setAll(least, index -> -out[index] / given[index] * whole.hours());
        Arrays.setAll(most, index -> in[index] * (in[index] < 0 ? 1 / given[index] : stored[index]) * whole.hours());
        return new Chain(Math.pow(1 - storage.lossPerHour(), whole.hours()), least, most);
    }

    private Chain chain(ThermalMass mass, double[] in, double[] out) {
        double[] around = whole.values(mass.surroundings());
        double[] warming = mass.cooling() ? out : in;
        double[] cooling = mass.cooling() ? in : out;
        double[] least = new double[in.length];
        double[] most = new double[in.length];
        Arrays.setAll(least, index -> (1 - mass.kept()) * around[index] - cooling[index] / mass.powerPerKelvin());
        Arrays.setAll(most, index -> (1 - mass.kept()) * around[index] + warming[index] / mass.powerPerKelvin());
        return new Chain(mass.kept(), least, most);
    }

    /**
     * Returns the greatest flow in less that out. In a hub that is what the other sources leave after the loads that
     * must be met, which is negative where a component that gives the carrier back has to help.
     */
    private double[] intake(Component component, String carrier, boolean givesItBack) {
        double[] own = bounds.of(site.place(), new Terminal(component.name(), Side.IN, carrier));
        double[] spare = new double[own.length];
        if (site.place().kind() != Place.Kind.HUB) {
            return own;
        }
        for (Component other : site.components()) {
            for (Terminal terminal : Wiring.terminals(input, other)) {
                if (!other.name().equals(component.name()) && terminal.carrier().equals(carrier)) {
                    addSpare(other, terminal, spare);
                }
            }
        }
        Arrays.setAll(spare, index -> Math.min(own[index], givesItBack ? spare[index] : Math.max(0, spare[index])));
        return spare;
    }

    private void addSpare(Component component, Terminal terminal, double[] spare) {
        if (terminal.side() == Side.OUT) {
            double[] most = bounds.of(site.place(), terminal);
            Arrays.setAll(spare, index -> spare[index] + most[index]);
        } else if (component instanceof Demand demand && demand.unservedCost() == null) {
            double[] load = whole.values(demand.load());
            double[] movable = whole.values(
                    demand.shift() == null ? Profile.ZERO : demand.shift().max());
            Arrays.setAll(spare, index -> spare[index] - Math.max(0, load[index] - movable[index]));
        }
    }

    private Corridor corridor(Component component, Chain chain, Limits limits) {
        double units = Candidates.mostUnits(component);
        double[] min = Corridor.times(units, whole.values(limits.min()));
        double[] max = Corridor.times(units, whole.values(limits.max()));
        double[] least = new double[min.length];
        double[] most = new double[min.length];
        EndState end = limits.end();
        double initial = Objects.requireNonNull(limits.initial());
        for (int index = min.length - 1; index >= 0; index--) {
            int next = index + 1;
            if (next % whole.steps() == 0) {
                least[index] = units * (end.cyclic() ? initial : end.min());
                most[index] = units * (end.cyclic() ? initial : end.max());
            } else {
                least[index] = leastBefore(Math.max(least[next], min[next]), chain.greatestGain()[next], chain.kept());
                most[index] = -leastBefore(-Math.min(most[next], max[next]), -chain.leastGain()[next], chain.kept());
            }
        }
        Key key = Key.of(Quantity.LEVEL, site.place(), component.name());
        return component instanceof Storage
                ? new Corridor(key, Slack.Rule.LEVEL, Slack.Measure.ENERGY, least, most)
                : new Corridor(key, Slack.Rule.TEMPERATURE, Slack.Measure.KELVIN, least, most);
    }

    private static double leastBefore(double least, double gain, double kept) {
        double before = (least - gain - ROUNDING * (Math.abs(least) + Math.abs(gain))) / kept;
        // Numbers that large are no limit to a solver, or belong to a later window's diagnosis.
        return Math.abs(before) < 1e15 ? before : -INFINITY;
    }
}
