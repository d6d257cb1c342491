package org.hubwright.formulation.tck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.hubwright.core.model.Link;
import org.hubwright.engine.Hubwright;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.HubModel;
import org.hubwright.formulation.Linear;
import org.junit.jupiter.api.Test;

/** The suite must catch what the checker cannot: a formulation whose schedules are sound, but not the best. */
class FaultyFormulationTest {
    private static final Formulation WANG = Hubwright.create().formulations().get("wang");

    private final FormulationConformance suite = new Suite();

    /** Surefire does not run a static nested class on its own. */
    static final class Suite extends FormulationConformance {
        @Override
        protected Formulation formulation() {
            return new Formulation() {
                @Override
                public String description() {
                    return "never uses a hub's first source";
                }

                @Override
                public void wire(HubModel hub) {
                    WANG.wire(hub);
                    Link first = hub.links().get(0);
                    hub.model().atMost("fault", hub.flow(first.from()), Linear.ZERO);
                }
            };
        }
    }

    @Test
    void theRandomHubsShowTheFault() {
        assertThatThrownBy(suite::agreesWithAutoOnRandomHubs).hasMessageContaining("the random hub of seed");
    }

    @Test
    void theWorkedCasesShowTheFault() {
        assertThat(catchThrowable(suite.reachesOptimaWorkedOutByArithmetic()
                        .findFirst()
                        .orElseThrow()
                        .getExecutable()::execute))
                .hasMessageContainingAll("objective", "30.0", "18.0");
    }
}
