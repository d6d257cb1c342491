package org.hubwright.benchmarks.jmh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hubwright.core.model.Case;
import org.hubwright.core.validation.InvalidInputException;
import org.junit.jupiter.api.Test;

class WorkloadTest {
    @Test
    void aNameGivesTheSizes() {
        Case network = Workload.named("network-7x5").load();
        assertThat(network.hubs()).hasSize(7);
        assertThat(network.time().steps()).isEqualTo(5);
        assertThat(Workload.named("district-8760").load().time().steps()).isEqualTo(8760);
    }

    @Test
    void onlyWorkloadsOfOneFamilyHaveAnOrder() {
        Workload small = Workload.named("network-10x168");
        assertThat(Workload.named("network-100x168").isAtLeast(small)).isTrue();
        assertThat(Workload.named("network-100x24").isAtLeast(small)).isFalse();
        assertThat(Workload.named("district-168").isAtLeast(Workload.named("plant-24")))
                .isFalse();
    }

    @Test
    void anUnknownNameIsBadInput() {
        assertThatThrownBy(() -> Workload.named("plant-0"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("'plant-0'");
    }
}
