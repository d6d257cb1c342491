package org.hubwright.formulation.tck;

import java.util.List;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Status;
import org.hubwright.io.Cases;

/** A tiny case that tries one duty of a formulation, with its optimum worked out by arithmetic. */
record WorkedCase(String name, Case input, Status status, double optimum) {
    private static final String TWO_SUPPLIES = """
            supplies: {cheap: {carrier: power, price: 1, max: 6}, dear: {carrier: power, price: 3, max: 50}}
            demands: {load: {carrier: power, load: 10}}
            """;

    static final WorkedCase MERIT_ORDER = optimal("merit order", 6 + 4 * 3, TWO_SUPPLIES);

    static final List<WorkedCase> ALL = List.of(
            MERIT_ORDER,
            optimal("a source without branches gives nothing", 10 * 3, TWO_SUPPLIES + "branches: [dear -> load]"),
            optimal(
                    "a branch's limit and cost",
                    2 * 1.5 + 8 * 3,
                    TWO_SUPPLIES + "branch_rules: [{from: cheap, to: load, max: 2, cost: 0.5}]"),
            optimal("a sink without branches takes nothing", 4 * 7, """
                    supplies: {grid: {carrier: power, price: 1, max: 50}}
                    demands: {near: {carrier: power, load: 0}, far: {carrier: power, load: 4, unserved_cost: 7}}
                    branches: [grid -> near]
                    """),
            optimal("no flow runs backwards", 5 * 1 + 5 * 3, """
                    supplies: {cheap: {carrier: power, price: 1, max: 50}, dear: {carrier: power, price: 3, max: 50}}
                    demands: {near: {carrier: power, load: 5}, far: {carrier: power, load: 5}}
                    branches: [cheap -> near, dear -> near, dear -> far]
                    """),
            optimal("no energy vanishes at a negative price", -2 * 10, """
                    supplies: {grid: {carrier: power, price: -2, max: 50}}
                    demands: {load: {carrier: power, load: 10}}
                    """),
            optimal("coupled outputs", 20 * 1 + (10 - 20 * 0.3) * 5, """
                    supplies: {gas: {carrier: gas, price: 1, max: 99}, grid: {carrier: power, price: 5, max: 99}}
                    converters: {chp: {in: gas, out: {power: 0.3, heat: 0.4}}}
                    demands: {lights: {carrier: power, load: 10}, heating: {carrier: heat, load: 8}}
                    """),
            optimal("converters in a row", 21 / 0.7 / 0.8, """
                    supplies: {gas: {carrier: gas, price: 1, max: 99}}
                    converters: {boiler: {in: gas, out: {heat: 0.8}}, absorber: {in: heat, out: {cold: 0.7}}}
                    demands: {cooling: {carrier: cold, load: 21}}
                    """),
            optimal("a curve that is not convex", 10, """
                    supplies: {gas: {carrier: gas, price: 1, max: 99}}
                    converters: {boiler: {in: {gas: {points: [0, 10, 12]}}, out: {heat: {points: [0, 4, 10]}}}}
                    demands: {heating: {carrier: heat, load: 4}}
                    """),
            optimal("a storage carries energy to the dear step", 4 / 0.8, """
                    supplies: {grid: {carrier: power, price: [1, 9], max: 50}}
                    storages: {battery: {carrier: power, capacity: 20, initial: 0, charge: {efficiency: 0.8}}}
                    demands: {load: {carrier: power, load: [0, 4]}}
                    """),
            optimal("whole units are built", 2 * 2 + 10 * 1, """
                    supplies:
                      grid: {carrier: power, price: 3, max: 50}
                      engine: {carrier: power, price: 1, max: 6, invest: {yearly_cost: 2, max_units: 3}}
                    demands: {load: {carrier: power, load: 10}}
                    """),
            new WorkedCase("too little supply", site("""
                    supplies: {grid: {carrier: power, max: 9}}
                    demands: {load: {carrier: power, load: 10}}
                    """), Status.INFEASIBLE, Double.NaN),
            new WorkedCase("a hub on a network", Cases.parse("""
                    format: 1
                    time: {steps: 1}
                    hubs:
                      site:
                        supplies: {own: {carrier: power, price: 3, max: 50}}
                        connections: {feed: {network: grid, node: b, direction: in}}
                        demands: {load: {carrier: power, load: 10}}
                    networks:
                      grid:
                        carrier: power
                        nodes: {a: {supplies: {dam: {price: 1}}}, b: {}}
                        lines: {ab: {from: a, to: b, max: 7}}
                    """), Status.OPTIMAL, 7 + 3 * 3));

    private static WorkedCase optimal(String name, double optimum, String hub) {
        return new WorkedCase(name, site(hub), Status.OPTIMAL, optimum);
    }

    /** A hub has one step, or two if it has a storage. */
    private static Case site(String hub) {
        int steps = hub.contains("storages") ? 2 : 1;
        return Cases.parse("format: 1\ntime: {steps: " + steps + "}\nhubs:\n  site:\n" + hub.indent(4));
    }
}
