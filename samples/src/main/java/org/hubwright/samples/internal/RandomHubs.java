package org.hubwright.samples.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Commitment;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Shift;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.TemperatureBand;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.model.Units;
import org.hubwright.core.model.Wiring;

/** Seeded random hubs that use every operating feature. Most are feasible, and prices can be negative. */
public final class RandomHubs {
    /** What a hub may hold beyond supplies, demands, converters and storages. */
    public enum Feature {
        BRANCHES,
        CURVES,
        COMMITMENT,
        THERMAL,
        QUADRATIC
    }

    private static final List<String> CARRIERS = List.of("power", "heat", "gas");

    private final Random random;
    private final int steps;
    private final Set<Feature> features;
    private final double unit;
    private final UnaryOperator<String> name;

    /** The same seed gives the same plant whatever the unit, which is the size of 1 kW, and the names. */
    public RandomHubs(long seed, int steps, Set<Feature> features, double unit, UnaryOperator<String> name) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.steps = steps;
        this.features = features;
        this.unit = unit;
        this.name = name;
    }

    public static Case of(long seed, int steps, Feature... features) {
        return new RandomHubs(seed, steps, Set.of(features), 1, text -> text).draw();
    }

    /** Returns another set of features for each of 32 seeds in a row. */
    public static Set<Feature> features(int seed) {
        return IntStream.range(0, Feature.values().length)
                .filter(bit -> (seed >> bit & 1) == 1)
                .mapToObj(bit -> Feature.values()[bit])
                .collect(Collectors.toSet());
    }

    public Case draw() {
        List<Component> components = new ArrayList<>();
        for (String carrier : CARRIERS) {
            components.add(supply(carrier));
            components.add(demand(carrier));
            if (chance(0.5)) {
                components.add(storage(carrier));
            }
        }
        for (int count = 1 + random.nextInt(3), each = 0; each < count; each++) {
            components.add(converter(each));
        }
        if (features.contains(Feature.THERMAL)) {
            components.add(building());
            components.add(pipe());
        }
        TimeAxis time = TimeAxis.builder(steps)
                .step(Duration.ofMinutes(List.of(15, 60, 120).get(random.nextInt(3))))
                .weight(chance(0.3) ? 7 : 1)
                .build();
        Units.Power power =
                unit == 1 ? Units.Power.KW : unit > 1 ? Units.Power.W : unit > 1e-4 ? Units.Power.MW : Units.Power.GW;
        Case.Builder input = Case.builder(time).units(new Units(power, "EUR"));
        Hub hub = Hub.builder(name.apply("site")).components(components).build();
        if (features.contains(Feature.BRANCHES) && chance(0.7)) {
            hub = hub.toBuilder().branches(branches(input.build(), hub)).build();
        }
        return input.hub(hub).build();
    }

    private Supply supply(String carrier) {
        Supply.Builder supply = Supply.builder(name.apply(carrier + "_net"), name.apply(carrier))
                .port(Port.builder().max(between(60, 120) * unit).build())
                .price(profile(chance(0.25) ? -2 : 0.5, 6, 1 / unit))
                .emissions(between(0, 1) / unit);
        if (chance(0.4)) {
            supply.sell(Sale.builder()
                    .port(Port.upTo(between(5, 30) * unit))
                    .price(profile(0, 3, 1 / unit))
                    .build());
        }
        if (features.contains(Feature.QUADRATIC) && chance(0.6)) {
            supply.quadraticCost(between(0.005, 0.1) / unit / unit);
        }
        return supply.build();
    }

    private Demand demand(String carrier) {
        Demand.Builder demand = Demand.builder(name.apply(carrier + "_load"), name.apply(carrier));
        boolean feeds = chance(0.2);
        demand.load(profile(feeds ? -5 : 2, 30, unit));
        if (feeds || chance(0.5)) {
            demand.surplusCost(between(2, 5) / unit);
        }
        if (chance(0.3)) {
            demand.unservedCost(between(3, 12) / unit);
        }
        if (chance(0.3)) {
            demand.shift(Shift.builder()
                    .max(between(1, 12) * unit)
                    .cost(between(0, 0.5) / unit)
                    .window(chance(0.5) ? null : Duration.ofHours(2))
                    .build());
        }
        return demand.build();
    }

    private Storage storage(String carrier) {
        double capacity = between(5, 50) * unit;
        return Storage.builder(name.apply(carrier + "_store"), name.apply(carrier))
                .capacity(capacity)
                .minLevel(chance(0.3) ? 0.1 * capacity : 0)
                .lossPerHour(chance(0.5) ? between(0, 0.1) : 0)
                .charge(storagePort())
                .discharge(storagePort())
                .initial(chance(0.5) ? null : Double.valueOf(0.5 * capacity))
                .end(List.of(EndState.INITIAL, EndState.FREE, EndState.between(0.3 * capacity, 0.6 * capacity))
                        .get(random.nextInt(3)))
                .build();
    }

    private Port storagePort() {
        Port.Builder port = Port.builder().efficiency(chance(0.2) ? 1 : between(0.7, 1));
        return (chance(0.7) ? port.max(between(5, 25) * unit) : port).build();
    }

    private Converter converter(int number) {
        List<String> carriers = new ArrayList<>(CARRIERS);
        Collections.shuffle(carriers, random);
        int points = features.contains(Feature.CURVES) && chance(0.7) ? 3 + random.nextInt(2) : 0;
        boolean committed = features.contains(Feature.COMMITMENT) && chance(0.7);
        Converter.Builder converter = Converter.builder(name.apply("unit" + number));
        converter.input(name.apply(carriers.get(0)), converterPort(points, committed, true));
        converter.output(name.apply(carriers.get(1)), converterPort(points, committed, false));
        if (chance(0.3)) {
            converter.input(name.apply(carriers.get(2)), converterPort(points, committed, true));
        } else if (chance(0.5)) {
            converter.output(name.apply(carriers.get(2)), converterPort(points, committed, false));
        }
        if (points == 0) {
            converter.adjustable(List.of(Converter.Adjustable.values()).get(random.nextInt(4)));
        } else if (chance(0.25)) {
            converter.shape(Converter.Shape.REGION);
        }
        if (committed) {
            converter.commitment(commitment());
        }
        if (features.contains(Feature.COMMITMENT) && chance(0.25)) {
            converter.available(Series.of(IntStream.range(0, steps)
                    .mapToDouble(step -> chance(0.75) ? 1 : 0)
                    .toArray()));
        }
        if (number > 0 && (points == 0 || committed) && chance(0.3)) {
            converter.excludes(List.of(name.apply("unit0")));
        }
        return converter.build();
    }

    private Port converterPort(int points, boolean committed, boolean input) {
        Port.Builder port = Port.builder().cost(chance(0.2) ? between(0, 0.5) / unit : 0);
        if (chance(0.3)) {
            port.rampUp(between(2, 20) * unit).rampDown(between(2, 20) * unit);
        }
        if (points > 0) {
            double[] flow = {committed ? between(2, 6) : 0};
            return port.points(IntStream.range(0, points)
                            .mapToObj(point -> (flow[0] += point == 0 ? 0 : between(1, 12)) * unit)
                            .toList())
                    .build();
        }
        port.efficiency(chance(0.2) ? profile(0.5, 2, 1) : Profile.of(between(0.4, 2)));
        if (input) {
            port.max(between(10, 40) * unit).min(committed ? between(1, 5) * unit : 0);
        }
        return port.build();
    }

    private Commitment commitment() {
        return Commitment.builder()
                .startCost(chance(0.6) ? between(0, 15) : 0)
                .runningCost(between(0, 4))
                .minUp(Duration.ofMinutes(random.nextInt(4) * 50L))
                .minDown(Duration.ofMinutes(random.nextInt(4) * 50L))
                .initiallyOn(chance(0.4))
                .initialDuration(chance(0.5) ? null : Duration.ofMinutes(40))
                .build();
    }

    private Building building() {
        boolean cooling = chance(0.3);
        return Building.builder(name.apply("house"), name.apply("heat"), between(5, 20) * unit, between(0.8, 2) / unit)
                .cooling(cooling)
                .outdoor(cooling ? profile(26, 34, 1) : profile(-5, 10, 1))
                .indoor(TemperatureBand.builder()
                        .min(19)
                        .max(23)
                        .initial(chance(0.5) ? null : Double.valueOf(21))
                        .build())
                .build();
    }

    private Pipe pipe() {
        return Pipe.builder(name.apply("main"), name.apply("heat"), name.apply("heat"), between(20, 60), 0.1)
                .loss(between(0, 0.5))
                .ambient(8)
                .temperature(TemperatureBand.builder()
                        .min(70)
                        .max(95)
                        .initial(80)
                        .end(chance(0.5) ? EndState.FREE : EndState.INITIAL)
                        .build())
                .in(Port.upTo(20 * unit))
                .out(Port.upTo(20 * unit))
                .build();
    }

    /** Keeps every branch from a supply or to a demand, and most others. */
    private List<Branch> branches(Case input, Hub hub) {
        List<Branch> branches = new ArrayList<>();
        Set<String> kept = hub.components().stream()
                .filter(component -> component instanceof Supply || component instanceof Demand)
                .map(Component::name)
                .collect(Collectors.toSet());
        double keep = chance(0.3) ? 1 : 0.6;
        for (Link link : Wiring.links(input, hub)) {
            if (chance(keep)
                    || (kept.contains(link.from().component()) && chance(0.95))
                    || (kept.contains(link.to().component())
                            && kept.contains(link.from().component()))) {
                Branch.Builder branch = link.branch().toBuilder();
                branches.add((chance(0.04) ? branch.max(between(20, 40) * unit).cost(0.1 / unit) : branch).build());
            }
        }
        return branches;
    }

    private Profile profile(double least, double most, double scale) {
        return Series.of(IntStream.range(0, steps)
                .mapToDouble(step -> between(least, most) * scale)
                .toArray());
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
