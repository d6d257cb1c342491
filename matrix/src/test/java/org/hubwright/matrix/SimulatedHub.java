package org.hubwright.matrix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Schedule;

/** A two-way hub with loops and stores, and flows for one step that a plain simulation finds without any matrix. */
record SimulatedHub(Case input, Schedule schedule) {
    private static final int CARRIERS = 4;

    static SimulatedHub of(long seed) {
        Random random = new Random(seed);
        Hub.Builder hub = Hub.builder("site");
        for (int carrier = 0; carrier < CARRIERS; carrier++) {
            hub.add(Hubs.demand("load" + carrier, "c" + carrier));
            if (carrier == 0 || random.nextBoolean()) {
                hub.add(Supply.builder("net" + carrier, "c" + carrier)
                        .sell(random.nextBoolean() ? Sale.builder().build() : null)
                        .build());
            }
            if (random.nextInt(4) == 0) {
                hub.add(Hubs.store("store" + carrier, "c" + carrier, 0.9, 0.8).build());
            }
        }
        for (int count = 1 + random.nextInt(6); count > 0; count--) {
            hub.add(converter("unit" + count, random));
        }
        Case open = Hubs.inCase(hub, 1);
        hub.branches(Wiring.links(open, hub.build()).stream()
                .filter(link -> link.to().component().startsWith("load") || random.nextInt(3) > 0)
                .map(Link::branch)
                .toList());
        Case input = Hubs.inCase(hub, 1);
        return new SimulatedHub(input, simulate(input, random));
    }

    double[] flows(Side side) {
        List<Component> ends = input.hubs().get(0).components().stream()
                .filter(component -> !(component instanceof Converter))
                .toList();
        return Wiring.terminals(input, ends).stream()
                .filter(terminal -> terminal.side() == side)
                .mapToDouble(terminal -> schedule.get(Key.flow(Place.hub("site"), terminal))[0])
                .toArray();
    }

    private static Converter converter(String name, Random random) {
        Converter.Builder converter = Converter.builder(name);
        boolean mixesInputs = random.nextInt(3) == 0;
        boolean mixesOutputs = random.nextInt(3) == 0;
        for (int port = 0; port < 2; port++) {
            if (port == 0 || mixesInputs) {
                converter.input("c" + random.nextInt(CARRIERS), Port.efficiency(0.5 + random.nextDouble() / 2));
            }
            if (port == 0 || random.nextBoolean()) {
                converter.output("c" + random.nextInt(CARRIERS), Port.efficiency(0.1 + random.nextDouble() / 3));
            }
        }
        return converter
                .adjustable(Converter.Adjustable.values()[(mixesInputs ? 1 : 0) + (mixesOutputs ? 2 : 0)])
                .build();
    }

    private static Schedule simulate(Case input, Random random) {
        Hub hub = input.hubs().get(0);
        List<Link> links = Wiring.links(input, hub);
        Map<Terminal, Double> flow = new HashMap<>();
        Map<Object, Double> weight = new HashMap<>();
        Map<Object, Double> total = new HashMap<>();
        for (Terminal terminal : Wiring.terminals(input, hub.components())) {
            flow.put(terminal, 100 * random.nextDouble());
            weight.put(terminal, terminal.side() == Side.OUT ? 0.1 + random.nextDouble() : 0);
            total.merge(terminal.component(), weight.get(terminal), Double::sum);
        }
        for (Link link : links) {
            weight.put(link, 0.1 + random.nextDouble());
            total.merge(link.from(), weight.get(link), Double::sum);
        }
        Schedule.Builder schedule = Schedule.builder();
        for (int round = 0; round < 200; round++) {
            flow.replaceAll((terminal, old) -> terminal.side() == Side.IN ? 0 : old);
            for (Link link : links) {
                double carried = flow.get(link.from()) * weight.get(link) / total.get(link.from());
                flow.merge(link.to(), carried, Double::sum);
                schedule.put(Key.branch(Place.hub("site"), link), carried);
            }
            for (Component component : hub.components()) {
                if (component instanceof Converter converter) {
                    convert(Timeline.of(input), converter, flow, weight, total.get(converter.name()));
                }
            }
        }
        flow.forEach((terminal, value) -> schedule.put(Key.flow(Place.hub("site"), terminal), value));
        return schedule.build();
    }

    private static void convert(
            Timeline time, Converter converter, Map<Terminal, Double> flow, Map<Object, Double> weight, double total) {
        double throughput = converter.inputs().entrySet().stream()
                .mapToDouble(port -> time.values(port.getValue().efficiency())[0]
                        * flow.get(new Terminal(converter.name(), Side.IN, port.getKey())))
                .sum();
        converter.outputs().forEach((carrier, port) -> {
            Terminal terminal = new Terminal(converter.name(), Side.OUT, carrier);
            double share = converter.adjustable().on(Side.OUT) ? weight.get(terminal) / total : 1;
            flow.put(terminal, time.values(port.efficiency())[0] * share * throughput);
        });
    }
}
