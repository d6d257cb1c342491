package org.hubwright.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.formulation.Extension;
import org.hubwright.formulation.FormulationPlugin;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Row;
import org.hubwright.io.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an extension states holds in the schedule, or is refused. */
class ExtensionTest {
    private static final Hubwright ENGINE = Hubwright.create().gap(1e-9).threads(1);
    private static final Place SITE = Place.hub("site");
    private static final Case TWO_SUPPLIES = site("""
            supplies: {cheap: {carrier: p, price: 1}, dear: {carrier: p, price: 3}}
            demands: {load: {carrier: p, load: 10}}
            """, "");
    private static final Key CHEAP = flow("cheap", Side.OUT);

    private static Case site(String hub, String rest) {
        return Cases.parse("format: 1\ntime: {steps: 2}\nhubs:\n  site:\n" + hub.indent(4) + rest);
    }

    private static Key flow(String component, Side side) {
        return Key.flow(SITE, new Terminal(component, side, "p"));
    }

    private static Extension atLeast(Key key, double least) {
        return model -> model.atMost("least", Linear.constant(least), model.quantity(key));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "wang", "tian", "multi-step", "almassalkhi"})
    void aLeastImportIsNotMetByExportingAtOnce(String formulation) {
        Case input = site("""
                supplies: {own: {carrier: p, price: 1}}
                connections: {feed: {network: n, node: x, max: 100}}
                demands: {load: {carrier: p, load: 10}}
                """, "networks: {n: {carrier: p, nodes: {x: {supplies: {far: {price: 5}}}}}}");
        Result result = ENGINE.formulation(formulation)
                .extension(atLeast(flow("feed", Side.OUT), 4))
                .solve(input);
        assertThat(result.objective()).isCloseTo(2 * (4 * 5 + 6), within(1e-6));
        assertThat(result.schedule().output("site", "feed", "p")).containsExactly(new double[] {4, 4}, within(1e-6));
        assertThat(result.run().extensions()).containsExactly("unnamed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "wang"})
    void theFlowsOfANegativeOrShiftedLoadAreNotNettedAfterwards(String formulation) {
        Case input = site("""
                supplies: {grid: {carrier: p, price: 1}}
                demands: {load: {carrier: p, load: 10, shift: {max: 3}}, roof: {carrier: p, load: -5}}
                """, "");
        for (Key key : List.of(flow("roof", Side.IN), Key.of(Quantity.SHIFTED_IN, SITE, "load"))) {
            Result result =
                    ENGINE.formulation(formulation).extension(atLeast(key, 2)).solve(input);
            if (key.quantity() == Quantity.IN) {
                assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
                assertThat(result.warnings()).anyMatch(warning -> warning.contains("without that extension"));
            } else {
                assertThat(Arrays.stream(result.schedule().get(key)).min().orElseThrow())
                        .isGreaterThan(2 - 1e-6);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "wang", "tian", "multi-step"})
    void aBranchCanBeConstrained(String formulation) {
        Key branch = new Key(Quantity.BRANCH, SITE, "dear", "p", "load", 0);
        Result result =
                ENGINE.formulation(formulation).extension(atLeast(branch, 4)).solve(TWO_SUPPLIES);
        assertThat(result.objective()).isCloseTo(2 * (4 * 3 + 6), within(1e-6));
    }

    @Test
    void aReserveMayAskForMoreThanIsUseful() {
        Case plan = site("""
                supplies: {plant: {carrier: p, max: 1, invest: {cost: 2, fixed_cost: 100, whole: false}}}
                demands: {load: {carrier: p, load: 10}}
                """, "finance: {interest: 0, lifetime: 1}");
        Result result = ENGINE.extension(atLeast(Key.of(Quantity.UNITS, SITE, "plant"), 15))
                .solve(plan);
        assertThat(result.objective()).isCloseTo(100 + 2 * 15, within(1e-6));
    }

    @Test
    void severalRowsMayBeOpen() {
        Extension interleaved = model -> {
            Row first = model.row("first", 0);
            Row second = model.row("second", 1);
            first.add(model.quantity(CHEAP), 0, 1);
            second.add(model.quantity(CHEAP), 1, 1);
            first.atMost(4);
            second.atMost(7);
        };
        assertThat(ENGINE.extension(interleaved).solve(TWO_SUPPLIES).schedule().get(CHEAP))
                .containsExactly(new double[] {4, 7}, within(1e-6));
    }

    @Test
    void mistakesThatWouldGiveOtherRowsAreRefused() {
        Map<String, Extension> mistakes = Map.of(
                "never finished", model -> model.row("cap", 0).add(model.quantity(CHEAP), 0, 1),
                "the index is 2",
                        model -> model.row("cap", 0)
                                .add(model.quantity(CHEAP), 2, 1)
                                .atMost(1),
                "each of the 2 steps",
                        model -> model.atMost("cap", model.quantity(CHEAP).times(new double[3]), Linear.ONE),
                "not a number",
                        model -> model.row("cap", 0)
                                .add(model.quantity(CHEAP), 0, 1)
                                .atMost(Double.NaN),
                "did you mean 'site.cheap.out.p'", atLeast(flow("chaep", Side.OUT), 1));
        mistakes.forEach((words, extension) -> assertThatThrownBy(
                        () -> ENGINE.extension(extension).solve(TWO_SUPPLIES))
                .hasMessageContaining(words));
    }

    @Test
    void aWindowTakesItsOwnPartOfASeries() {
        Duration hour = Duration.ofHours(1);
        Extension bare = model -> model.atMost("cap", model.quantity(CHEAP), Linear.constant(new double[] {10, 0}));
        assertThatThrownBy(() -> ENGINE.extension(bare).solveRolling(TWO_SUPPLIES, hour, Duration.ZERO))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("timeline().values");
        Extension aligned = model -> model.atMost(
                "cap", model.quantity(CHEAP), Linear.constant(model.timeline().values(Series.of(10, 0))));
        assertThat(ENGINE.extension(aligned)
                        .solveRolling(TWO_SUPPLIES, hour, Duration.ZERO)
                        .schedule()
                        .get(CHEAP))
                .containsExactly(new double[] {10, 0}, within(1e-6));
    }

    @Test
    void aLevelUnderACalendarComesWithAWarning() {
        Case year = site("""
                supplies: {grid: {carrier: p, price: 1}}
                storages: {tank: {carrier: p, capacity: 9}}
                demands: {load: {carrier: p, load: 1}}
                """, "scenarios: {day: {}}\ncalendar: [day, day]");
        assertThat(ENGINE.extension(atLeast(Key.of(Quantity.LEVEL, SITE, "tank"), 1))
                        .solve(year)
                        .warnings())
                .anyMatch(warning -> warning.contains("upper limits may not"));
    }

    @Test
    void aBrokenPluginIsNamed() {
        assertThatThrownBy(() -> Hubwright.create(binder -> {
                    throw new IllegalStateException("no licence");
                }))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("ExtensionTest", "no licence");
        assertThatThrownBy(() -> Hubwright.create(binder -> {
                    throw new NoClassDefFoundError("org/example/Library");
                }))
                .hasMessageContaining("the class org.example.Library is not on the class path");
        assertThatThrownBy(() -> Hubwright.create(new FormulationPlugin() {
                    @Override
                    protected void configure() {
                        addFormulation("wang", ENGINE.formulations().get("tian"));
                    }
                }))
                .hasMessageContainingAll("the formulation 'wang'", "ExtensionTest", "BuiltInFormulations");
    }
}
