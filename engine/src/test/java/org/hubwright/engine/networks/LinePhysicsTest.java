package org.hubwright.engine.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.engine.networks.Runs.ENGINE;
import static org.hubwright.engine.networks.Runs.assertNear;
import static org.hubwright.engine.networks.Runs.network;
import static org.hubwright.engine.networks.Runs.ofLine;
import static org.hubwright.engine.networks.Runs.ofNode;
import static org.hubwright.engine.networks.Runs.optimum;

import org.hubwright.core.model.Case;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.core.validation.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tiny networks whose optima follow by arithmetic. */
class LinePhysicsTest {
    private static final String TWO_NODES = """
            nodes: {a: {supplies: {cheap: {price: 10}}}, b: {supplies: {dear: {price: 30}}, demands: {town: {load: 90}}}},
            """;
    private static final String WELL_AND_CITY = """
            physics: gas,
            nodes: {
              a: {pressure: {min: 40, max: 50}, supplies: {cheap: {price: 10}}},
              b: {pressure: {min: 40, max: 70}, supplies: {dear: {price: 30}}, demands: {town: {load: 90}}}},
            """;

    private static Result solve(String keys) {
        return optimum(ENGINE.prices(true), network(1, keys));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from: a, to: b, max: 50, efficiency: 0.8 |  50 | 2000
            from: b, to: a, max: 50, efficiency: 0.8 | -50 | 2000
            from: b, to: a, one_way: true            |   0 | 2700
            from: b, to: a                           | -90 |  900
            from: a, to: b, invest: {yearly_cost: 100}                        | 90 | 1000
            from: a, to: b, max: 40, invest: {yearly_cost: 300, max_units: 5} | 80 | 1700
            from: a, to: b, max: 1, invest: {yearly_cost: 2, whole: false}    | 90 | 1080
            """)
    void transport(String line, double flow, double cost) {
        Result result = solve(TWO_NODES + "lines: {ab: {" + line + "}}");
        assertNear(result.objective(), cost, 1e-6);
        assertNear(ofLine(result, Quantity.LINE, "ab")[0], flow, 1e-6);
    }

    @Test
    void aLossyLineDoesNotBurnEnergyBothWays() {
        Result result = solve("""
                nodes: {a: {supplies: {paid: {price: -1, max: 100}}}, b: {demands: {town: {load: 9}}}},
                lines: {ab: {from: a, to: b, efficiency: 0.9}}""");
        assertNear(result.objective(), -10, 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reactance: 0.002                              | 45 | 1800
            reactance: 0.002, shift: -0.03                | 60 | 1500
            reactance: 0.002, angle: {max: 0.02}          | 30 | 2100
            reactance: -0.004                             | 22.5 | 2250
            reactance: -0.004, angle: {max: 0.02}         | 15 | 2400
            reactance: 0.002, invest: {yearly_cost: 100, max_units: 3} | 75 | 1500
            reactance: 0.002, invest: {yearly_cost: 400}  | 30 | 2100
            """)
    void dcBesideALineOfThirty(String second, double delivered, double cost) {
        Result result = solve("physics: dc, " + TWO_NODES
                + "lines: {first: {from: a, to: b, reactance: 0.001, max: 30}, second: {from: a, to: b, " + second
                + ", max: 100}}");
        double first = ofLine(result, Quantity.LINE, "first")[0];
        assertNear(result.objective(), cost, 1e-6);
        assertNear(first + ofLine(result, Quantity.LINE, "second")[0], delivered, 1e-6);
        assertNear(
                ofNode(result, Quantity.ANGLE, "a")[0] - ofNode(result, Quantity.ANGLE, "b")[0], 0.001 * first, 1e-6);
    }

    /** Without the compressor the pipe passes √(50² - 40²) = 30. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from: a, to: b                                           |  30 | 2100
            from: b, to: a                                           | -30 | 2100
            from: a, to: b, compressor: {max_ratio: 1.7, fuel: 0.1}  |  75 | 1275
            from: a, to: b, compressor: {max_pressure: 58}           |  42 | 1860
            from: a, to: b, compressor: {}                           |  90 |  900
            from: b, to: a, compressor: {max_ratio: 2}               |   0 | 2700
            from: a, to: b, invest: {yearly_cost: 500, max_units: 2} |  60 | 2500
            from: a, to: b, invest: {yearly_cost: 700}               |   0 | 2700
            from: a, to: b, invest: {yearly_cost: 100}, compressor: {max_pressure: 58} | 42 | 1960
            from: a, to: b, invest: {yearly_cost: 100}, compressor: {max_pressure: 30} |  0 | 2700
            """)
    void gas(String line, double flow, double cost) {
        Result result = solve(WELL_AND_CITY + "lines: {ab: {k: 1, " + line + "}}");
        assertNear(result.objective(), cost, 1e-4);
        assertThat(ofLine(result, Quantity.LINE, "ab")[0]).isCloseTo(flow, within(0.01));
    }

    @Test
    void aCompressorsFuelIsInThePrice() {
        Result result =
                solve(WELL_AND_CITY + "lines: {ab: {from: a, to: b, k: 9, compressor: {max_ratio: 2, fuel: 0.1}}}");
        assertNear(ofNode(result, Quantity.PRICE, "b")[0], 11, 1e-6);
    }

    @Test
    void parallelPipesShareAFlowByTheirK() {
        Result result = solve(WELL_AND_CITY + "lines: {thin: {from: a, to: b, k: 2}, wide: {from: b, to: a, k: 4}}");
        assertNear(ofLine(result, Quantity.LINE, "thin")[0], 30, 1e-3);
        assertNear(ofLine(result, Quantity.LINE, "wide")[0], -60, 1e-3);
    }

    @Test
    void aBigMThatDoesNotFollowIsAskedFor() {
        Case input = network(1, """
                physics: dc,
                nodes: {a: {supplies: {x: {price: 1}}}, b: {supplies: {y: {price: 9, sell: {price: 0}}}}},
                lines: {ab: {from: a, to: b, reactance: 1, invest: {yearly_cost: 1}}}""");
        assertThatThrownBy(() -> ENGINE.solve(input))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("net.ab", "set max");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            transport | {}                  | ac: {from: a, to: c}               | 90 kW | nothing feeds the island of node b in net
            dc        | {}                  | bc: {from: b, to: c, reactance: 1} | 90 kW | nothing feeds the island of the nodes b, c in net
            transport | {}                  | ab: {from: a, to: b, max: 50}      | 40 kW | the line ab is at its max
            transport | {}                  | ba: {from: b, to: a, one_way: true} | 90 kW | the line ba runs only the other way
            dc        | {}                  | ab: {from: a, to: b, reactance: 0.01, angle: {max: 0.5}} | 40 kW | the angles and loop flows of net
            gas       | {pressure: {min: 40, max: 50}} | ab: {from: a, to: b, k: 1} | 60 kW | the pressures of net let no more through
            """)
    void aShortageIsExplained(String physics, String node, String lines, String amount, String cause) {
        String keys = node.substring(1, node.length() - 1) + (node.length() > 2 ? ", " : "");
        Result result = ENGINE.solve(network(
                1,
                "physics: " + physics + ", nodes: {a: {" + keys + "supplies: {plant: {price: 1}}}, b: {" + keys
                        + "demands: {town: {load: 90}}}, c: " + node + "}, lines: {" + lines + "}"));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("net.b.town", amount, cause));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            physics: gas, nodes: {a: {pressure: {min: 60, max: 70}}, b: {pressure: {max: 50}}}, lines: {ab: {from: a, to: b, k: 1}} | needs a pressure
            physics: dc, nodes: {a: {}, b: {}}, lines: {p: {from: a, to: b, reactance: 0.01, max: 1}, q: {from: a, to: b, reactance: 0.01, shift: 0.1}} | net.p must carry 4 kW more than its max
            """)
    void limitsThatThePhysicsCannotKeepAreNamed(String keys, String finding) {
        Result result = ENGINE.solve(network(1, keys));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.findings()).extracting(Finding::message).anyMatch(message -> message.contains(finding));
    }
}
