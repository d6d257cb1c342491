package org.hubwright.io.internal.foreign.matpower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.model.Units;
import org.hubwright.io.DcModel;
import org.hubwright.io.internal.foreign.common.Generators;
import org.hubwright.io.internal.foreign.common.LineMistakes;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.hubwright.io.internal.foreign.common.Words;
import org.hubwright.io.internal.foreign.matlab.MatlabFile;
import org.hubwright.io.internal.foreign.matlab.MatrixRow;

/** Turns a MATPOWER case into one hour of one DC network. Generators and branches are named after their rows. */
public final class MatpowerReader {
    private static final String NETWORK = "power";
    private static final String CARRIER = "electricity";
    private static final int BUS_TYPE = 1;
    private static final int BUS_LOAD = 2;
    private static final int BUS_SHUNT = 4;
    private static final int BUS_ANGLE = 8;
    private static final int GEN_STATUS = 7;
    private static final int GEN_MAX = 8;
    private static final int GEN_MIN = 9;
    private static final int REFERENCE = 3;
    private static final int ISOLATED = 4;

    private final LineMistakes mistakes;
    private final BranchTable branches;
    private final Map<Integer, Bus> buses = new LinkedHashMap<>();
    private final List<Line> lines = new ArrayList<>();

    private static final class Bus {
        final String name;
        final int type;
        final double angle;
        final List<Component> components = new ArrayList<>();
        Bus towardsRoot = this;

        Bus(String name, int type, double angle) {
            this.name = name;
            this.type = type;
            this.angle = angle;
        }

        /** Returns the bus that stands for all those that are joined to this one. */
        Bus island() {
            Bus bus = this;
            while (!bus.towardsRoot.equals(bus)) {
                bus.towardsRoot = bus.towardsRoot.towardsRoot;
                bus = bus.towardsRoot;
            }
            return bus;
        }
    }

    private MatpowerReader(LineMistakes mistakes, BranchTable branches) {
        this.mistakes = mistakes;
        this.branches = branches;
    }

    /** Reads the case of a file. */
    public static Case read(MatlabFile file, String name, DcModel model, LineMistakes mistakes) {
        MatpowerTables tables = MatpowerTables.of(file, mistakes);
        return Case.builder(TimeAxis.builder(1).build())
                .name(name)
                .units(new Units(Units.Power.MW, "USD"))
                .network(new MatpowerReader(mistakes, new BranchTable(model, tables.baseMva())).network(tables))
                .build();
    }

    private Network network(MatpowerTables tables) {
        for (MatrixRow row : tables.buses()) {
            mistakes.attempt(row.line(), () -> readBus(row));
        }
        mistakes.throwIfAny();
        for (int i = 0; i < tables.generators().size(); i++) {
            MatrixRow row = tables.generators().get(i);
            MatrixRow cost = tables.costs().get(i);
            String name = "gen" + (i + 1);
            mistakes.attempt(row.line(), () -> readGenerator(name, row, cost));
        }
        for (int i = 0; i < tables.branches().size(); i++) {
            MatrixRow row = tables.branches().get(i);
            String name = "branch" + (i + 1);
            mistakes.attempt(row.line(), () -> readBranch(name, row));
        }
        mistakes.throwIfAny();
        tieReferences();
        return Network.builder(NETWORK, CARRIER)
                .physics(Network.Physics.DC)
                .nodes(buses.values().stream()
                        .filter(bus -> bus.type != ISOLATED)
                        .map(bus -> Node.builder(bus.name)
                                .components(bus.components)
                                .build())
                        .toList())
                .lines(lines)
                .build();
    }

    private void readBus(MatrixRow row) {
        int number = row.whole(0, "the bus number", 0, Integer.MAX_VALUE);
        int type = row.whole(BUS_TYPE, "the bus type", 1, ISOLATED);
        Bus bus = new Bus("bus" + number, type, type == REFERENCE ? row.number(BUS_ANGLE, "Va") : 0);
        Mistake.unless(buses.putIfAbsent(number, bus) == null, "bus " + number + " is listed twice");
        mistakes.origin(row.line(), "networks", NETWORK, "nodes", bus.name);
        addLoad(bus, "load", row.number(BUS_LOAD, "Pd"));
        addLoad(bus, "shunt", row.number(BUS_SHUNT, "Gs"));
    }

    private static void addLoad(Bus bus, String name, double load) {
        if (load != 0) {
            bus.components.add(Demand.builder(name, CARRIER).load(load).build());
        }
    }

    private void readGenerator(String name, MatrixRow row, MatrixRow costRow) {
        Bus bus = bus(row, 0, name);
        if (row.number(GEN_STATUS, "the status") <= 0 || bus.type == ISOLATED) {
            return;
        }
        double least = row.limit(GEN_MIN, "Pmin");
        double most = row.limit(GEN_MAX, "Pmax");
        if (least > most) {
            throw new Mistake(name + " has Pmin " + Words.spell(least) + " above Pmax " + Words.spell(most));
        }
        mistakes.origin(row.line(), "networks", NETWORK, "nodes", bus.name, "supplies", name);
        mistakes.attempt(costRow.line(), () -> {
            GeneratorCost cost = GeneratorCost.of(costRow);
            bus.components.add(Generators.between(
                            name,
                            CARRIER,
                            Profile.of(least),
                            Profile.of(most),
                            Profile.of(cost.linear()),
                            Profile.of(cost.quadratic()))
                    .standingCost(cost.constant())
                    .costCurve(cost.curve())
                    .build());
        });
    }

    private void readBranch(String name, MatrixRow row) {
        Bus from = bus(row, BranchTable.FROM, name);
        Bus to = bus(row, BranchTable.TO, name);
        if (row.whole(BranchTable.STATUS, "the status", 0, 1) == 1 && from.type != ISOLATED && to.type != ISOLATED) {
            lines.add(branches.line(row, name, from.name, to.name));
            mistakes.origin(row.line(), "networks", NETWORK, "lines", name);
            from.island().towardsRoot = to.island();
        }
    }

    /** Every reference bus has a fixed angle, which constrains the flows once an island has two. */
    private void tieReferences() {
        Map<Bus, Bus> firstOfIsland = new HashMap<>();
        for (Bus bus : buses.values()) {
            Bus first = bus.type == REFERENCE ? firstOfIsland.putIfAbsent(bus.island(), bus) : null;
            if (first != null) {
                lines.add(branches.tie(first.name, bus.name, first.angle - bus.angle));
            }
        }
    }

    private Bus bus(MatrixRow row, int column, String user) {
        int number = row.whole(column, "the bus number", 0, Integer.MAX_VALUE);
        Bus bus = buses.get(number);
        if (bus == null) {
            throw new Mistake(user + " is at bus " + number + ", which the bus table lacks");
        }
        return bus;
    }
}
