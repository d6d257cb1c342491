package org.hubwright.core.check;

import org.hubwright.core.model.Building;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.TemperatureBand;
import org.hubwright.core.model.Units;
import org.hubwright.core.result.Quantity;
import org.junit.jupiter.api.Test;

class ThermalCheckTest {
    private static final TemperatureBand BAND =
            TemperatureBand.builder().min(18).max(24).initial(20).build();

    // The capacitance makes a = 1/2.
    private static final Building HOUSE = Building.builder("b", "q", 1 / (2 * Math.log(2)), 2)
            .outdoor(Series.of(4, 10))
            .max(12)
            .indoor(BAND)
            .build();
    private static final Trial HEATED = Trial.of(2, HOUSE)
            .in("b", "q", 12, 3)
            .put(Quantity.INITIAL_LEVEL, "b", 20)
            .put(Quantity.LEVEL, "b", 24, 20);

    private static Trial banded(TemperatureBand.Builder band) {
        return HEATED.with(HOUSE.toBuilder().indoor(band.build()).build());
    }

    @Test
    void aBuildingFollowsItsEquationAndBand() {
        HEATED.passes();
        HEATED.in("b", "q", 11.99, 3).breaksOnly("the flows give", "step 1");
        HEATED.with(HOUSE.toBuilder().max(11).build()).breaksOnly("h.b.in.q", "its max");
        banded(BAND.toBuilder().max(23.9)).breaksOnly("the temperature", "its max");
        banded(BAND.toBuilder().min(20.1)).breaksOnly("the temperature", "its min");
        banded(BAND.toBuilder().initial(21)).breaksOnly("its initial value");
        HEATED.in("b", "q", 12, 2).put(Quantity.LEVEL, "b", 24, 19).breaksOnly("where it began");
    }

    @Test
    void coolingLowersTheTemperature() {
        Building cooled = HOUSE.toBuilder().outdoor(Series.of(52, 22)).build();
        HEATED.with(cooled.toBuilder().cooling(true).build()).passes();
        HEATED.with(cooled).breaksOnly("the flows give");
    }

    @Test
    void aPipeStoresAndLosesHeat() {
        // Two pipes of 0.09 m² and 1 km hold 180 m³, or 209.3 kWh/K; at 0.5 W/(m K) they lose 1 kW/K.
        Pipe pipe = Pipe.builder("p", "a", "b", 1000, Math.sqrt(0.36 / Math.PI))
                .ambient(10)
                .temperature(new TemperatureBand(Profile.of(60), Profile.of(90), 70.0, EndState.FREE))
                .out(Port.upTo(100))
                .build();
        Trial lossless = Trial.of(1, pipe)
                .in("p", "a", 518.6)
                .out("p", "b", 100)
                .put(Quantity.INITIAL_LEVEL, "p", 70)
                .put(Quantity.LEVEL, "p", 72);
        lossless.passes();
        lossless.in("p", "a", 519.6).out("p", "b", 101).breaksOnly("h.p.out.b", "its max");
        lossless.with(pipe.toBuilder().cooling(true).build())
                .put(Quantity.LEVEL, "p", 68)
                .passes();
        lossless.with(c -> c.units(new Units(Units.Power.MW, "EUR")))
                .in("p", "a", 0.5186)
                .out("p", "b", 0.1)
                .passes();

        Trial lossy = lossless.with(pipe.toBuilder().loss(0.5).build());
        lossy.breaksOnly("the flows give");
        lossy.in("p", "a", 160).put(Quantity.LEVEL, "p", 70).passes();
        lossy.in("p", "a", 100)
                .put(Quantity.LEVEL, "p", 10 + 60 * Math.exp(-1 / 209.3))
                .passes();
    }
}
