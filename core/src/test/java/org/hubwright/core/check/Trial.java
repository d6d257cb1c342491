package org.hubwright.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Schedule;
import org.hubwright.core.result.Totals;
import org.hubwright.core.result.Verification;

/**
 * A case with a schedule worked out by arithmetic. Each carrier of the hub {@code h} has a free source and a free sink
 * that take up any difference, so that a corrupted flow keeps the balances and only the rule under test can fire.
 */
record Trial(Case input, Schedule given, boolean balanced) {
    static final Place HUB = Place.hub("h");

    static Trial of(int steps, Component... components) {
        return of(TimeAxis.builder(steps).build(), components);
    }

    static Trial of(TimeAxis time, Component... components) {
        Case bare = Case.builder(time).build();
        Set<String> carriers = new TreeSet<>();
        Wiring.terminals(bare, List.of(components)).forEach(terminal -> carriers.add(terminal.carrier()));
        List<Component> all = new ArrayList<>(List.of(components));
        for (String carrier : carriers) {
            all.add(Supply.builder("slack-" + carrier, carrier)
                    .sell(Sale.builder().build())
                    .build());
        }
        Case input =
                bare.toBuilder().hub(Hub.builder("h").components(all).build()).build();
        return new Trial(input, Schedule.builder().build(), true);
    }

    /** Starts a trial in which nothing is balanced for the test. */
    static Trial exactly(Case input) {
        return new Trial(input, Schedule.builder().build(), false);
    }

    static TimeAxis halfHours(int steps) {
        return TimeAxis.builder(steps).step(Duration.ofMinutes(30)).build();
    }

    static Key inKey(String component, String carrier) {
        return Key.flow(HUB, new Terminal(component, Side.IN, carrier));
    }

    static Key outKey(String component, String carrier) {
        return Key.flow(HUB, new Terminal(component, Side.OUT, carrier));
    }

    Trial with(UnaryOperator<Case.Builder> change) {
        return new Trial(change.apply(input.toBuilder()).build(), given, balanced);
    }

    /** Returns this trial with the hub's component of the same name replaced. */
    Trial with(Component component) {
        Hub hub = input.hubs().get(0);
        List<Component> components = new ArrayList<>(hub.components());
        components.replaceAll(old -> old.name().equals(component.name()) ? component : old);
        return with(c -> c.hubs(List.of(hub.toBuilder().components(components).build())));
    }

    Trial put(Key key, double... values) {
        return new Trial(input, given.toBuilder().put(key, values).build(), balanced);
    }

    Trial put(Quantity quantity, String component, double... values) {
        return put(Key.of(quantity, HUB, component), values);
    }

    Trial in(String component, String carrier, double... values) {
        return put(inKey(component, carrier), values);
    }

    Trial out(String component, String carrier, double... values) {
        return put(outKey(component, carrier), values);
    }

    Trial without(Key key) {
        return new Trial(input, given.toBuilder().remove(key).build(), balanced);
    }

    Schedule schedule() {
        Schedule.Builder schedule = given.toBuilder();
        for (Component component : balanced ? input.hubs().get(0).components() : List.<Component>of()) {
            if (component instanceof Supply slack && slack.name().startsWith("slack-")) {
                double[] lack = new double[Timeline.of(input).size()];
                for (Key key : given.keys()) {
                    if (key.carrier().equals(slack.carrier()) && key.unit() == 0) {
                        double[] flow = given.get(key);
                        Arrays.setAll(lack, i -> lack[i] + (key.quantity() == Quantity.IN ? flow[i] : -flow[i]));
                    }
                }
                schedule.put(
                        outKey(slack.name(), slack.carrier()),
                        Arrays.stream(lack).map(v -> Math.max(0, v)).toArray());
                schedule.put(
                        inKey(slack.name(), slack.carrier()),
                        Arrays.stream(lack).map(v -> Math.max(0, -v)).toArray());
            }
        }
        return schedule.build();
    }

    Verification check() {
        return Checker.check(input, schedule());
    }

    Totals passes() {
        Verification verification = check();
        assertThat(verification.violations()).isEmpty();
        Totals totals = verification.totals();
        assertThat(totals.costs().stream().mapToDouble(Totals.Cost::amount).sum())
                .isCloseTo(totals.cost(), within(1e-9));
        return totals;
    }

    void costs(double expected) {
        assertThat(passes().cost()).isCloseTo(expected, within(1e-9));
    }

    /** Asserts that exactly one rule is broken, and that its sentence holds these words. */
    void breaksOnly(String... words) {
        assertThat(check().violations()).singleElement().asString().contains(words);
    }

    /** Asserts that some broken rule's sentence holds these words. */
    void breaks(String... words) {
        assertThat(check().violations())
                .anySatisfy(violation -> assertThat(violation).contains(words));
    }
}
