package org.hubwright.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Compressor;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Verification;
import org.junit.jupiter.api.Test;

class LineCheckTest {
    private static final Place A = Place.node("n", "a");
    private static final Place B = Place.node("n", "b");
    private static final Key LINE = Key.of(Quantity.LINE, Place.network("n"), "ab");
    private static final Key BUILT = Key.of(Quantity.UNITS, Place.network("n"), "ab");
    private static final Key BOOSTED = Key.of(Quantity.PRESSURE, Place.network("n"), "ab");
    private static final Investment CANDIDATE =
            Investment.builder().maxUnits(2).yearlyCost(9).build();

    private static Line.Builder line() {
        return Line.builder("ab", "a", "b");
    }

    /** Joins two nodes, at each of which a free supply gives or takes what is stated. */
    private static Trial send(Network.Physics physics, Line.Builder line, double flow, double atA, double atB) {
        List<Component> slack =
                List.of(Supply.builder("s", "e").sell(Sale.builder().build()).build());
        List<Node> nodes = List.of(
                new Node("a", slack, Profile.of(3), Profile.of(13)),
                new Node("b", slack, Profile.of(3), Profile.of(13)));
        Network network = new Network("n", "e", physics, nodes, List.of(line.build()), 1e-3);
        Trial trial = Trial.exactly(
                Case.builder(TimeAxis.builder(1).build()).network(network).build());
        return feed(feed(trial.put(LINE, flow), A, atA), B, atB);
    }

    private static Trial feed(Trial trial, Place node, double net) {
        return trial.put(Key.flow(node, new Terminal("s", Side.OUT, "e")), Math.max(0, net))
                .put(Key.flow(node, new Terminal("s", Side.IN, "e")), Math.max(0, -net));
    }

    private static Trial dc(Line.Builder line, double flow, double angle) {
        return send(Network.Physics.DC, line.reactance(0.1).shift(0.2), flow, flow, -flow)
                .put(Key.of(Quantity.ANGLE, A), angle + 1)
                .put(Key.of(Quantity.ANGLE, B), 1);
    }

    private static Trial gas(Line.Builder line, double flow, double from, double to) {
        return send(Network.Physics.GAS, line.k(2), flow, flow, -flow)
                .put(Key.of(Quantity.PRESSURE, A), from)
                .put(Key.of(Quantity.PRESSURE, B), to);
    }

    @Test
    void transportLosesOnTheWayEitherWay() {
        Network.Physics transport = Network.Physics.TRANSPORT;
        send(transport, line().efficiency(0.9).max(10), 10, 10, -9).passes();
        send(transport, line().efficiency(0.9).max(10), -10, -9, 10).passes();
        send(transport, line().efficiency(0.9), 10, 10, -10).breaksOnly("n.b.e", "inflow");
        send(transport, line().max(10), 11, 11, -11).breaksOnly("its max");
        send(transport, line().max(10), -11, -11, 11).breaksOnly("backwards");
        send(transport, line().oneWay(true), -1, -1, 1).breaksOnly("backwards (0)");
    }

    @Test
    void aConnectionJoinsTheBalancesOfHubAndNode() {
        Connection both = Connection.builder("c", "n", "b")
                .port(Port.builder().min(1).max(5).cost(2).build())
                .build();
        Hub hub = Hub.builder("h")
                .components(List.of(both, Demand.builder("d", "e").load(4).build()))
                .build();
        Trial good = send(Network.Physics.TRANSPORT, line(), 4, 4, 0)
                .with(c -> c.hub(hub))
                .in("d", "e", 4)
                .out("c", "e", 4)
                .in("c", "e", 0);
        good.costs(8);
        feed(good.put(LINE, 3), A, 3).breaksOnly("n.b.e", "inflow");
        good.out("c", "e", 5).in("c", "e", 1).breaksOnly("both ways");
        Connection inward = both.toBuilder().direction(Connection.Direction.IN).build();
        good.with(inward).passes();
        good.with(inward.toBuilder().port(Port.upTo(3)).build()).breaksOnly("its max");
        good.with(both.toBuilder().direction(Connection.Direction.OUT).build()).breaks("h.c.out.e", "no such flow");
    }

    @Test
    void dcFlowFollowsTheAngles() {
        dc(line(), 3, 0.5).passes();
        dc(line(), -7, -0.5).passes();
        dc(line(), 3.001, 0.5).breaksOnly("the angles give");
        dc(line().maxAngle(0.49), 3, 0.5).breaksOnly("max_angle");
        dc(line().minAngle(-0.49), -7, -0.5).breaksOnly("min_angle");
    }

    @Test
    void candidateLinesRunInParallelOrNotAtAll() {
        dc(line().max(3).invest(CANDIDATE), 6, 0.5).put(BUILT, 2).costs(18);
        dc(line().invest(CANDIDATE), 3, 0.5).put(BUILT, 2).breaksOnly("the angles give");
        dc(line().maxAngle(0.1).invest(CANDIDATE), 0, 0.5).put(BUILT, 0).costs(0);
        dc(line().invest(CANDIDATE), 3, 0.5).put(BUILT, 0).breaksOnly("its max (0)");
        gas(line().invest(CANDIDATE), 16, 5, 3).put(BUILT, 2).passes();
        gas(line().invest(CANDIDATE), 0, 5, 3).put(BUILT, 0).passes();
    }

    @Test
    void gasFlowFollowsThePressuresWithinAShareOfItsRange() {
        gas(line(), 8, 5, 3).passes();
        gas(line(), -24, 5, 13).passes();
        // The pressures allow 2 √160 = 25.3, so the tolerance is 0.0253.
        Verification near = gas(line(), 8.025, 5, 3).check();
        assertThat(near.passed()).isTrue();
        assertThat(near.largestGasResidual()).isCloseTo(0.025 / (2 * Math.sqrt(160)), within(1e-12));
        assertThat(near.largestResidual()).isLessThan(1e-12);
        gas(line(), 8.026, 5, 3).breaksOnly("gas equation");
        gas(line().max(10), 8.011, 5, 3).breaksOnly("gas equation");
        gas(line(), -8, 5, 3).breaksOnly("gas equation");
        gas(line(), 18, 15, 12).breaksOnly("n.a", "the pressure", "its max");
        gas(line(), 3 * 2, 3.25, 1.25).breaksOnly("n.b", "the pressure", "its min");
    }

    @Test
    void aCompressorRaisesThePressureAndBurnsFuel() {
        Compressor compressor = new Compressor(2, Profile.of(14), 0.1);
        Trial unfed = gas(line().compressor(compressor), 10, 7, 12).put(BOOSTED, 13);
        unfed.breaksOnly("n.a.e", "inflow");
        Trial good = feed(unfed, A, 11);
        good.passes();
        good.put(BOOSTED, 13.1).breaksOnly("gas equation");
        good.put(Key.of(Quantity.PRESSURE, A), 6).breaksOnly("what it can deliver (12)");
        feed(gas(line().compressor(compressor), 18, 10, 12), A, 19.8)
                .put(BOOSTED, 15)
                .breaksOnly("deliver (14)");
        feed(gas(line().compressor(compressor), 8, 6, 3), A, 8.8)
                .put(BOOSTED, 5)
                .breaksOnly("that of its node");
        gas(line().compressor(compressor), -8, 3, 5).put(BOOSTED, 3).breaksOnly("backwards");
    }
}
