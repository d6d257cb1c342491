package org.hubwright.engine.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubwright.core.model.Case;
import org.hubwright.io.Cases;

/**
 * A tiny random planning case. It can also be written with a given design as plain components, which needs none of
 * the code for investments.
 */
final class Catalogue {
    private static final int STEPS = 3;

    /** Two years at 10%: 0.1 ÷ (1 - 1.1^-2). */
    private static final double ANNUITY = 0.121 / 0.21;

    final List<Item> items = new ArrayList<>();
    final Wire wire;
    private final Random random;
    private final String top;
    private final String demands;
    private final String line;
    private final boolean gasVent;

    /** Where a candidate stands, and the name of that place in results. */
    enum Section {
        SUPPLIES("site"),
        CONVERTERS("site"),
        STORAGES("site"),
        NODE_SUPPLIES("net.a"),
        NODE_STORAGES("net.b"),
        LINES("net");

        final String place;

        Section(String place) {
            this.place = place;
        }
    }

    /** A candidate; {@code keys} describes a number of its units as one, and {@code copied} ones are never merged. */
    record Item(String name, Section section, DoubleFunction<String> keys, boolean copied, Terms terms) {
        String column() {
            return section.place + "." + name;
        }
    }

    record Terms(int cost, int fixedCost, int yearlyCost, int min, double max, boolean whole) {
        double perYear(double units) {
            return ANNUITY * (cost * units + (units > 0 ? fixedCost : 0)) + yearlyCost * units;
        }

        String yaml() {
            return "{cost: %s, fixed_cost: %s, yearly_cost: %s, min_units: %s, max_units: %s, whole: %s}"
                    .formatted(cost, fixedCost, yearlyCost, min, Double.isFinite(max) ? max : ".inf", whole);
        }
    }

    /** A rule for the branch from the first candidate to the heat demand. */
    record Wire(String use, int yearlyCost) {}

    Catalogue(long seed) {
        random = new Random(seed);
        random.nextLong();
        String scenarios = chance(3)
                ? "scenarios: {a: {weight: 2}, b: {series: {heat: " + list(0, 9) + "}}}\n"
                        + (chance(2) ? "calendar: [a, b, a]\n" : "")
                : "";
        top = "format: 1\ntime: {step: " + (chance(3) ? "30min" : "1h") + ", weight: 3}\n"
                + "finance: {interest: 0.1, lifetime: 2}\n"
                + "series: {heat: " + list(0, 9) + ", spot: " + list(-1, 9) + "}\n"
                + scenarios + (chance(4) ? "limits: {emissions: " + between(20, 120) + "}\n" : "");
        demands = "lights: {carrier: electricity, load: " + list(0, 6) + "}, radiators: {carrier: heat, load: heat"
                + (chance(4) ? "" : ", unserved_cost: 12") + (chance(2) ? ", surplus_cost: 0" : "") + "}";
        line = chance(2) ? "physics: dc" : "physics: transport";
        gasVent = chance(2);
        items.add(heater("first"));
        for (int more = between(1, 2); more > 0; more--) {
            items.add(anything("c" + more));
        }
        boolean ruled = !items.get(0).copied() && chance(2);
        wire = new Wire(
                ruled ? List.of("optional", "optional", "forced", "forbidden").get(random.nextInt(4)) : "optional",
                ruled ? between(0, 30) : 0);
    }

    Case open() {
        String rule = "{from: first, to: radiators, use: " + wire.use()
                + (wire.use().equals("forbidden") ? "" : ", yearly_cost: " + wire.yearlyCost()) + "}";
        List<String> entries = items.stream()
                .map(item -> item.name() + ": {" + item.keys().apply(1) + ", invest: "
                        + item.terms().yaml() + "}")
                .toList();
        return Cases.parse(text(entries, wire.equals(new Wire("optional", 0)) ? "" : rule));
    }

    Case built(double[] units, boolean wired) {
        List<String> entries = new ArrayList<>();
        for (int at = 0; at < units.length; at++) {
            Item item = items.get(at);
            double count = units[at];
            entries.add(IntStream.range(0, item.copied() ? (int) count : count > 0 ? 1 : 0)
                    .mapToObj(copy -> item.name() + (copy == 0 ? "" : "_" + copy) + ": {"
                            + item.keys().apply(item.copied() ? 1 : count) + "}")
                    .collect(Collectors.joining(", ")));
        }
        return Cases.parse(text(entries, wired || units[0] == 0 ? "" : "{from: first, to: radiators, use: forbidden}"));
    }

    private String text(List<String> entries, String rule) {
        String reactance = line.endsWith("dc") ? ", reactance: 0.1" : "";
        return top
                + """
                hubs:
                  site:
                    supplies: {gas: {carrier: gas, price: 2, emissions: 1, max: 60}, district: {carrier: heat, price: 9, max: 4}%s}
                    converters: {stove: {in: gas, out: {heat: {efficiency: 0.2, max: 1}}}%s}
                    storages: {%s}
                    demands: {%s%s}
                    connections: {feed: {network: net, node: b}}
                    branch_rules: [%s]
                networks:
                  net:
                    carrier: electricity
                    %s
                    nodes:
                      a: {supplies: {grid: {price: spot, emissions: 0.5, max: 30}%s}}
                      b: {supplies: {diesel: {price: 14, max: 10}}, storages: {%s}}
                    lines: {old: {from: a, to: b, max: 4%s}%s}
                """.formatted(
                                in(Section.SUPPLIES, entries),
                                in(Section.CONVERTERS, entries),
                                in(Section.STORAGES, entries).replaceFirst(", ", ""),
                                demands,
                                gasVent ? ", flare: {carrier: gas, load: 0, surplus_cost: 0}" : "",
                                rule,
                                line,
                                in(Section.NODE_SUPPLIES, entries),
                                in(Section.NODE_STORAGES, entries).replaceFirst(", ", ""),
                                reactance,
                                in(Section.LINES, entries));
    }

    private String in(Section section, List<String> entries) {
        return IntStream.range(0, items.size())
                .filter(at ->
                        items.get(at).section() == section && !entries.get(at).isEmpty())
                .mapToObj(at -> ", " + entries.get(at))
                .collect(Collectors.joining());
    }

    private Item anything(String name) {
        return switch (random.nextInt(6)) {
            case 0 -> heater(name);
            case 1 -> supply(name);
            case 2 -> line(name);
            case 3 -> storage(name, Section.NODE_STORAGES, "");
            case 4 -> storage(name, Section.STORAGES, "carrier: heat, ");
            default -> {
                DoubleFunction<String> port = port();
                yield new Item(
                        name,
                        Section.CONVERTERS,
                        n -> "in: gas, out: {heat: 0.5, electricity: {efficiency: 0.4, " + port.apply(n) + "}}",
                        false,
                        terms(chance(2)));
            }
        };
    }

    private Item heater(String name) {
        String outage = chance(3) ? ", available: " + list(0, 1) : "";
        String commitment = chance(3)
                ? ", commitment: {start_cost: %s, running_cost: 1, min_up: %sh, initially_on: %s}"
                        .formatted(between(0, 4), between(1, 2), chance(2))
                : "";
        if (chance(4)) {
            String curve = "in: {gas: {points: [%s, %s, 6]}}, out: {heat: {points: [%s, 3, 5]}}"
                    .formatted(commitment.isEmpty() ? 0 : 2, between(3, 5), commitment.isEmpty() ? 0 : 1);
            return new Item(name, Section.CONVERTERS, n -> curve + commitment + outage, true, terms(true));
        }
        DoubleFunction<String> port = port();
        String source =
                chance(2) ? "in: gas, out: {heat: {efficiency: 0.9, " : "in: electricity, out: {heat: {efficiency: 3, ";
        boolean copied = !commitment.isEmpty();
        return new Item(
                name,
                Section.CONVERTERS,
                n -> source + port.apply(n) + "}}" + commitment + outage,
                copied,
                terms(copied || chance(2)));
    }

    private Item supply(String name) {
        boolean atNode = chance(2);
        DoubleFunction<String> port = port();
        int sold = chance(2) ? between(1, 3) : 0;
        int standing = between(0, 1);
        return new Item(
                name,
                atNode ? Section.NODE_SUPPLIES : Section.SUPPLIES,
                n -> (atNode ? "" : "carrier: electricity, ") + "price: 1, standing_cost: " + standing * n + ", "
                        + port.apply(n) + (sold == 0 ? "" : ", sell: {price: 0.5, max: " + sold * n + "}"),
                false,
                terms(chance(2)));
    }

    private Item line(String name) {
        boolean dc = line.endsWith("dc");
        int max = between(1, 5);
        String physics = dc ? ", reactance: 0." + between(1, 4) : chance(2) ? ", efficiency: 0.9" : "";
        return new Item(
                name, Section.LINES, n -> "from: a, to: b, max: " + max * n + physics, dc, terms(dc || chance(2)));
    }

    private Item storage(String name, Section section, String carrier) {
        int capacity = between(2, 6);
        int rate = chance(2) ? between(1, 3) : 0;
        int least = between(0, 1);
        int ends = random.nextInt(4);
        String rest = ", loss_per_hour: " + (chance(2) ? 0 : 0.1) + (rate > 0 && chance(2) ? ", exclusive: false" : "");
        DoubleFunction<String> port = n -> "{efficiency: 0.9" + (rate == 0 ? "" : ", max: " + rate * n) + "}";
        return new Item(
                name,
                section,
                n -> carrier + "capacity: " + capacity * n + ", min_level: " + least * n + ", charge: " + port.apply(n)
                        + ", discharge: " + port.apply(n) + rest
                        + (ends > 1 ? "" : ", initial: " + 2 * n + (ends == 0 ? ", final: {min: " + n + "}" : "")),
                false,
                terms(chance(2)));
    }

    private DoubleFunction<String> port() {
        int max = between(2, 5);
        int min = chance(3) ? 1 : 0;
        int ramp = chance(3) ? between(0, 2) : -1;
        return n -> "min: " + min * n + ", max: " + max * n
                + (ramp < 0 ? "" : ", ramp_up: " + ramp * n + ", ramp_down: " + ramp * n);
    }

    private Terms terms(boolean whole) {
        double max = whole || chance(2) ? between(1, 3) : chance(2) ? 1e9 : Double.POSITIVE_INFINITY;
        // Enough for a unit without limit never to pay by its initial level alone.
        int floor = max > 3 ? 12 : 0;
        return new Terms(
                between(1, 30), chance(2) ? between(1, 40) : 0, floor + between(0, 3), chance(6) ? 1 : 0, max, whole);
    }

    private String list(int least, int most) {
        return IntStream.range(0, STEPS)
                .mapToObj(step -> between(least, most))
                .toList()
                .toString();
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }
}
