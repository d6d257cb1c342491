package org.hubwright.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.core.model.Converter.Adjustable.NONE;

import java.util.List;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Schedule;
import org.junit.jupiter.api.Test;

class AttributionTest {
    private static final Place SITE = Place.hub("site");
    private final Schedule.Builder schedule = Schedule.builder();

    @Test
    void sharesAChpsGasAmongItsProductsAndFindsTheExergyLost() {
        Case input = Hubs.inCase(Hubs.cchp(NONE, ""), 1);
        flow("gas", Side.OUT, "gas", 140).flow("chp", Side.IN, "gas", 140);
        flow("chp", Side.OUT, "heat", 56).flow("chp", Side.OUT, "electricity", 42);
        flow("warg", Side.IN, "heat", 21).flow("warg", Side.OUT, "cooling", 14.7);
        flow("cold", Side.IN, "cooling", 14.7).flow("heating", Side.IN, "heat", 35);
        flow("lights", Side.IN, "electricity", 42);
        List<Delivery> deliveries =
                Attribution.of(input, "site", schedule.build()).deliveries();

        assertThat(brief(deliveries)).containsExactly("gas>cold 30 14.7", "gas>heating 50 35", "gas>lights 60 42");
        assertThat(deliveries.get(1).energyLoss()).isCloseTo(15, within(1e-9));
        assertThat(deliveries.get(1).exergyLoss(carrier -> carrier.equals("heat") ? 0.2 : 1))
                .isCloseTo(50 - 7, within(1e-9));
    }

    @Test
    void followsEnergyThroughAStoreToALaterStep() {
        Case input = withBattery(Hubs.store("battery", "power", 0.9, 0.8).build());
        flow("pv", Side.OUT, "power", 110, 0).flow("grid", Side.OUT, "power", 0, 28);
        flow("battery", Side.IN, "power", 100, 0).flow("battery", Side.OUT, "power", 0, 72);
        flow("load", Side.IN, "power", 10, 100);
        Attribution attribution = Attribution.of(input, "site", schedule.build());
        List<FlowGraph.Path> paths =
                FlowGraph.of(HubMatrices.of(input, "site")).paths(100).paths();

        assertThat(brief(attribution.deliveries())).containsExactly("pv>load 110 82", "grid>load 28 28");
        assertThat(brief(paths.stream().map(attribution::along).toList()))
                .containsExactly(
                        "pv>load 10 10",
                        "grid>load 28 28",
                        "pv>load 100 72",
                        "grid>load 0 0",
                        "pv>load 0 0",
                        "grid>load 0 0");
    }

    @Test
    void aStoreThatEndsEmptierIsASourceAndOneThatEndsFullerASink() {
        Case input = withBattery(
                Hubs.store("battery", "power", 1, 0.8).end(EndState.FREE).build());
        flow("pv", Side.OUT, "power", 30, 0).flow("grid", Side.OUT, "power", 0, 0);
        flow("battery", Side.IN, "power", 30, 0).flow("battery", Side.OUT, "power", 0, 40);
        flow("load", Side.IN, "power", 0, 40).levels(20, 50, 0);
        assertThat(brief(Attribution.of(input, "site", schedule.build()).deliveries()))
                .containsExactly("pv>load 30 24", "battery>load 20 16");

        flow("battery", Side.OUT, "power", 0, 8)
                .flow("load", Side.IN, "power", 0, 8)
                .levels(20, 50, 40);
        assertThat(brief(Attribution.of(input, "site", schedule.build()).deliveries()))
                .containsExactly("pv>battery 20 20", "pv>load 10 8");
    }

    @Test
    void tracesEnergyThatGoesRoundAStoreThousandsOfTimes() {
        Case input = withBattery(
                Hubs.store("battery", "power", 1, 1).exclusive(false).build());
        flow("pv", Side.OUT, "power", 1, 0).flow("grid", Side.OUT, "power", 0, 3);
        flow("battery", Side.IN, "power", 1e5, 1e5).flow("battery", Side.OUT, "power", 1e5, 1e5);
        flow("load", Side.IN, "power", 1, 3);

        assertThat(brief(Attribution.of(input, "site", schedule.build()).deliveries()))
                .containsExactly("pv>load 1 1", "grid>load 3 3");
    }

    private static Case withBattery(Storage battery) {
        return Hubs.inCase(
                Hubs.hub(
                        "",
                        Hubs.supply("pv", "power"),
                        Hubs.supply("grid", "power"),
                        battery,
                        Hubs.demand("load", "power")),
                2);
    }

    private AttributionTest flow(String component, Side side, String carrier, double... values) {
        schedule.put(Key.flow(SITE, new Terminal(component, side, carrier)), values);
        return this;
    }

    private void levels(double initial, double... levels) {
        schedule.put(Key.of(Quantity.INITIAL_LEVEL, SITE, "battery"), initial);
        schedule.put(Key.of(Quantity.LEVEL, SITE, "battery"), levels);
    }

    private static List<String> brief(List<Delivery> deliveries) {
        return deliveries.stream()
                .map(delivery -> delivery.source().component() + ">"
                        + delivery.sink().component() + " " + Numbers.brief(delivery.input()) + " "
                        + Numbers.brief(delivery.delivered()))
                .toList();
    }
}
