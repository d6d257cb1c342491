package org.hubwright.engine.internal.typical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hubwright.engine.internal.typical.Years.list;
import static org.hubwright.engine.internal.typical.Years.noise;
import static org.hubwright.engine.internal.typical.Years.winter;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Validator;
import org.hubwright.engine.Solves;
import org.hubwright.engine.TypicalDays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DayReductionTest {
    private static final Case YEAR = Years.year(
            "series: {heat: " + list(step -> step == 130 ? 50 : 10 * winter(step) + noise(step)) + "}", """
            supplies:
              grid: {carrier: power, price: %s}
              river: {carrier: power, min: %s, max: %s}
            converters:
              heater: {in: power, out: heat, available: %s}
            demands:
              radiators: {carrier: heat, load: {series: heat, scale: 2, offset: 1}}
              home: {carrier: power, load: %s}
            branch_rules: [{from: home, to: heater, max: 9}]
            """.formatted(
                            list(step -> noise(step + 7) - 0.2),
                            list(Years::noise),
                            list(step -> noise(step) + (step % 7 == 0 ? 5 : 0)),
                            list(step -> step % 11 == 0 ? 0 : 1),
                            list(step -> step == 41 ? -0.1 : 2)));

    private static DayReduction reduce(Case input, int count, TypicalDays.Method method, int seed) {
        return DayReduction.of(input, new TypicalDays(count, method, seed), Set.of());
    }

    private static Converter heater(Case input) {
        return (Converter) input.hubs().get(0).components().get(2);
    }

    /** Returns the weighted sum of each finite profile but the availability. */
    private static List<Double> sums(Case input) {
        Timeline timeline = Timeline.of(input);
        List<Double> sums = new ArrayList<>();
        ProfileWalk.map(input, (owner, profile) -> {
            double[] values = timeline.values(profile);
            if (!(profile instanceof Profile.Constant) && !(owner instanceof Converter)) {
                sums.add(IntStream.range(0, values.length)
                        .mapToDouble(index -> timeline.weight(index) * values[index])
                        .sum());
            }
            return profile;
        });
        return sums;
    }

    @ParameterizedTest
    @EnumSource
    void keepsSumsAvailabilityAndOrderForEveryCountAndSeed(TypicalDays.Method method) {
        List<Double> expected = sums(YEAR);
        assertThat(expected).hasSize(5);
        for (int count : new int[] {1, 2, 3, 5, 8, 13, 30, 59}) {
            Case reduced = reduce(YEAR, count, method, count).reduced();

            assertThat(Validator.problems(reduced)).isEmpty();
            assertThat(reduced.calendar()).hasSize(Years.DAYS);
            assertThat(Arrays.stream(Timeline.of(reduced).values(heater(reduced).available())))
                    .isSubsetOf(0.0, 1.0);
            List<Double> found = sums(reduced);
            for (int at = 0; at < expected.size(); at++) {
                assertThat(found.get(at)).isCloseTo(expected.get(at), withinPercentage(1e-9));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void keepsThePeakDayAsItIs(TypicalDays.Method method) {
        DayReduction reduction = reduce(YEAR, 3, method, 1);

        Scenario peak = reduction.reduced().scenarios().stream()
                .filter(scenario -> scenario.name().equals("day 33"))
                .findFirst()
                .orElseThrow();
        assertThat(reduction.typicalDays()).isEqualTo(3);
        assertThat(reduction.extremeDays()).contains(32, 10);
        assertThat(peak.weight()).isEqualTo(1);
        assertThat(peak.series().get("heat").toArray())
                .containsExactly(Arrays.copyOfRange(YEAR.series().get("heat").toArray(), 128, 132));
    }

    @ParameterizedTest
    @EnumSource
    void theSeedDecides(TypicalDays.Method method) {
        assertThat(reduce(YEAR, 9, method, 4)).isEqualTo(reduce(YEAR, 9, method, 4));
        assertThat(reduce(YEAR, 9, method, 4)).isNotEqualTo(reduce(YEAR, 9, method, 5));
    }

    @ParameterizedTest
    @EnumSource
    void findsTheKindsOfDayThatThereAreAndNoMore(TypicalDays.Method method) {
        Case input = Solves.site("time: {step: 1d, start: 2025-03-01}", """
                supplies: {grid: {carrier: power, price: [1, 5, 1, .9e1, 5, 1, 1, 5], max: [3, .inf, 3, 3, .inf, 3, 3, .inf]}}
                demands: {load: {carrier: power, load: 1}}
                """);

        Case reduced = reduce(input, 5, method, 1).reduced();

        assertThat(reduced.scenarios()).extracting(Scenario::weight).containsExactly(4.0, 3.0, 1.0);
        assertThat(reduced.scenarios().get(2).start()).isEqualTo(Instant.parse("2025-03-04T00:00:00Z"));
        assertThat(reduced.calendar().subList(2, 5)).containsExactly("days like 1", "day 4", "days like 2");
    }

    @Test
    void asManyDaysAsThereAreChangeNothing() {
        assertThat(reduce(YEAR, Years.DAYS, TypicalDays.Method.K_MEANS, 1).reduced())
                .isSameAs(YEAR);
        assertThat(reduce(YEAR, 999, TypicalDays.Method.K_MEDOIDS, 1).reduced()).isSameAs(YEAR);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time: {step: 7h, steps: 96}                     | window: 7h  | 1h  | does not divide a day
            time: {step: 2d, steps: 96}                     | window: 2d  | 1h  | does not divide a day
            time: {step: 15min, steps: 200}                 | window: 1d  | 1h  | set time.steps to 192
            time: {steps: 20}                               | window: 1h  | 1h  | less than a day
            time: {steps: 96}                               | window: 2d  | 1h  | site.load may shift load
            time: {steps: 96}                               | window: 5h  | 1h  | site.load may shift load
            time: {steps: 96}                               | max: 1      | 1h  | site.load may shift load
            time: {steps: 96}                               | window: 8h  | 25h | site.heater has a min_up
            time: {steps: 96};scenarios: {dry: {}, wet: {}} | window: 24h | 24h | has scenarios
            """)
    void refusesWhatDaysCannotHold(String top, String shift, String minUp, String message) {
        Case input = Solves.site(top.replace(';', '\n'), """
                supplies: {grid: {carrier: power}}
                converters: {heater: {in: power, out: {heat: {max: 2}}, commitment: {min_up: %s}}}
                demands: {load: {carrier: heat, load: 1, shift: {%s}}}
                """.formatted(minUp, shift));

        assertThatThrownBy(() -> reduce(input, 1, TypicalDays.Method.K_MEANS, 1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
