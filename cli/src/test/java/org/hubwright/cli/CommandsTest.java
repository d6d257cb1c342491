package org.hubwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @Test
    void solversListsEachWithItsAbilities() {
        assertThat(Run.of("solvers").out())
                .containsPattern("highs +1\\.")
                .containsPattern("gurobi +missing: .*jar")
                .contains("bilinear (global)", "bilinear (local)", "multi-step");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "report",
                "validate",
                "init",
                "analyze",
                "compare",
                "study",
                "convert",
                "generate",
                "export",
                "solvers"
            })
    void everyCommandHasHelp(String command) {
        assertThat(Run.of(command, "--help").exits(0).out()).startsWith("Usage: hubwright " + command);
    }

    @Test
    void theWarmUpSolves() {
        assertThat(Run.of("warm-up").exitCode()).isZero();
    }
}
