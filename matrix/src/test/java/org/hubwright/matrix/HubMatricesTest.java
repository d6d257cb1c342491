package org.hubwright.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hubwright.core.model.Converter.Adjustable.NONE;
import static org.hubwright.matrix.Hubs.assertEntries;
import static org.hubwright.matrix.Hubs.converter;
import static org.hubwright.matrix.Hubs.demand;
import static org.hubwright.matrix.Hubs.hub;
import static org.hubwright.matrix.Hubs.matrices;
import static org.hubwright.matrix.Hubs.supply;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Supply;
import org.hubwright.core.validation.InvalidInputException;
import org.junit.jupiter.api.Test;

class HubMatricesTest {
    private final HubMatrices cchp = matrices(Hubs.cchp(NONE, Hubs.CCHP_BRANCHES));

    @Test
    void explainsAnOverDeterminedHub() {
        HubMatrices hub = matrices(hub(
                "",
                supply("grid", "electricity"),
                supply("river", "cool"),
                converter("pump", "electricity", "heat", 3)
                        .input("cool", Port.efficiency(0.5))
                        .build(),
                demand("heating", "heat")));

        assertEntries(hub.h("pump"), new double[][] {{3, 0, 1}, {0, 1.5, 1}});
        assertThat(hub.coupling().conditions()).containsExactly("grid = 0.5 river");
        assertThat(hub.notes()).singleElement().asString().contains("over-determined", "grid = 0.5 river");
        assertThat(hub.freedom()).isEqualTo(new Freedom(0, -1, 0, 0, 1, 0, 0, 0));
    }

    @Test
    void explainsABadChoiceOfStates() {
        assertThatThrownBy(() -> cchp.coupling(List.of("chp -> lights")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("chp->lights.electricity = 0.3 gas");
        assertThatThrownBy(() -> cchp.coupling(List.of("v2", "v5")))
                .hasMessageContainingAll("warg->cold.cooling = 0.7 chp->warg.heat", "room for 1 state");
        assertThatThrownBy(() -> cchp.coupling(List.of("chp->wrag.heat")))
                .hasMessageContaining("did you mean 'chp->warg.heat'");
    }

    @Test
    void refusesFactorsThatDoNotSumToOne() {
        assertThatThrownBy(() -> cchp.factors(Map.of("v2", 0.5, "v3", 0.25))).hasMessageContaining("sum to 0.75");
        assertThatThrownBy(() -> cchp.factors(Map.of("v2", 1.5))).hasMessageContaining("from 0 to 1");
    }

    @Test
    void takesEfficienciesAtTheChosenStep() {
        Port varying = Port.builder().efficiency(Series.of(2, 4)).build();
        Hub.Builder site = hub(
                "",
                supply("grid", "electricity"),
                Converter.builder("pump")
                        .input("electricity", Port.FREE)
                        .output("heat", varying)
                        .build(),
                demand("heating", "heat"));
        HubMatrices hub = HubMatrices.of(Hubs.inCase(site, 2), "site");

        assertEntries(hub.coupling().matrix(), new double[][] {{2}});
        assertEntries(hub.at(1).coupling().matrix(), new double[][] {{4}});
    }

    @Test
    void salesBuildingsPipesAndNegativeLoadsHaveTheirPlaces() {
        HubMatrices hub = matrices(hub(
                "",
                Supply.builder("net", "hot").sell(Sale.builder().build()).build(),
                Demand.builder("works", "hot").load(-5).build(),
                Pipe.builder("main", "hot", "warm", 100, 0.2).build(),
                Building.builder("house", "warm", 1, 1).build()));

        assertThat(hub.coupling().matrix().rows()).containsExactly("net (sale)", "works", "house");
        assertThat(hub.coupling().matrix().columns()).startsWith("net", "works (feed-in)", "ΔE main");
        assertThat(hub.freedom().total()).isEqualTo(3);
    }

    @Test
    void aCurveHasOneFreeFlowAndARegionItsDimension() {
        Converter.Builder chp = Converter.builder("chp")
                .input("gas", Port.builder().points(List.of(40.0, 100.0, 95.0)).build())
                .output("heat", Port.builder().points(List.of(10.0, 50.0, 5.0)).build())
                .output("power", Port.builder().points(List.of(8.0, 30.0, 40.0)).build());
        Hub.Builder site = hub("", supply("gas", "gas"), demand("heating", "heat"), demand("lights", "power"));
        HubMatrices curve = matrices(site.build().toBuilder().add(chp.build()));
        HubMatrices region = matrices(site.add(chp.shape(Converter.Shape.REGION).build()));

        assertEntries(curve.coupling().matrix(), new double[][] {{0.5}, {0.3}});
        assertThat(curve.notes()).singleElement().asString().contains("chp", "largest point");
        assertThat(region.freedom().total()).isEqualTo(1);
        Matrix byHeat = region.coupling(List.of("chp -> heating")).matrix();
        assertThat(byHeat.times(100, 50)[1]).isCloseTo(30, withinPercentage(1e-9));
        assertThat(byHeat.times(95, 5)[1]).isCloseTo(40, withinPercentage(1e-9));
    }

    @Test
    void saysWhichPortHasNoBranch() {
        HubMatrices hub = matrices(Hubs.cchp(NONE, "gas>chp chp>warg chp>heating warg>cold"));

        assertThat(hub.notes()).anyMatch(note -> note.contains("chp.out.electricity"));
        assertThat(hub.coupling().conditions()).containsExactly("gas = 0");
    }

    @Test
    void aChainOfTwoThousandBranchesKeepsItsTinyGains() {
        int stages = 1000;
        Hub.Builder chain = hub("", supply("source", "c0"));
        for (int stage = 1; stage <= stages; stage++) {
            chain.add(
                    converter("k" + stage, "c" + (stage - 1), "c" + stage, 0.9).build());
            chain.add(demand("d" + stage, "c" + stage));
        }
        HubMatrices hub = matrices(chain);
        double last = 0.9 * Math.pow(0.9 * 0.75, stages - 1);
        Map<String, Double> shares = new HashMap<>();
        for (int stage = 1; stage < stages; stage++) {
            shares.put("v" + 2 * stage, 0.25);
        }

        assertThat(hub.links()).hasSize(2 * stages);
        assertThat(hub.freedom().total()).isEqualTo(stages - 1);
        assertThat(hub.coupling(hub.factors(shares)).get(stages - 1, 0)).isCloseTo(last, withinPercentage(1e-6));
    }
}
