package org.hubwright.engine.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hubwright.engine.networks.Runs.ENGINE;
import static org.hubwright.engine.networks.Runs.assertNear;
import static org.hubwright.engine.networks.Runs.optimum;

import org.hubwright.core.model.Case;
import org.hubwright.core.model.Storage;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.Hubwright;
import org.hubwright.engine.Solves;
import org.hubwright.io.Cases;
import org.hubwright.networks.generator.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlmassalkhiTest {
    private static final Hubwright PAPER = ENGINE.formulation("almassalkhi");

    private static Case hub(String keys) {
        return Cases.parse("""
                format: 1
                time: {steps: 3}
                hubs:
                  site: {
                    supplies: {grid: {carrier: power, price: [1, 9, 4], max: 30, sell: {price: 2, max: 3}}, main: {carrier: gas, price: 2}},
                    demands: {lights: {carrier: power, load: [2, 4, 3]}, rooms: {carrier: heat, load: [3, 5, 2]}},
                    %s}
                """.formatted(keys));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "converters: {chp: {in: gas, out: {power: 0.3, heat: [0.4, 0.5, 0.4]}}, boiler: {in: {gas: 0.9}, out: heat}},"
                        + " storages: {cell: {carrier: power, capacity: 4, charge: {efficiency: 0.9}}, tank: {carrier: heat, capacity: 2}}",
                "converters: {pump: {in: power, out: {heat: {efficiency: 3, min: 4}}, commitment: {start_cost: 1}}},"
                        + " storages: {cell: {carrier: power, capacity: 4}, tank: {carrier: heat, capacity: 9}}",
                "converters: {chp: {in: gas, out: {power: 0.3, heat: 0.4}}, pump: {in: power, out: {heat: 3}}},"
                        + " storages: {cell: {carrier: power, capacity: 4}}, branches: [main -> chp, grid -> pump, grid -> cell,"
                        + " cell -> pump, grid -> lights, cell -> lights, chp -> lights, chp -> rooms, {from: pump, to: rooms, max: 4}]",
                "converters: {boiler: {in: gas, out: {steam: 0.9}}, exchanger: {in: steam, out: {heat: 0.8}}}"
            })
    void agreesWithTheLeanestForm(String keys) {
        assertNear(
                optimum(PAPER, hub(keys)).objective(),
                optimum(ENGINE, hub(keys)).objective(),
                2e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            converters: {chp: {in: gas, out: {power: 0.3, heat: 0.4}}, pump: {in: power, out: {heat: 3}}} | chp can feed pump with power
            converters: {mix: {in: {gas: 1, power: 9}, out: heat}}                                        | mix has 2 inputs
            converters: {chp: {in: gas, out: {power: 0.3, heat: 0.4}, adjustable: out}}                   | outputs of chp is adjustable
            converters: {boiler: {in: {gas: {points: [0, 9]}}, out: {heat: {points: [0, 8]}}}}            | boiler runs on operating points
            storages: {rod: {capacity: 9, charge: {carrier: power}, discharge: {carrier: heat}}}          | rod takes one carrier and gives another
            converters: {boiler: {in: gas, out: heat}}, storages: {tank: {carrier: heat, capacity: 9}}, branches: [grid -> lights, main -> boiler, boiler -> tank, tank -> rooms] | no branch boiler -> rooms
            """)
    void namesWhyAHubHasAnotherShape(String keys, String reason) {
        assertThatThrownBy(() -> PAPER.solve(hub(keys)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("the hub site", reason);
    }

    @Test
    void hasABinaryForEachStoreAndStep() {
        Case input = new RandomNetworks(1, 8, 3, true).generate();
        long stores = input.hubs().stream()
                .flatMap(hub -> hub.components().stream())
                .filter(Storage.class::isInstance)
                .count();
        assertThat(optimum(PAPER.gap(1e-4), input).run().size().integers())
                .isPositive()
                .isEqualTo(3 * stores);
    }

    @ParameterizedTest
    @ValueSource(strings = {"network.yaml", "formats/coupled.ehn"})
    void takesTheExamples(String file) {
        Case input = Cases.read(Solves.example(file));
        assertNear(
                optimum(PAPER.gap(1e-4), input).objective(),
                optimum(ENGINE.gap(1e-4), input).objective(),
                2e-4);
    }
}
