package org.hubwright.core.result;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    @Test
    void aMisspeltNameGetsAHint() {
        Key heat = Key.flow(Place.hub("site"), new Terminal("boiler", Side.OUT, "heat"));
        Schedule schedule = Schedule.builder().put(heat, 1, 2).build();
        assertThatThrownBy(() -> schedule.output("site", "bolier", "heat"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageEndingWith("did you mean 'site.boiler.out.heat'?");
    }
}
