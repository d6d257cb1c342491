package org.hubwright.networks.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RandomNetworksTest {
    private static final Case DEFAULT = RandomNetworks.TABLE_2.generate();

    @ParameterizedTest
    @CsvSource({"power,100,218,12,22", "gas,100,244,8,8", "wind,20,0,20,0", "heat,30,0,0,30"})
    void theDefaultHasTheCountsOfThePaper(String name, int nodes, int lines, int generators, int loads) {
        Network network = DEFAULT.network(name);
        List<Component> components = network.nodes().stream()
                .flatMap(node -> node.components().stream())
                .toList();
        assertThat(network.nodes()).hasSize(nodes);
        assertThat(network.lines().stream().map(line -> Set.of(line.from(), line.to())))
                .hasSize(lines)
                .doesNotHaveDuplicates();
        assertThat(components).filteredOn(Supply.class::isInstance).hasSize(generators);
        assertThat(components).filteredOn(Demand.class::isInstance).hasSize(loads);
    }

    @Test
    void theDefaultHasThePapersHubsAndStores() {
        assertThat(DEFAULT.time().steps()).isEqualTo(24);
        assertThat(DEFAULT.hubs())
                .hasSize(102)
                .flatMap(Hub::components)
                .filteredOn(Storage.class::isInstance)
                .hasSize(118);
    }

    @Test
    void aSeedFixesTheCase() {
        assertThat(RandomNetworks.TABLE_2.generate()).isEqualTo(DEFAULT);
        assertThat(new RandomNetworks(2, 102, 24, true).generate().networks()).isNotEqualTo(DEFAULT.networks());
        // Published seeds must keep their cases, on every JVM and in every release.
        assertThat(DEFAULT.network("gas").lines().stream()
                        .map(line -> line.from() + line.to() + ((Profile.Constant) line.max()).value())
                        .toList()
                        .hashCode())
                .isEqualTo(1441524183);
    }

    @Test
    void leavingOutStorageChangesNothingElse() {
        List<Hub> bare = DEFAULT.hubs().stream()
                .map(hub -> hub.toBuilder()
                        .components(hub.components().stream()
                                .filter(c -> !(c instanceof Storage))
                                .toList())
                        .build())
                .toList();
        assertThat(new RandomNetworks(1, 102, 24, false).generate())
                .isEqualTo(DEFAULT.toBuilder().hubs(bare).build());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 13, 1020})
    void everySizeIsValid(int hubs) {
        Case input = new RandomNetworks(hubs, hubs, 30, true).generate();
        assertThat(input.hubs()).hasSize(hubs);
        assertThat(Validator.problems(input)).isEmpty();
    }

    @Test
    void aTriangleSendsTwoThirdsTheShortWay() {
        List<Topology.Route> routes =
                List.of(new Topology.Route(0, 1, 1), new Topology.Route(1, 2, 1), new Topology.Route(0, 2, 1));
        assertThat(LaplacianFlow.of(routes, new double[] {0.1, 0.1, 0.1}, new double[] {3, 0, -3}))
                .containsExactly(new double[] {1, 1, 2}, within(1e-9));
    }

    @Test
    void refusesSizesOutOfRange() {
        assertThatThrownBy(() -> new RandomNetworks(1, 0, 24, true)).hasMessageContaining("hubs is 0");
        assertThatThrownBy(() -> new RandomNetworks(1, 5, -1, true)).hasMessageContaining("steps is -1");
    }
}
