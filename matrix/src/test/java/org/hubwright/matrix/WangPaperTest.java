package org.hubwright.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubwright.core.model.Converter.Adjustable.NONE;
import static org.hubwright.core.model.Converter.Adjustable.OUT;
import static org.hubwright.matrix.Hubs.AB;
import static org.hubwright.matrix.Hubs.C;
import static org.hubwright.matrix.Hubs.CCHP_BRANCHES;
import static org.hubwright.matrix.Hubs.Q;
import static org.hubwright.matrix.Hubs.R;
import static org.hubwright.matrix.Hubs.TRIGENERATION_BRANCHES;
import static org.hubwright.matrix.Hubs.W;
import static org.hubwright.matrix.Hubs.WQ;
import static org.hubwright.matrix.Hubs.assertEntries;
import static org.hubwright.matrix.Hubs.matrices;
import static org.hubwright.matrix.Hubs.row;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The numbered equations of Wang et al. (2019), entry by entry. */
class WangPaperTest {
    private final HubMatrices cchp = matrices(Hubs.cchp(NONE, CCHP_BRANCHES));
    private final HubMatrices trigeneration = matrices(Hubs.trigeneration(TRIGENERATION_BRANCHES));

    @Test
    void incidenceAndCharacteristicMatrices7And9And11And17() {
        assertEntries(cchp.a("chp"), new double[][] {{1, 0, 0, 0, 0}, {0, -1, -1, 0, 0}, {0, 0, 0, -1, 0}});
        assertEntries(cchp.h("warg"), new double[][] {{R, 1}});
        assertEntries(cchp.h("chp"), new double[][] {{Q, 1, 0}, {W, 0, 1}});
        assertEntries(cchp.h("chp").times(cchp.a("chp")), new double[][] {{Q, -1, -1, 0, 0}, {W, 0, 0, -1, 0}});
    }

    @Test
    void flowEquations19And26And27And40() {
        assertEntries(cchp.z(), new double[][] {{Q, -1, -1, 0, 0}, {W, 0, 0, -1, 0}, {0, R, 0, 0, -1}});
        assertEntries(cchp.x(), new double[][] {{1, 0, 0, 0, 0}});
        assertEntries(cchp.y(), new double[][] {{0, 0, 0, 0, 1}, {0, 0, 1, 0, 0}, {0, 0, 0, 1, 0}});
        assertEntries(
                cchp.q(), new double[][] {{1, 0, 0, 0, 0}, {Q, -1, -1, 0, 0}, {W, 0, 0, -1, 0}, {0, R, 0, 0, -1}});
        assertEntries(cchp.r(), new double[][] {{-1}, {0}, {0}, {0}});
    }

    @Test
    void couplingWithAState41() {
        Coupling coupling = cchp.coupling();

        assertThat(coupling.matrix().columns()).containsExactly("gas", "chp->warg.heat");
        assertEntries(coupling.matrix(), new double[][] {{0, R}, {Q, -1}, {W, 0}});
        assertThat(cchp.freedom()).isEqualTo(new Freedom(1, 0, 1, 0, 0, 0, 1, 0));
        assertThat(cchp.notes()).isEmpty();
    }

    @Test
    void extractionChp13And42() {
        HubMatrices hub = matrices(Hubs.cchp(OUT, CCHP_BRANCHES));

        assertEntries(hub.h("chp"), new double[][] {{1, 1 / Q, 1 / W}});
        assertEntries(hub.q(), new double[][] {{1, 0, 0, 0, 0}, {1, -1 / Q, -1 / Q, -1 / W, 0}, {0, R, 0, 0, -1}});
        assertThat(hub.freedom()).isEqualTo(new Freedom(2, 1, 1, 0, 0, 0, 2, 0));
        assertThat(row(hub.symbolicCoupling(List.of()).orElseThrow(), 1))
                .containsExactly("η[chp,heat]", "-1", "-η[chp,heat]/η[chp,electricity]");
    }

    @Test
    void dispatchFactors43And44() {
        DispatchFactors factors = cchp.factors(Map.of("chp -> warg", 0.25));

        assertEntries(
                cchp.z(factors),
                new double[][] {{Q, -1, -1, 0, 0}, {W, 0, 0, -1, 0}, {0, R, 0, 0, -1}, {0, -0.75, 0.25, 0, 0}});
        assertEntries(cchp.coupling(factors), new double[][] {{Q * 0.25 * R}, {Q * 0.75}, {W}});
        SymbolicMatrix symbols = MultiStepModel.of(cchp).symbolicProduct().orElseThrow();
        assertThat(symbols.text(0, 0)).isEqualTo("η[chp,heat]·α[chp→warg]·η[warg]");
        assertThat(symbols.text(1, 0)).isEqualTo("η[chp,heat]·α[chp→heating]");
        assertThat(symbols.latex(2, 0)).isEqualTo("\\eta_{\\text{chp,electricity}}");
    }

    @Test
    void storage49To52AddsTwoDegreesOfFreedom() {
        HubMatrices hub = matrices(Hubs.cchp(
                NONE,
                "gas>chp chp>ts chp>warg ts>warg chp>heating chp>lights warg>cold",
                Hubs.store("ts", "heat", 0.9, 0.8).build()));

        assertEntries(hub.a("ts"), new double[][] {{0, 1, 0, 0, 0, 0, 0}, {0, 0, 0, -1, 0, 0, 0}});
        assertEntries(hub.h("ts"), new double[][] {{0.9, 1 / 0.8}});
        assertThat(hub.q().toArray()[1]).containsExactly(0, 0.9, 0, -1 / 0.8, 0, 0, 0);
        assertThat(hub.r().columns()).containsExactly("gas", "ΔE ts");
        assertThat(hub.freedom().total()).isEqualTo(3);
    }

    @Test
    void demandResponse78And80() {
        HubMatrices hub = matrices(Hubs.cchp(NONE, CCHP_BRANCHES + " chp>wq wq>heating", Hubs.response()));

        assertEntries(hub.z(), new double[][] {
            {Q, -1, -1, 0, 0, 0, 0}, {W, 0, 0, -1, 0, -1, 0}, {0, R, 0, 0, -1, 0, 0}, {0, 0, 0, 0, 0, WQ, -1}
        });
        assertEntries(hub.coupling().matrix(), new double[][] {{0, R, 0}, {Q, -1, WQ}, {W, 0, -1}});
        assertThat(hub.freedom()).isEqualTo(new Freedom(2, 0, 2, 0, 0, 1, 1, 0));
    }

    @Test
    void trigeneration86And87() {
        assertEntries(
                trigeneration.x(),
                new double[][] {{1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}, {0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0}});
        assertEntries(trigeneration.y(), new double[][] {
            {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0},
            {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1},
            {0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0}
        });
        // The paper swaps the CHP's two efficiencies here: v5 and v6 are electricity.
        assertEntries(trigeneration.z(), new double[][] {
            {0, 0, W, 0, -1, -1, 0, 0, 0, 0, 0, 0},
            {0, 0, Q, 0, 0, 0, -1, -1, 0, 0, 0, 0},
            {0, 0, 0, AB, 0, 0, 0, 0, -1, -1, 0, 0},
            {0, C, 0, 0, C, 0, 0, 0, 0, 0, -1, 0},
            {0, 0, 0, 0, 0, 0, 0, R, R, 0, 0, -1}
        });
    }

    @Test
    void trigenerationCoupling90() {
        List<String> states = List.of("v2", "v3", "v5", "v7", "v9");

        assertEntries(trigeneration.coupling(states).matrix(), new double[][] {
            {1, 0, -1, W, -1, 0, 0}, {0, 0, C, Q * R, C, -R, R}, {0, AB, 0, -AB, 0, 1, -1}
        });
        assertThat(row(trigeneration.symbolicCoupling(states).orElseThrow(), 1))
                .containsExactly("0", "0", "η[cerg]", "η[chp,heat]·η[warg]", "η[cerg]", "-η[warg]", "η[warg]");
        assertThat(trigeneration.freedom().total()).isEqualTo(5);
    }

    @Test
    void storageAndDemandResponseGiveNineDegreesOfFreedom() {
        HubMatrices hub = matrices(Hubs.trigeneration(
                TRIGENERATION_BRANCHES + " chp>ts ts>warg ts>heating chp>wq wq>heating",
                Hubs.store("ts", "heat", 0.95, 0.95).build(),
                Hubs.response()));

        assertThat(hub.freedom()).isEqualTo(new Freedom(9, 0, 8, 1, 0, 1, 8, 0));
        assertThat(hub.coupling().matrix().columns()).hasSize(2 + 9).contains("ΔE ts");
    }
}
