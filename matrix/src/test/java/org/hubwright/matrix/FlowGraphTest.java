package org.hubwright.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.core.model.Converter.Adjustable.NONE;
import static org.hubwright.matrix.Hubs.assertEntries;
import static org.hubwright.matrix.Hubs.matrices;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hubwright.core.model.Hub;
import org.hubwright.matrix.FlowGraph.Edge;
import org.hubwright.matrix.FlowGraph.Listing;
import org.hubwright.matrix.FlowGraph.Path;
import org.junit.jupiter.api.Test;

class FlowGraphTest {
    /** The edges of Table I in Tian et al. (2020). */
    private static final String EDGES = "1>5 2>7 7>5 7>9 2>8 8>9 5>6 3>6 6>11 11>10 9>10 11>12 4>12 12>13 13>17 17>13"
            + " 10>18 18>14 13>15 14>16 15>16 16>19 19>16";

    private final FlowGraph microgrid = FlowGraph.of(
            Arrays.stream(EDGES.split(" "))
                    .map(edge -> new Edge(edge.split(">")[0], edge.split(">")[1], 1, null))
                    .toList(),
            List.of("1", "2", "3", "4"),
            List.of("15", "16"));

    @Test
    void findsTheThirtyFourPathsOfTableThree() {
        Listing listing = microgrid.paths(34);

        assertThat(listing.complete()).isTrue();
        assertThat(listing.paths()).hasSize(34).doesNotHaveDuplicates();
        assertThat(listing.paths().stream()
                        .collect(Collectors.groupingBy(
                                path -> path.vertices().get(0) + ">"
                                        + path.vertices().get(path.edges().size()),
                                TreeMap::new,
                                Collectors.counting()))
                        .values())
                .containsExactly(2L, 6L, 2L, 10L, 2L, 6L, 2L, 4L);
        assertThat(microgrid.incidence().rows()).hasSize(19).endsWith("1", "2", "3", "4", "15", "16");
        assertThat(microgrid.extendedIncidence().columns()).hasSize(2 * 23);
    }

    @Test
    void capsTheListingAndKeepsThePathsWithFewestEdges() {
        Hub.Builder tangle = Hubs.hub("", Hubs.supply("grid", "power"), Hubs.demand("load", "power"));
        for (int store = 0; store < 12; store++) {
            tangle.add(Hubs.store("store" + store, "power", 0.9, 0.9).build());
        }
        Listing listing = FlowGraph.of(matrices(tangle)).paths(14);

        assertThat(listing.complete()).isFalse();
        assertThat(listing.paths().stream().map(path -> path.edges().size()))
                .containsExactly(1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3);
        assertThat(listing.paths().get(1).length()).isCloseTo(-Math.log(0.81), within(1e-12));
    }

    @Test
    void aHubsEdgesCarryItsConvertersLosses() {
        FlowGraph graph = FlowGraph.of(matrices(Hubs.cchp(NONE, Hubs.CCHP_BRANCHES)));
        Path cooling = graph.paths(10).paths().get(2);

        assertThat(cooling.vertices()).containsExactly("gas", "chp", "warg", "cold");
        assertThat(Math.exp(-cooling.length())).isCloseTo((0.4 + 0.3) * 0.7, within(1e-12));
        assertEntries(graph.incidence(), new double[][] {
            {-1, 1, 1, 1, 0}, {0, -1, 0, 0, 1}, {1, 0, 0, 0, 0}, {0, 0, 0, 0, -1}, {0, 0, -1, 0, 0}, {0, 0, 0, -1, 0}
        });
        assertThat(graph.extendedIncidence().toArray()[0]).containsExactly(0, -1, 1, 0, 1, 0, 1, 0, 0, 0);
    }
}
