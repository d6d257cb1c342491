package org.hubwright.cli;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small cases for what the examples do not show in a report. */
final class ReportCases {
    static final String MARKUP = "</script><img src=x onerror=alert(1)><!--{a|b}$&%s";

    /** The markup names the case, a hub, a carrier, a converter, a scenario, a network, a node and a line. */
    static final String HOSTILE = """
            format: 1
            name: "@"
            units: {currency: "@"}
            time: {steps: 2}
            scenarios: {"@": {weight: 2}, __proto__: {}}
            networks:
              "@ net":
                carrier: "@"
                nodes: {"@": {supplies: {constructor: {price: [1, 2]}}}, __proto__: {}}
                lines: {"@": {from: "@", to: __proto__, max: 9, efficiency: 0.9}}
            hubs:
              "@":
                connections: {__proto__: {network: "@ net", node: __proto__, direction: in}}
                converters: {"@": {in: {"@": {points: [0, 4, 8]}}, out: {heat: {points: [0, 3, 7]}}}}
                demands: {toString: {carrier: heat, load: [3, 5]}}
            """.replace("@", MARKUP);

    /** The boiler burns 125 to give 100. The tank starts with 40, of which 20 arrive, and must end with none. */
    static final String LOSSES = """
            format: 1
            time: {step: 1h}
            hubs:
              site:
                supplies: {gas: {carrier: gas, price: 1}}
                converters: {boiler: {in: gas, out: {heat: 0.8}}}
                storages: {tank: {carrier: heat, capacity: 40, initial: 40, final: 0, discharge: {efficiency: 0.5}}}
                demands: {rooms: {carrier: heat, load: [50, 70]}}
            """;

    static final String TOO_COLD = """
            format: 1
            time: {step: 1h}
            hubs:
              site:
                supplies: {plant: {carrier: heat, max: 80}}
                demands: {rooms: {carrier: heat, load: [50, 95, 60]}}
            """;

    static final String MONEY_PUMP = """
            format: 1
            time: {steps: 1}
            hubs:
              site:
                supplies:
                  cheap: {carrier: power, price: 1}
                  dear: {carrier: power, max: 0, sell: {price: 2}}
            """;

    /** The plan builds one store, which takes in 12 on each of two sunny days and gives 24 on the dark one. */
    static final String SEASONS = """
            format: 1
            time: {steps: 2, step: 12h}
            finance: {interest: 0, lifetime: 1}
            scenarios:
              sunny: {series: {sun: [1, 0], load: [0, 0]}}
              dark: {series: {sun: [0, 0], load: [1, 1]}}
            calendar: [sunny, sunny, dark]
            hubs:
              site:
                supplies: {pv: {carrier: power, max: sun}, diesel: {carrier: power, price: 9, invest: {cost: 999}, max: 5}}
                storages: {store: {carrier: power, capacity: 24, invest: {cost: 7}}}
                demands: {home: {carrier: power, load: load}}
            """;

    /** Five weeks of hours, within which the clocks go forward. The load is the step's number. */
    static final String WEEKS = """
            format: 1
            time: {start: "2025-03-10T00:00", zone: Europe/Berlin}
            hubs:
              site:
                supplies: {grid: {carrier: power, price: 1}}
                demands: {home: {carrier: power, load: [%s]}}
            """.formatted(
                    IntStream.rangeClosed(1, 839).mapToObj(Integer::toString).collect(Collectors.joining(",")));

    /** The direct line carries two thirds of the cheap plant's 90, which is its limit. */
    static final String TRIANGLE = """
            format: 1
            time: {steps: 1}
            networks:
              power:
                carrier: electricity
                physics: dc
                nodes:
                  a: {supplies: {plant: {price: 10}}}
                  b: {}
                  c: {supplies: {plant: {price: 50}}, demands: {town: {load: 100}}}
                lines:
                  ab: {from: a, to: b, reactance: 0.001, max: 120}
                  bc: {from: b, to: c, reactance: 0.001}
                  ca: {from: c, to: a, reactance: 0.001, max: 60}
            """;

    private ReportCases() {}
}
