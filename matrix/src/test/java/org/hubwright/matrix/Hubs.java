package org.hubwright.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.TimeAxis;

/** The papers' hubs, and short ways to write others. */
final class Hubs {
    static final double Q = 0.4;
    static final double W = 0.3;
    static final double R = 0.7;
    static final double AB = 0.8;
    static final double C = 3;
    static final double WQ = 2;
    static final String CCHP_BRANCHES = "gas>chp chp>warg chp>heating chp>lights warg>cold";
    static final String TRIGENERATION_BRANCHES = "grid>lights grid>cerg gas>chp gas>ab chp>cerg chp>lights chp>heating"
            + " chp>warg ab>warg ab>heating cerg>cold warg>cold";

    private Hubs() {}

    /** Figure 1 of Wang et al. (2019), with further components. */
    static Hub.Builder cchp(Converter.Adjustable adjustable, String branches, Component... more) {
        Hub.Builder hub = hub(
                branches,
                supply("gas", "gas"),
                converter("chp", "gas", "heat", Q)
                        .output("electricity", Port.efficiency(W))
                        .adjustable(adjustable)
                        .build(),
                converter("warg", "heat", "cooling", R).build(),
                demand("cold", "cooling"),
                demand("heating", "heat"),
                demand("lights", "electricity"));
        Arrays.stream(more).forEach(hub::add);
        return hub;
    }

    /** Figure 6 of Wang et al. (2019), with further components. */
    static Hub.Builder trigeneration(String branches, Component... more) {
        Hub.Builder hub = hub(
                branches,
                supply("grid", "electricity"),
                supply("gas", "gas"),
                converter("chp", "gas", "electricity", W)
                        .output("heat", Port.efficiency(Q))
                        .build(),
                converter("ab", "gas", "heat", AB).build(),
                converter("cerg", "electricity", "cooling", C).build(),
                converter("warg", "heat", "cooling", R).build(),
                demand("lights", "electricity"),
                demand("cold", "cooling"),
                demand("heating", "heat"));
        Arrays.stream(more).forEach(hub::add);
        return hub;
    }

    static Converter response() {
        return converter("wq", "electricity", "heat", WQ).demandResponse(true).build();
    }

    static Storage.Builder store(String name, String carrier, double charge, double discharge) {
        return Storage.builder(name, carrier).charge(Port.efficiency(charge)).discharge(Port.efficiency(discharge));
    }

    /** Returns a hub with branches written as "a>b c>d", or with open wiring if there are none. */
    static Hub.Builder hub(String branches, Component... components) {
        Hub.Builder hub = Hub.builder("site").components(List.of(components));
        if (!branches.isEmpty()) {
            hub.branches(Arrays.stream(branches.split(" "))
                    .map(branch -> Branch.builder(branch.split(">")[0], branch.split(">")[1])
                            .build())
                    .toList());
        }
        return hub;
    }

    static Case inCase(Hub.Builder hub, int steps) {
        return Case.builder(TimeAxis.builder(steps).build()).hub(hub.build()).build();
    }

    static HubMatrices matrices(Hub.Builder hub) {
        return HubMatrices.of(inCase(hub, 1), "site");
    }

    static Supply supply(String name, String carrier) {
        return Supply.builder(name, carrier).build();
    }

    static Demand demand(String name, String carrier) {
        return Demand.builder(name, carrier).load(1).build();
    }

    static Converter.Builder converter(String name, String in, String out, double efficiency) {
        return Converter.builder(name).input(in, Port.FREE).output(out, Port.efficiency(efficiency));
    }

    static void assertEntries(Matrix matrix, double[][] expected) {
        double[][] actual = matrix.toArray();
        assertThat(actual.length).isEqualTo(expected.length);
        for (int row = 0; row < expected.length; row++) {
            assertThat(actual[row]).as(matrix.rows().get(row)).containsExactly(expected[row], within(1e-9));
        }
    }

    static List<String> row(SymbolicMatrix matrix, int row) {
        String[] texts = new String[matrix.columns().size()];
        Arrays.setAll(texts, column -> matrix.text(row, column));
        return List.of(texts);
    }
}
