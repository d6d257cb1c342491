package org.hubwright.io.internal.foreign.ehc;

import java.util.List;
import java.util.Set;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.hubwright.io.internal.foreign.matlab.MatrixRow;
import org.jspecify.annotations.Nullable;

/** Turns the rows of the node table into components. A node's ports are the types of its branches. */
record NodeComponents(Carriers carriers, PortTables tables) {
    /** Returns the components of a node; {@code level} is its row of ehc.level, if it has one. */
    List<Component> of(NodeRow node, @Nullable MatrixRow level) {
        if (node.type == NodeType.INPUT || node.type == NodeType.OUTPUT) {
            node.parameters(0, 0, "no parameters");
            return node.type == NodeType.INPUT
                    ? node.outputs.stream().map(type -> supply(node, type)).toList()
                    : node.inputs.stream().map(type -> demand(node, type)).toList();
        }
        Mistake.unless(
                !node.inputs.isEmpty() && !node.outputs.isEmpty(),
                "no branch " + (node.inputs.isEmpty() ? "enters " : "leaves ") + node.label());
        if (!node.type.isGeneral()) {
            boolean fits = node.inputs.size() == 1
                    && (node.type.isChp()
                            ? node.outputs.equals(Set.of(Carriers.ELECTRICITY, Carriers.HEAT))
                            : node.outputs.size() == 1);
            Mistake.unless(
                    fits,
                    node.label() + " takes one branch type and gives "
                            + (node.type.isChp() ? "electricity (1) and heat (3)" : "one") + ", but its branches bring "
                            + node.inputs + " and take " + node.outputs + "; type 7 has any ports");
        }
        return List.of(node.type == NodeType.STORAGE ? storage(node, level) : converter(node));
    }

    private Component supply(NodeRow node, int type) {
        return Supply.builder(node.component(carriers.name(type)), carriers.name(type))
                .price(tables.economic(PortTables.PRICE, node, type))
                .port(tables.port(node, Side.OUT, type, 1))
                .build();
    }

    private Component demand(NodeRow node, int type) {
        return Demand.builder(node.component(carriers.name(type)), carriers.name(type))
                .load(tables.economic(PortTables.LOAD, node, type))
                .build();
    }

    private Converter converter(NodeRow node) {
        List<Integer> outputs =
                node.type.isChp() ? List.of(Carriers.HEAT, Carriers.ELECTRICITY) : List.copyOf(node.outputs);
        boolean general = node.type.isGeneral();
        int count = outputs.size() + (general ? node.inputs.size() : 0);
        String meaning = general
                ? "an efficiency for each of its " + count + " ports"
                : node.type.isChp() ? "the thermal and the electrical efficiency" : "one efficiency";
        double[] efficiencies = node.parameters(count, count, meaning);
        Converter.Builder converter = Converter.builder(node.name)
                .adjustable(node.type.adjustable)
                .demandResponse(node.type == NodeType.DEMAND_RESPONSE);
        int next = 0;
        for (int type : node.inputs) {
            converter.input(carriers.name(type), tables.port(node, Side.IN, type, general ? efficiencies[next++] : 1));
        }
        for (int type : outputs) {
            converter.output(carriers.name(type), tables.port(node, Side.OUT, type, efficiencies[next++]));
        }
        return converter.build();
    }

    private Storage storage(NodeRow node, @Nullable MatrixRow level) {
        double[] values = node.parameters(2, 4, "charge and discharge efficiency, capacity and loss per hour");
        int in = node.inputs.first();
        int out = node.outputs.first();
        Storage.Builder storage = Storage.builder(node.name, carriers.name(in), carriers.name(out))
                .charge(tables.port(node, Side.IN, in, values[0]))
                .discharge(tables.port(node, Side.OUT, out, values[1]))
                .capacity(values[2] == 0 ? Profile.UNLIMITED : Profile.of(values[2]))
                .lossPerHour(values[3]);
        if (level != null) {
            storage.initial(initial(level)).end(end(level));
        }
        return storage.build();
    }

    static @Nullable Double initial(MatrixRow level) {
        return "free".equalsIgnoreCase(level.word(1)) ? null : level.number(1, "the initial level (or free)");
    }

    static EndState end(MatrixRow level) {
        if ("free".equalsIgnoreCase(level.word(2))) {
            return EndState.FREE;
        } else if ("initial".equalsIgnoreCase(level.word(2))) {
            return EndState.INITIAL;
        }
        double end = level.number(2, "the final level (or free, or initial)");
        return EndState.between(end, end);
    }
}
