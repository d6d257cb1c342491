package org.example.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hubwright.core.model.Case;
import org.hubwright.engine.Hubwright;
import org.hubwright.io.Cases;
import org.junit.jupiter.api.Test;

class ImportCapTest {
    private static final Case SITE = Cases.parse("""
            format: 1
            time: {steps: 2}
            hubs:
              site:
                supplies: {grid: {carrier: electricity, price: [1, 2], max: 99}, gas: {carrier: gas, price: 2, max: 99}}
                converters: {engine: {in: gas, out: {electricity: 0.5}}}
                demands: {lights: {carrier: electricity, load: 10}}
            """);

    @Test
    void theEngineMakesAQuarterInTheDearStepUnderEveryFormulation() {
        Hubwright capped = Hubwright.create().extension("import-cap").solver("scip");
        assertThat(capped.formulations()).containsKey("remainder");
        for (String name : capped.formulations().keySet()) {
            assertThat(capped.formulation(name).solve(SITE).objective())
                    .as(name)
                    .isCloseTo(10 * 1 + 5 * 2 + 5 / 0.5 * 2, within(1e-2));
        }
    }
}
