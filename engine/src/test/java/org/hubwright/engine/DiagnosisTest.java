package org.hubwright.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hubwright.engine.Solves.EXACT;
import static org.hubwright.engine.Solves.site;
import static org.hubwright.engine.Solves.solve;

import java.util.List;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.Cases;
import org.junit.jupiter.api.Test;

class DiagnosisTest {
    private static List<String> findings(Result result, Status status) {
        assertThat(result.status()).isEqualTo(status);
        return result.findings().stream().map(Finding::message).toList();
    }

    private static List<String> infeasible(int steps, String sections) {
        return findings(solve(steps, sections), Status.INFEASIBLE);
    }

    @Test
    void aShortfallSaysWhatWhereWhenAndWhy() {
        assertThat(infeasible(3, """
                supplies: {gas: {carrier: gas}}
                converters: {boiler: {in: gas, out: {heat: {efficiency: 0.9, max: 40}}}}
                demands: {rooms: {carrier: heat, load: [10, 47, 20]}}
                """)).containsExactly("site.rooms lacks 7 kW of heat in step 2; boiler is at its max");
    }

    @Test
    void theCauseIsFollowedUpstream() {
        assertThat(infeasible(2, """
                supplies: {gas: {carrier: gas, max: 10}}
                converters: {boiler: {in: gas, out: {heat: 0.5}}}
                demands: {rooms: {carrier: heat, load: [6, 8]}}
                """))
                .containsExactly(
                        "site.rooms lacks 3 kW of heat in step 2, the worst of 2 steps from step 1 on (4 kWh in all); gas is at its max");
    }

    @Test
    void aCapIsBlamedBeforeTheDemand() {
        Result result = EXACT.solve(site("time: {steps: 2}\nlimits: {emissions: 15}", """
                supplies: {coal: {carrier: power, emissions: 1}}
                demands: {load: {carrier: power, load: 10}}
                """));
        assertThat(findings(result, Status.INFEASIBLE)).containsExactly("the cap of 15 on emissions is too low by 5");
    }

    @Test
    void aMustTakeSourceWithNowhereToGoIsNamed() {
        assertThat(infeasible(1, """
                supplies: {river: {carrier: power, min: 9, max: 9}}
                demands: {load: {carrier: power, load: 4}}
                """)).containsExactly("site has no use for 5 kW of power in step 1; river gives 9 kW");
    }

    @Test
    void aStoreCannotHideAnExcessByGoingBothWays() {
        assertThat(infeasible(1, """
                supplies: {river: {carrier: power, min: 9, max: 9}}
                storages: {store: {carrier: power, capacity: 0, charge: {efficiency: 0.5, max: 100}}}
                demands: {load: {carrier: power, load: 4}}
                """)).singleElement().asString().contains("no use for 5 kW");
    }

    @Test
    void aComfortBandThatCannotBeHeldNamesTheBuilding() {
        assertThat(infeasible(1, """
                supplies: {plant: {carrier: heat, max: 15}}
                buildings: {office: {carrier: heat, capacitance: 5, resistance: 1, outdoor: 0, indoor: {min: 20, max: 22}}}
                """))
                .anySatisfy(finding -> assertThat(finding).contains("site.office", " K", "plant is at its max"));
    }

    @Test
    void aFinalLevelOutOfReachNamesTheStore() {
        assertThat(infeasible(2, """
                supplies: {grid: {carrier: power}}
                storages: {store: {carrier: power, capacity: 50, initial: 0, final: 30, charge: {max: 10}}}
                """)).containsExactly("site.store ends 10 kWh below its final level in step 2");
    }

    @Test
    void aListedWiringIsDiagnosedToo() {
        assertThat(infeasible(1, """
                supplies: {a: {carrier: power}, b: {carrier: power}}
                demands: {x: {carrier: power, load: 5}, y: {carrier: power, load: 5}}
                branches: [{from: a, to: x, max: 2}, a -> y, b -> y]
                """))
                .containsExactly("site.x lacks 3 kW of power in step 1; the branch a -> x is at its max");
    }

    @Test
    void anUnboundedCaseNamesItsFlows() {
        Result result = solve(2, """
                supplies: {cheap: {carrier: gas, price: 1}, market: {carrier: power, price: 9, sell: {price: [1, 5]}}}
                converters: {engine: {in: gas, out: {power: 0.5}}}
                """);
        assertThat(findings(result, Status.UNBOUNDED))
                .contains(
                        "site.cheap can give ever more gas in step 2",
                        "site.market can take ever more power in step 2");
    }

    @Test
    void anUnboundedRelaxationOfAnInfeasibleCaseIsInfeasible() {
        assertThat(infeasible(1, """
                supplies:
                  cheap: {carrier: power, price: 1}
                  market: {carrier: power, max: 0, sell: {price: 5}}
                  river: {carrier: heat, min: 9, max: 9}
                storages: {store: {carrier: heat, capacity: 0, charge: {efficiency: 0.5, max: 100}}}
                """)).singleElement().asString().contains("no use for 9 kW of heat");
    }

    @Test
    void aRampOrARivalIsNamedAsTheCause() {
        assertThat(infeasible(2, """
                supplies: {plant: {carrier: power, ramp_up: 2}}
                demands: {load: {carrier: power, load: [1, 10]}}
                """))
                .containsExactly("site.load lacks 7 kW of power in step 2; plant is at its ramp_up");
        assertThat(infeasible(1, """
                supplies: {grid: {carrier: power}}
                converters: {heater: {in: power, out: heat, excludes: chiller}, chiller: {in: power, out: cold}}
                demands: {rooms: {carrier: heat, load: 10}, servers: {carrier: cold, load: 7}}
                """))
                .containsExactly("site.servers lacks 7 kW of cold in step 1; chiller cannot run while heater does");
    }

    @Test
    void aMissingBigMIsAskedForWhereBranchingIsTooMuchWork() {
        assertThatThrownBy(() -> solve(48, """
                supplies: {grid: {carrier: power, price: -1}}
                storages: {battery: {carrier: power, charge: {efficiency: 0.5}}}
                demands: {load: {carrier: power, load: 10, surplus_cost: 5}}
                """))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("site.battery", "set charge.max");
    }

    @Test
    void aStoreWithNothingToFeedInAStepDoesNotBreakTheSearchForTheCause() {
        Result result = EXACT.solve(Cases.parse("""
                format: 1
                time: {steps: 2}
                networks:
                  net:
                    carrier: e
                    nodes:
                      n0: {supplies: {g: {}}, storages: {b: {capacity: 18000000, charge: {efficiency: v0}}}}
                      n1: {demands: {d: {load: v1}}}
                      n3: {}
                    lines: {l0: {from: n1, to: n0, one_way: true}, l2: {from: n3, to: n1}}
                scenarios:
                  s0: {series: {v0: [0.71, 0.61], v1: [1000000, -4000000]}}
                  s1: {series: {v0: [0.67, 0.87], v1: [3000000, -1000000]}}
                """));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.findings()).isNotEmpty();
    }
}
