package org.hubwright.engine;

import java.util.HashMap;
import java.util.Map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hubwright.engine.Solves.EXACT;
import static org.hubwright.engine.Solves.SEEDS;
import static org.hubwright.engine.Solves.assertSame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TimeZone;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Hub;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.engine.RandomHubs.Feature;
import org.hubwright.io.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On random hubs, nothing but the plant decides the optimum. */
class AgreementTest {
    private static final int STEPS = 5;
    private static final Map<Integer, Result> REFERENCES = new HashMap<>();

    /** Each seed takes another set of features. */
    private static Set<Feature> features(int seed) {
        return Stream.of(Feature.values())
                .filter(feature -> (seed >> feature.ordinal() & 1) == 1)
                .collect(Collectors.toSet());
    }

    private static Case hub(int seed, double unit, UnaryOperator<String> names) {
        return new RandomHubs(seed, STEPS, features(seed), unit, names).draw();
    }

    private static void forEachSeed(IntFunction<Result> variant) {
        int solved = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            try {
                Result reference = REFERENCES.computeIfAbsent(seed, each -> EXACT.prices(false).solve(hub(each, 1, name -> name)));
                assertSame(variant.apply(seed), reference, "seed " + seed);
                solved += reference.status() == Status.OPTIMAL ? 1 : 0;
            } catch (RuntimeException failure) {
                throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
            }
        }
        assertThat(solved).isGreaterThan(SEEDS / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wang", "multi-step", "tian"})
    void formulationsAgree(String formulation) {
        forEachSeed(seed -> EXACT.formulation(formulation).solve(hub(seed, 1, name -> name)));
    }

    /** A global search is slow, so these hubs have one step, and a search that is cut off must bracket the optimum. */
    @ParameterizedTest
    @ValueSource(strings = {"dispatch-factor", "dispatch-factor-expanded"})
    void bilinearFormulationsAgree(String formulation) {
        int proven = 0;
        for (int seed = 0; seed < SEEDS; seed += 3) {
            Case input = new RandomHubs(seed, 1, features(seed), 1, name -> name).draw();
            Result linear = EXACT.prices(false).solve(input);
            Result found = EXACT.prices(false)
                    .formulation(formulation)
                    .solver("scip")
                    .gap(1e-6)
                    .option("limits/totalnodes", "300")
                    .solve(input);
            if (found.status() == Status.OPTIMAL || found.status() == Status.INFEASIBLE) {
                assertSame(found, linear, "seed " + seed);
                proven++;
            } else if (linear.status() == Status.OPTIMAL) {
                double slack = 1e-5 * (10 + Math.abs(linear.objective()));
                assertThat(found.bound()).as("seed " + seed).isLessThan(linear.objective() + slack);
                assertThat(found.objective() < linear.objective() - slack)
                        .as("seed " + seed)
                        .isFalse();
            }
        }
        assertThat(proven).isGreaterThan(SEEDS / 9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scip", "ojalgo"})
    void solversAgree(String solver) {
        forEachSeed(seed -> EXACT.solver(solver).gap(1e-6).solve(hub(seed, 1, name -> name)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e-3, 1e-6})
    void theUnitOfPowerChangesNothing(double kilowatt) {
        forEachSeed(seed -> EXACT.solve(hub(seed, kilowatt, name -> name)));
    }

    @Test
    void namesAndOrderChangeNothing() {
        forEachSeed(seed -> {
            Case renamed = hub(seed, 1, name -> "=%s 热 <" + new StringBuilder(name).reverse() + ">");
            Hub hub = renamed.hubs().get(0);
            List<Component> components = new ArrayList<>(hub.components());
            Collections.shuffle(components, new Random(seed));
            return EXACT.solve(renamed.toBuilder()
                    .hubs(List.of(hub.toBuilder().components(components).build()))
                    .build());
        });
    }

    @Test
    void savingAndTheHostsLocaleAndZoneChangeNothing() {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        forEachSeed(seed -> {
            try {
                Locale.setDefault(Locale.forLanguageTag(seed % 2 == 0 ? "tr-TR" : "ar-EG"));
                TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
                return EXACT.solve(Cases.parse(Cases.toYaml(hub(seed, 1, name -> name))));
            } finally {
                Locale.setDefault(locale);
                TimeZone.setDefault(zone);
            }
        });
    }

    @Test
    void aSecondRunGivesTheSameSchedule() {
        for (int seed = 0; seed < SEEDS; seed += 3) {
            Result first = EXACT.threads(2).solve(hub(seed, 1, name -> name));
            Result second = EXACT.threads(2).solve(hub(seed, 1, name -> name));
            assertThat(second.status()).isEqualTo(first.status());
            for (Key key : first.status().hasSchedule() ? first.schedule().keys() : Set.<Key>of()) {
                assertThat(second.schedule().get(key))
                        .isEqualTo(first.schedule().get(key));
            }
        }
    }
}
