package org.hubwright.io.internal.foreign.ehc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.model.Wiring;
import org.hubwright.io.internal.foreign.common.Refusals;
import org.hubwright.io.internal.foreign.common.Words;
import org.hubwright.io.internal.text.Excerpts;
import org.jspecify.annotations.Nullable;

/**
 * Writes a hub as ehc tables. The first supply and demand of each carrier are the paper's input and output nodes, and
 * so lose their names.
 */
public final class EhcWriter {
    private static final Pattern BARE_NAME = Pattern.compile("(?!(?i:inf|nan)$)[A-Za-z]\\w*");

    private final Case input;
    private final Hub hub;
    private final Refusals refusals;
    private final Carriers carriers = new Carriers();
    private final Map<String, StringBuilder> tables = new LinkedHashMap<>();
    private final Map<String, Integer> ids = new HashMap<>();
    private final Set<List<Object>> onSharedNodes = new HashSet<>();
    private int lowestId = -1;
    private int highestId;

    private EhcWriter(Case input, Refusals refusals) {
        this.input = input;
        this.hub = input.hubs().get(0);
        this.refusals = refusals;
    }

    /**
     * Returns the text of a valid case.
     *
     * @throws InvalidInputException with each thing that the format cannot hold
     */
    public static String write(Case input) {
        Refusals refusals = new Refusals(".ehc");
        refusals.unlessPlainDispatch(input);
        if (input.hubs().size() != 1 || !input.networks().isEmpty()) {
            refusals.add(List.of(), input.networks().isEmpty() ? input.hubs().size() + " hubs, only one" : "networks");
            refusals.throwIfAny();
        }
        EhcWriter writer = new EhcWriter(input, refusals);
        writer.fillTables();
        refusals.throwIfAny();
        return writer.text();
    }

    private void fillTables() {
        table("node").append("%\tNo.\tNode\tType\tParameters\n");
        table("branch").append("%\tNo.\tBranch\tType\tSource\tSink\tCapacity\n");
        row("node", -1, "Input", NodeType.INPUT.number);
        row("node", 0, "Output", NodeType.OUTPUT.number);
        List<Link> links = Wiring.links(input, hub);
        Set<Terminal> joined = new HashSet<>();
        links.forEach(link -> joined.addAll(List.of(link.from(), link.to())));
        for (Component component : hub.components()) {
            List<String> path = Refusals.path(List.of("hubs", hub.name()), component);
            Component held = add(component);
            if (held == null) {
                refusals.add(path, "this; a node is a supply, a demand, a converter or a storage");
                continue;
            }
            refusals.unlessEqual(path, (Record) component, (Record) held);
            for (Terminal terminal : Wiring.terminals(input, component)) {
                if (component instanceof Demand && terminal.side() == Side.OUT) {
                    refusals.add(path, "a negative load");
                } else if (!joined.contains(terminal)) {
                    refusals.add(path, "the port " + terminal + ", which has no branch");
                }
            }
        }
        for (int i = 0; i < links.size(); i++) {
            addBranch(i + 1, links.get(i));
        }
        for (int type = Carriers.STANDARD.size() + 1; type <= carriers.count(); type++) {
            row("carrier", type, name(carriers.name(type)));
        }
    }

    /** Writes a component's rows, and returns the component that they stand for; null if there are none. */
    private @Nullable Component add(Component component) {
        if (component instanceof Supply supply) {
            int id = terminalNode(supply, supply.carrier(), NodeType.INPUT);
            profileRow(PortTables.PRICE, id, supply.carrier(), supply.price());
            return Supply.builder(supply.name(), supply.carrier())
                    .price(supply.price())
                    .port(limits(id, Side.OUT, supply.carrier(), supply.port()).build())
                    .build();
        } else if (component instanceof Demand demand) {
            profileRow(
                    PortTables.LOAD,
                    terminalNode(demand, demand.carrier(), NodeType.OUTPUT),
                    demand.carrier(),
                    demand.load());
            return Demand.builder(demand.name(), demand.carrier())
                    .load(demand.load())
                    .build();
        } else if (component instanceof Converter converter) {
            return addConverter(converter);
        }
        return component instanceof Storage storage ? addStorage(storage) : null;
    }

    private int terminalNode(Component component, String carrier, NodeType type) {
        boolean first = onSharedNodes.add(List.of(type, carrier));
        int id = first ? type.number : type == NodeType.INPUT ? --lowestId : ++highestId;
        ids.put(component.name(), id);
        if (!first) {
            row("node", id, nodeName(component), type.number);
        }
        return id;
    }

    private Converter addConverter(Converter converter) {
        int id = ++highestId;
        NodeType type = typeOf(converter);
        Converter.Builder held = Converter.builder(converter.name())
                .adjustable(converter.adjustable())
                .demandResponse(type == NodeType.DEMAND_RESPONSE);
        List<Double> parameters = new ArrayList<>();
        for (Side side : Side.values()) {
            Map<Integer, Double> efficiencies = new TreeMap<>();
            Map<String, Port> ports = new LinkedHashMap<>();
            converter.ports(side).forEach((carrier, port) -> {
                double efficiency = constant(port.efficiency());
                efficiencies.put(carriers.type(carrier), efficiency);
                ports.put(
                        carrier,
                        limits(id, side, carrier, port).efficiency(efficiency).build());
            });
            if (side == Side.IN) {
                held.inputs(ports);
            } else {
                held.outputs(ports);
            }
            if (side == Side.OUT || type.isGeneral()) {
                parameters.addAll(efficiencies.values());
            }
        }
        if (type.isChp()) {
            Collections.reverse(parameters);
        }
        node(
                converter,
                id,
                type,
                parameters.stream().mapToDouble(Double::doubleValue).toArray());
        return held.build();
    }

    private NodeType typeOf(Converter converter) {
        boolean oneInput = converter.inputs().size() == 1
                && Profile.is(converter.inputs().values().iterator().next().efficiency(), 1);
        Set<String> chpOutputs = Set.of(carriers.name(Carriers.ELECTRICITY), carriers.name(Carriers.HEAT));
        boolean chp = oneInput && converter.outputs().keySet().equals(chpOutputs);
        return switch (converter.adjustable()) {
            case IN -> NodeType.ADJUSTABLE_IN;
            case BOTH -> NodeType.ADJUSTABLE_BOTH;
            case OUT -> chp ? NodeType.EXTRACTION_CHP : NodeType.ADJUSTABLE_OUT;
            case NONE -> {
                if (oneInput && converter.outputs().size() == 1) {
                    yield converter.demandResponse() ? NodeType.DEMAND_RESPONSE : NodeType.SIMPLE;
                }
                yield chp ? NodeType.BACK_PRESSURE_CHP : NodeType.GENERAL;
            }
        };
    }

    private Storage addStorage(Storage storage) {
        int id = ++highestId;
        double charge = constant(storage.charge().efficiency());
        double discharge = constant(storage.discharge().efficiency());
        double capacity = capacity(storage.capacity());
        node(storage, id, NodeType.STORAGE, charge, discharge, capacity, storage.lossPerHour());
        Double initial = storage.initial();
        EndState end = storage.end();
        boolean fixed = !end.cyclic() && end.min() == end.max();
        if (initial != null || !end.cyclic()) {
            row(
                    "level",
                    id,
                    initial == null ? "free" : Words.spell(initial),
                    end.cyclic() ? "initial" : fixed ? Words.spell(end.min()) : "free");
        }
        return Storage.builder(storage.name(), storage.chargeCarrier(), storage.dischargeCarrier())
                .charge(limits(id, Side.IN, storage.chargeCarrier(), storage.charge())
                        .efficiency(charge)
                        .build())
                .discharge(limits(id, Side.OUT, storage.dischargeCarrier(), storage.discharge())
                        .efficiency(discharge)
                        .build())
                .capacity(capacity == 0 ? Profile.UNLIMITED : Profile.of(capacity))
                .lossPerHour(storage.lossPerHour())
                .initial(initial)
                .end(end.cyclic() ? EndState.INITIAL : fixed ? end : EndState.FREE)
                .build();
    }

    private void addBranch(int id, Link link) {
        Branch branch = link.branch();
        double capacity = capacity(branch.max());
        refusals.unlessEqual(
                List.of("hubs", hub.name(), "branches", branch.from() + " -> " + branch.to()),
                branch,
                Branch.builder(branch.from(), branch.to())
                        .carrier(branch.carrier())
                        .max(capacity == 0 ? Profile.UNLIMITED : Profile.of(capacity))
                        .build());
        row(
                "branch",
                id,
                "v" + id,
                carriers.type(link.carrier()),
                ids.getOrDefault(branch.from(), 0),
                ids.getOrDefault(branch.to(), 0),
                Words.spell(capacity));
    }

    private Port.Builder limits(int id, Side side, String carrier, Port port) {
        if (!port.min().equals(Profile.ZERO)) {
            profileRow(PortTables.limit("min", side), id, carrier, port.min());
        }
        if (!port.max().equals(Profile.UNLIMITED)) {
            profileRow(PortTables.limit("max", side), id, carrier, port.max());
        }
        return Port.builder().min(port.min()).max(port.max());
    }

    private void node(Component component, int id, NodeType type, double... parameters) {
        ids.put(component.name(), id);
        row("node", id, nodeName(component), type.number, Words.spell(parameters));
    }

    private void profileRow(String table, int id, String carrier, Profile profile) {
        double[] values = profile instanceof Profile.Constant constant
                ? new double[] {constant.value()}
                : Timeline.of(input).values(profile);
        row(table, id, carriers.type(carrier), Words.spell(values));
    }

    private void row(String table, Object... cells) {
        table(table).append(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining("\t", "\t", "\n")));
    }

    private StringBuilder table(String name) {
        return tables.computeIfAbsent(name, key -> new StringBuilder());
    }

    private String text() {
        StringBuilder text = new StringBuilder("ehc.name = " + quoted(hub.name()) + ";\n"
                + "ehc.unit = " + quoted(input.units().power().symbol()) + ";\n"
                + "ehc.currency = " + quoted(input.units().currency()) + ";\n"
                + "ehc.steps = " + input.time().steps() + ";\n"
                + "ehc.hours = " + Words.spell(input.time().hours()) + ";\n");
        tables.forEach((name, rows) -> text.append("\nehc." + name + " = [\n" + rows + "];\n"));
        return text.toString();
    }

    /** Returns a profile's number, or 1 for a series, which then differs from what is written and is refused. */
    private static double constant(Profile profile) {
        return profile instanceof Profile.Constant constant ? constant.value() : 1;
    }

    /** Returns a capacity as the tables have it, with 0 for no limit. */
    private static double capacity(Profile profile) {
        return profile.equals(Profile.UNLIMITED) ? 0 : constant(profile);
    }

    /** Keeps a node's name apart from those that the reader gives to the paper's input and output. */
    private static String nodeName(Component component) {
        return name(component.name().replaceFirst("^(input|output)_", "$1 "));
    }

    private static String name(String name) {
        return BARE_NAME.matcher(name).matches() ? name : quoted(name);
    }

    private static String quoted(String text) {
        return "'" + Excerpts.oneLine(Words.plain(text)).replace("'", "''") + "'";
    }
}
