package org.hubwright.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hubwright.core.model.Converter.Adjustable.NONE;
import static org.hubwright.matrix.Hubs.assertEntries;
import static org.hubwright.matrix.Hubs.converter;
import static org.hubwright.matrix.Hubs.demand;
import static org.hubwright.matrix.Hubs.hub;
import static org.hubwright.matrix.Hubs.matrices;
import static org.hubwright.matrix.Hubs.row;

import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Supply;
import org.junit.jupiter.api.Test;

class MultiStepModelTest {
    @Test
    void layersByLongestPathWithVirtualNodes() {
        MultiStepModel model = MultiStepModel.of(matrices(Hubs.cchp(NONE, Hubs.CCHP_BRANCHES)));

        assertThat(model.layers())
                .containsExactly(
                        List.of("gas"),
                        List.of("chp.out.heat", "chp.out.electricity"),
                        List.of("warg.out.cooling", "chp->heating.heat (virtual)", "chp->lights.electricity (virtual)"),
                        List.of("cold", "heating", "lights"));
        assertThat(model.virtualNodes()).isEqualTo(2);
        SymbolicMatrix second = model.symbolicSteps().get(1);
        assertThat(row(second, 0)).containsExactly("α[chp→warg]·η[warg]", "0");
        assertThat(row(second, 2)).containsExactly("0", "1");
    }

    @Test
    void closesTheLoopOfAnElectrolyserAndAFuelCellInATwoWayHub() {
        HubMatrices hub = matrices(hub(
                "",
                Supply.builder("grid", "electricity")
                        .sell(Sale.builder().build())
                        .build(),
                converter("ec", "electricity", "hydrogen", 0.5).build(),
                converter("fc", "hydrogen", "electricity", 0.4).build(),
                demand("cars", "hydrogen")));
        MultiStepModel model = MultiStepModel.of(hub);
        DispatchFactors halves = hub.factors(Map.of());

        assertThat(model.backwardBranches().stream().map(Link::toString))
                .containsExactly("fc->grid.electricity", "fc->ec.electricity");
        assertThat(model.symbolicProduct().orElseThrow().text(0, 0)).isEqualTo("η[ec]·α[ec→fc]·η[fc]·ᾱ[fc→grid]");
        // Of what the electrolyser takes, 0.5 × 0.5 × 0.4 × 0.5 = 0.05 comes back.
        assertEntries(model.steps(halves).get(0), new double[][] {{1}, {0.05 / 0.95}});
        assertEntries(model.product(halves), new double[][] {{0.05 / 0.95}, {0.25 / 0.95}});
    }

    @Test
    void explainsALoopThatSustainsItself() {
        HubMatrices hub = matrices(hub(
                "",
                Hubs.supply("net", "heat"),
                converter("pump", "heat", "heat", 2).build(),
                demand("load", "heat")));
        DispatchFactors halves = hub.factors(Map.of());

        assertThatThrownBy(() -> MultiStepModel.of(hub).product(halves)).hasMessageContaining("sustains itself");
        assertThatThrownBy(() -> hub.coupling(halves)).hasMessageContaining("sustains itself");
    }
}
